package org.mnml.learn.stream;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.learn.job.Clues;
import org.mnml.learn.job.Job;
import org.mnml.learn.job.OfflineEngine;
import org.mnml.learn.job.Problem;
import org.mnml.learn.job.Stage;
import org.mnml.learn.score.Fit;
import org.mnml.learn.score.Scorer;
import org.mnml.learn.score.Scorer.Score;
import org.mnml.learn.signal.Pyramid;
import org.mnml.learn.signal.Signals;
import org.mnml.learn.signal.UnisonPeak;
import org.mnml.learn.stream.rate.RateQueue;
import org.mnml.learn.stream.rate.RateRefinement.Refined;
import org.mnml.learn.stream.rate.RateScan;

/**
 * Recovers a steady stream of grains. Its stages are in order, each run only while the target is
 * unexplained.
 */
public final class StreamSearch {
  private static final double EXACT = 0.98;
  private static final double UNCHANGED = 0.999;

  private static final int MOST_RATES = 10;

  /**
   * Of a target that seems to be no stream, a fit must explain this much to be worth further
   * parameters.
   */
  private static final double FOUND_AFTER_ALL = 0.5;

  /** Grains this even are an echo's first repeat. */
  private static final double ECHO_EVENNESS = 0.5;

  /** In seconds. Dry signal is never early, beyond the error of a peak. */
  private static final double EARLIEST_DRY = 0.001;

  /** A unison peak this strong may be a gate's, and not only dry signal. */
  private static final double GATE_CORRELATION = 0.15;

  /** And one this strong may be the input, hardly changed. */
  private static final double PLAIN_CORRELATION = 0.3;

  /** Of the fits within this share of the most promising, the plainest is refined. */
  private static final double AS_PROMISING = 0.99;

  /** Above this match, no further parameter could show. */
  private static final double NOTHING_LEFT = 0.995;

  /** Below this one, there is no fit to add a parameter to. */
  private static final double NOTHING_FOUND = 0.1;

  /** How much the model's match counts beside the engine's. */
  private static final double MODEL_TRUST = 0.8;

  /** Shifted grains that explain this much leave too little for another rate. */
  private static final double SETTLED_SHIFT = 0.55;

  /** Grains at unison must explain more, since dry signal can pass for them. */
  private static final double SETTLED_UNISON = 0.85;

  /** A settled fit also correlates this well through most of the target. */
  private static final double SETTLED_EVENNESS = 0.6;

  /** A model that explains this much has the rate, whatever a filter does to its match. */
  private static final double SETTLED_MODEL = 0.65;

  private final Problem problem;
  private final Job job;
  private final Pyramid input;
  private final Pyramid target;
  private final List<UnisonPeak> peaks;
  private final OptionalDouble dryLatency;
  private final boolean delays;
  private final Scorer scorer;

  private final List<Score> scores = new ArrayList<>();
  private List<Refined> rates = List.of();
  private boolean gaveUp;

  public StreamSearch(
      Problem problem,
      OfflineEngine engine,
      Job job,
      Pyramid input,
      Pyramid target,
      List<UnisonPeak> allPeaks) {
    this.problem = problem;
    this.job = job;
    this.input = input;
    this.target = target;
    this.peaks = allPeaks.stream().limit(2).toList();
    delays = problem.isFree(Parameter.DELAY) || problem.base().get(Parameter.DELAY) > 0;
    // With Delay, the grains' echo may be the stronger, and the dry signal is the one before it.
    dryLatency =
        peaks.stream()
            .limit(delays ? 2 : 1)
            .mapToDouble(UnisonPeak::latency)
            .filter(latency -> latency > -EARLIEST_DRY || latency == peaks.getFirst().latency())
            .min();
    scorer = new Scorer(problem, engine, job, dryLatency);
    tryPlain();
  }

  public Scorer scorer() {
    return scorer;
  }

  /** When the unshifted input is heard in the target, if it is. */
  public OptionalDouble dryLatency() {
    return dryLatency;
  }

  /** Whether the target is the input itself. */
  public boolean isUnchanged() {
    return best().match() > UNCHANGED && best().isMostlyDry();
  }

  /**
   * Every fit that was scored, the plainer first.
   *
   * @param isOtherKind whether the target is plainly no stream, given what is known so far
   */
  public List<Score> run(Predicate<Clues> isOtherKind) {
    if (!peaks.isEmpty() && peaks.getFirst().correlation() > GATE_CORRELATION && mayBeUnison()) {
      tryUnison();
    }
    if (isOpen() && !peaks.isEmpty() && problem.isFree(Parameter.PITCH)) {
      tryNearUnison(input, target);
    }
    gaveUp = isOpen() && !tryPitches(isOtherKind);
    double least = gaveUp ? FOUND_AFTER_ALL : NOTHING_FOUND;
    double top = scores.stream().mapToDouble(StreamSearch::promise).max().orElseThrow();
    Score best =
        scores.stream().filter(it -> promise(it) >= AS_PROMISING * top).findFirst().orElseThrow();
    if (best().match() < NOTHING_LEFT && Math.max(best.match(), best.fit().explained()) > least) {
      job.progress(Stage.DETAILS);
      scores.add(new ParameterScan(problem, scorer, job).improve(best));
    }
    return List.copyOf(scores);
  }

