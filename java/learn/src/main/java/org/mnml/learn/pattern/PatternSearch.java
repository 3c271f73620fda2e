package org.mnml.learn.pattern;

import static org.mnml.engine.param.Parameter.DELAY;
import static org.mnml.engine.param.Parameter.TEMPO;
import static org.mnml.engine.param.Parameter.TIMING;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mnml.engine.Settings;
import org.mnml.learn.job.Job;
import org.mnml.learn.job.OfflineEngine;
import org.mnml.learn.job.Problem;
import org.mnml.learn.job.Stage;
import org.mnml.learn.score.Fit;
import org.mnml.learn.signal.Pyramid;
import org.mnml.learn.signal.UnisonPeak;

/**
 * Recovers settings on the song's grid: patterns, echoes, half-time and glides. It proposes
 * latencies, motions and grids, ranks them by how much their steps explain, and fits the best few.
 */
public final class PatternSearch {
  static final double BUDGET_SHARE = 0.6;

  /** Unison peaks this much weaker than the strongest may still be the plain steps. */
  private static final double WEAKEST_PLAIN = 0.2;

  /** A filter's phase moves a peak by up to this many seconds. */
  private static final double FILTER_LAG = 0.0004;

  /**
   * Latency of up to this many seconds is usual, so the peak of a sliced step is not taken for it.
   */
  private static final double LATEST = 0.25;

  private static final int GRIDS_A_MOTION = 3;
  private static final int MOST_DELAYS = 2;
  private static final int MOST_FITS = 3;

  /** A residual this small is not worth fitting another proposal for. */
  private static final double CLOSE = 0.01;

  /**
   * Nor is any, if the next proposal's merit is this much lower, or twice that after a poor fit.
   */
  private static final double OUTCLASSED = 0.08;

  private final Problem problem;
  private final OfflineEngine engine;
  private final Job job;
  private final WhitenedInput input;
  private final Pyramid target;
  private final List<UnisonPeak> peaks;
  private final Map<Double, Alignment> alignments = new HashMap<>();

  private record Alignment(Residual residual, StepCorrelator correlator) {}

  public PatternSearch(
      Problem problem,
      OfflineEngine engine,
      Job job,
      Pyramid input,
      Pyramid target,
      List<UnisonPeak> peaks) {
    this.problem = problem;
    this.engine = engine;
    this.job = job;
    this.input = new WhitenedInput(input);
    this.target = target;
    this.peaks = peaks;
  }

  /** The fits that were worth making, if any, at some tempos of which the likeliest is first. */
  public List<Fit> run(List<Double> tempos) {
    job.progress(Stage.GRID);
    List<Settings> plain =
        tempos.stream()
            .map(bpm -> problem.restrict(problem.neutral().with(TIMING, 1).with(TEMPO, bpm)))
            .toList();
    List<Proposal> proposals = new ArrayList<>();
    for (Settings settings : peaks.isEmpty() ? List.<Settings>of() : plain) {
      for (double latency : latencies()) {
        if (isOpen(proposals)) {
          propose(latency, settings, problem.patternDivisions(), proposals);
        }
      }
    }
    for (double latency : latencies()) {
      MotionSearch motions = new MotionSearch(problem, at(latency).correlator, job);
      for (Settings settings : plain) {
        // What was taken for a long latency may be a Delay or a slice.
        boolean mayBeDelayed =
            isOpen(proposals.stream().filter(it -> it.latency() < LATEST).toList());
        for (Settings delayed :
            mayBeDelayed ? motions.delayed(settings, delays(latency)) : List.<Settings>of()) {
          propose(latency, delayed, problem.patternDivisions(), proposals);
        }
        for (Settings motion : isOpen(proposals) ? motions.from(settings) : List.<Settings>of()) {
          propose(latency, motion, motions.divisionsFor(motion), proposals);
        }
      }
    }
    proposals.sort(Comparator.comparingDouble(Proposal::merit).reversed());
    return fits(proposals);
  }