  /** Whether it stopped early, because the target is plainly of another kind. */
  public boolean gaveUp() {
    return gaveUp;
  }

  public Clues clues() {
    List<Refined> ranked =
        rates.stream().sorted(Comparator.comparingDouble(Refined::score).reversed()).toList();
    return new Clues(
        List.of(best().fit().settings()),
        ranked.stream().limit(3).map(it -> 12 * Signals.octaves(it.rate())).toList(),
        !ranked.isEmpty() && ranked.getFirst().score() > RateQueue.PLAIN,
        dryLatency);
  }

  /** The settings as they are, and those that leave a sound unchanged. */
  private void tryPlain() {
    List<Settings> plain = new ArrayList<>(List.of(problem.base()));
    if (!peaks.isEmpty() && peaks.getFirst().correlation() > PLAIN_CORRELATION) {
      Settings smooth =
          problem
              .neutral()
              .with(Parameter.TIMING, 0)
              .with(Parameter.SHAPE, 100)
              .with(Parameter.GATE, 200);
      plain.add(problem.restrict(smooth));
      plain.add(problem.restrict(problem.neutral().with(Parameter.MIX, 0)));
    }
    double latency = dryLatency.orElse(0);
    scores.addAll(
        job.map(
            plain.stream().distinct().toList(),
            settings -> scorer.score(Fit.guess(settings, -problem.songSeconds(), latency))));
  }

  private boolean mayBeUnison() {
    return problem.isFree(Parameter.PITCH) || problem.base().get(Parameter.PITCH) == 0;
  }

  private void tryUnison() {
    if (isUnchanged()) {
      return;
    }
    job.progress(Stage.ENVELOPE);
    double dry = dryLatency.orElseThrow();
    for (UnisonPeak peak : peaks) {
      if (!isSolved() && (peak.latency() == dry || (peak.latency() > dry && delays))) {
        consider(new StreamFit(problem, job, input, target).gated(peak.latency(), dry));
      }
    }
    if (!isSettled()
        && (problem.isFree(Parameter.FILTER) || problem.base().isOn(Parameter.FILTER))) {
      Pyramid filtered = new Pyramid(peaks.getFirst().coloured(input.full(), target.full()));
      consider(new StreamFit(problem, job, filtered, target).gated(dry, dry));
    }
  }

  /** Returns false if it gave up early. */
  private boolean tryPitches(Predicate<Clues> isOtherKind) {
    job.progress(Stage.PITCH);
    Pyramid wet =
        peaks.isEmpty()
            ? target
            : new Pyramid(peaks.getFirst().removedFrom(target.full(), input.full()));
    StreamFit streamFit = new StreamFit(problem, job, input, target);
    RateQueue queue = new RateQueue(problem, job, input, wet);
    rates = queue.refined();
    for (int i = 0; i < MOST_RATES && isOpen(); i++) {
      // The likeliest rate is tried even so.
      if (i == 1 && isOtherKind.test(clues())) {
        return false;
      }
      Optional<Refined> next = queue.next();
      if (next.isEmpty()) {
        break;
      }
      job.progress(Stage.GRAINS, i / (double) MOST_RATES);
      consider(streamFit.spaced(next.get(), dryLatency));
    }
    return true;
  }

  /**
   * Near unison, grains read so close to one another that only higher frequencies part them, and
   * what was taken for dry signal may be the grains themselves.
   */
  private void tryNearUnison(Pyramid from, Pyramid to) {
    Optional<Refined> near = RateScan.nearUnison(from, to, job);
    if (near.isPresent()) {
      consider(new StreamFit(problem, job, from, to).spaced(near.get(), OptionalDouble.empty()));
      if (isOpen() && from.canBeFiner()) {
        tryNearUnison(from.finer(), to.finer());
      }
    }
  }

  private void consider(List<Fit> fits) {
    scores.addAll(job.map(fits.stream().distinct().toList(), scorer::best));
  }

  /** A filter can ruin the engine's match, and yet leave the model's. */
  private static double promise(Score score) {
    return Math.max(score.match(), MODEL_TRUST * score.fit().explained());
  }

  private Score best() {
    return scores.stream().max(Comparator.comparingDouble(Score::match)).orElseThrow();
  }

  private boolean isOpen() {
    return !isSolved() && !isSettled();
  }

  private boolean isSolved() {
    return best().match() > UNCHANGED || best().grainMatch() > EXACT;
  }

  /** No second rate could explain as much of what is left. */
  private boolean isSettled() {
    boolean shifted = best().fit().settings().get(Parameter.PITCH) != 0;
    // The later repeats of an echo are at other rates, but they are Feedback's to explain.
    boolean echoes =
        problem.isFree(Parameter.FEEDBACK) && best().fit().settings().isOn(Parameter.DELAY);
    return (echoes && shifted && best().evenness() > ECHO_EVENNESS)
        || (best().grainMatch() > (shifted ? SETTLED_SHIFT : SETTLED_UNISON)
            && best().evenness() > SETTLED_EVENNESS)
        || scores.stream()
            .anyMatch(
                it ->
                    it.fit().explained() > SETTLED_MODEL
                        && it.fit().settings().get(Parameter.PITCH) != 0);
  }
}