  private boolean isOpen(List<Proposal> proposals) {
    return proposals.stream().noneMatch(Proposal::isConvincing) && !job.hasSpent(BUDGET_SHARE / 2);
  }

  /**
   * The plain steps or the dry signal make the strongest peak as a rule, and always the earliest. A
   * held note also makes peaks a few cycles early, so no latency at all comes before that.
   */
  private List<Double> latencies() {
    List<Double> plausible =
        peaks.stream()
            .filter(it -> it.correlation() > WEAKEST_PLAIN * peaks.getFirst().correlation())
            .map(UnisonPeak::latency)
            .filter(it -> it > -FILTER_LAG && it < LATEST)
            .toList();
    List<Double> latencies = new ArrayList<>();
    plausible.stream().filter(it -> it < FILTER_LAG).findAny().ifPresent(_ -> latencies.add(0.0));
    plausible.stream().findFirst().ifPresent(latencies::add);
    plausible.stream().min(Comparator.naturalOrder()).ifPresent(latencies::add);
    latencies.add(0.0);
    peaks.stream().limit(1).map(UnisonPeak::latency).forEach(latencies::add);
    return latencies.stream().distinct().toList();
  }

  /** In milliseconds. */
  private List<Double> delays(double latency) {
    return peaks.stream()
        .filter(it -> problem.isFree(DELAY) && it.latency() > latency + FILTER_LAG)
        .limit(MOST_DELAYS)
        .map(it -> 1000 * (it.latency() - latency))
        .toList();
  }

  private Alignment at(double latency) {
    return alignments.computeIfAbsent(
        latency,
        _ ->
            new Alignment(
                new Residual(problem, engine, latency),
                new StepCorrelator(input, target, latency)));
  }

  private void propose(
      double latency, Settings motion, List<Integer> divisions, List<Proposal> proposals) {
    Alignment alignment = at(latency);
    GainFold fold = new GainFold(problem, alignment.residual, motion, job);
    for (Settings settings : fold.best(motion, divisions, GRIDS_A_MOTION)) {
      List<LaneSearch.Reading> readings =
          new LaneSearch(problem, alignment.correlator, job).quickly(settings);
      proposals.add(new Proposal(latency, settings, readings));
    }
  }

  /** The best proposal that is promising, then those that may do better where it has failed. */
  private static List<Proposal> inTurn(List<Proposal> ranked) {
    return ranked.stream()
        .filter(Proposal::isPromising)
        .limit(1)
        .flatMap(
            leader ->
                Stream.concat(
                    Stream.of(leader),
                    ranked.stream()
                        .sorted(Comparator.comparingDouble(Proposal::meritInDoubt).reversed())))
        .distinct()
        .toList();
  }

  private List<Fit> fits(List<Proposal> ranked) {
    List<Fit> fits = new ArrayList<>();
    List<Proposal> turns = inTurn(ranked);
    double lowest = 1;
    for (Proposal proposal : turns) {
      if (fits.size() == MOST_FITS || lowest < CLOSE || job.hasSpent(BUDGET_SHARE)) {
        break;
      }
      // A finer grid ranks higher where steps differ in length, so the one above it gets a turn.
      if (proposal.meritInDoubt() < turns.getFirst().meritInDoubt() - OUTCLASSED * (1 + lowest)
          && !proposal.isHalfAsFine(turns.getFirst())) {
        continue;
      }
      job.progress(Stage.STEPS, fits.size() / (double) MOST_FITS);
      Alignment at = at(proposal.latency());
      Settings settings = fit(proposal, at);
      fits.add(Fit.guess(at.residual.mixed(settings), -problem.songSeconds(), proposal.latency()));
      lowest = Math.min(lowest, at.residual.loss(settings));
    }
    return fits;
  }

  private Settings fit(Proposal proposal, Alignment at) {
    return new TapeFit(problem, job, at.residual)
        .aligned(proposal.settings())
        .orElseGet(
            () ->
                new PatternFit(problem, job, at.residual, at.correlator)
                    .fit(proposal.settings(), proposal.readings()));
  }
}
