package org.mnml.learn.waveform;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.learn.job.Answer;
import org.mnml.learn.job.Job;
import org.mnml.learn.job.Problem;
import org.mnml.learn.job.Rig;
import org.mnml.learn.signal.Signals;
import org.mnml.learn.signal.Track;
import org.mnml.learn.waveform.Judge.Verdict;
import org.mnml.learn.waveform.PitchProposals.Proposal;
import org.mnml.learn.waveform.RateRefinement.Refined;
import org.mnml.sound.Audio;

/** The stages in order, each run only while the target is unexplained. */
public final class WaveformSearch {
  private static final double EXACT = 0.98;
  private static final double UNCHANGED = 0.999;
  private static final int PROPOSALS_AT_ONCE = 2;
  private static final int MOST_HUNTS = 4;

  /** A refined score below this is what unrelated audio gives. */
  private static final double FAINT = 4;

  /** And one above this leaves no doubt. */
  private static final double PLAIN = 16;

  private final Problem problem;
  private final Job job;
  private final Pyramid input;
  private final Pyramid target;
  private final List<Echo> echoes;
  private final OptionalDouble dryLatency;
  private final boolean delays;
  private final Judge judge;
  private final GrainHunt hunt;
  private final List<Verdict> verdicts = new ArrayList<>();
  private final List<Refined> rates = new ArrayList<>();
  private final List<Refined> hunted = new ArrayList<>();

  /**
   * What a failed search still knows.
   *
   * @param settings its best fits, however poor
   * @param pitches the likeliest transpositions in semitones, best first
   * @param pitchHeard whether pieces of the input were found in the target at the first of them
   * @param dryLatency when the unshifted input is heard in the target, if it is
   */
  public record Clues(
      List<Settings> settings,
      List<Double> pitches,
      boolean pitchHeard,
      OptionalDouble dryLatency) {}

  public WaveformSearch(Problem problem, Rig rig, Job job) {
    this.problem = problem;
    this.job = job;
    job.progress("Listening", 0.01);
    input = new Pyramid(mono(problem.input()));
    target = new Pyramid(mono(problem.target()));
    echoes = Echo.find(input, target);
    delays = problem.isFree(Parameter.DELAY) || problem.base().get(Parameter.DELAY) > 0;
    // With Delay, the grains' echo may be the stronger, and the dry signal is the one before it.
    dryLatency =
        echoes.stream()
            .limit(delays ? 2 : 1)
            .mapToDouble(Echo::latency)
            .filter(latency -> latency > -0.001 || latency == echoes.getFirst().latency())
            .min();
    judge = new Judge(problem, rig, job, dryLatency);
    hunt = new GrainHunt(problem, job, input, target);
  }

  /** The answer, if the target turns out to be made of this input's grains. */
  public Optional<Answer> run() {
    tryPlain();
    if (!echoes.isEmpty() && echoes.getFirst().correlation() > 0.15 && mayBeUnison()) {
      tryUnison();
    }
    if (!isSolved()) {
      tryPitches();
    }
    Verdict best = best();
    if (best.match() < 0.995 && best.match() > 0.1) {
      job.progress("Trying details", 0.3);
      verdicts.add(new Details(problem, judge, job).improve(best));
    }
    return isConvincing(best())
        ? Optional.of(new Findings(problem, verdicts, dryLatency).answer())
        : Optional.empty();
  }

  public Clues clues() {
    List<Refined> ranked =
        rates.stream().sorted(Comparator.comparingDouble(Refined::score).reversed()).toList();
    return new Clues(
        List.of(best().fit().settings()),
        ranked.stream().limit(3).map(it -> 12 * Math.log(it.rate()) / Math.log(2)).toList(),
        !ranked.isEmpty() && ranked.getFirst().score() > PLAIN,
        dryLatency);
  }

  /** The settings as they are, and those that leave a sound unchanged. */
  private void tryPlain() {
    List<Settings> plain = new ArrayList<>(List.of(problem.base()));
    if (!echoes.isEmpty() && echoes.getFirst().correlation() > 0.3) {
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
    verdicts.addAll(
        job.map(
            plain.stream().distinct().toList(),
            settings -> judge.judge(new Fit(settings, 0, 0, latency, List.of()))));
  }

  private boolean mayBeUnison() {
    return problem.isFree(Parameter.PITCH) || problem.base().get(Parameter.PITCH) == 0;
  }

  private void tryUnison() {
    if (best().match() > UNCHANGED && best().grainMatch() < 0.5) {
      return;
    }
    job.progress("Following the envelope", 0.03);
    double dry = dryLatency.orElseThrow();
    for (Echo echo : echoes) {
      if (!isSolved() && (echo.latency() == dry || (echo.latency() > dry && delays))) {
        consider(hunt.gated(echo.latency(), dry));
      }
    }
  }

  private void tryPitches() {
    job.progress("Finding the pitch", 0.05);
    Pyramid wet =
        echoes.isEmpty()
            ? target
            : new Pyramid(echoes.getFirst().removedFrom(target.full(), input.full()));
    if (!problem.isFree(Parameter.PITCH)) {
      double rate = Math.pow(2, problem.base().get(Parameter.PITCH) / 12);
      rates.add(refine(new Proposal(rate, 512, 0), 0, wet));
      huntBest();
      return;
    }
    List<Double> speeds =
        problem.allows(Parameter.STRETCH, true)
            ? IntStream.range(0, 10).mapToObj(tenth -> 0.05 + tenth / 10.0).toList()
            : List.of();
    List<Proposal> proposals = PitchProposals.find(input, wet, speeds, job);
    if (!speeds.isEmpty()) {
      // Stretching alone is common, and dry signal hides it from the spectra.
      proposals.add(Math.min(1, proposals.size()), new Proposal(1, 512, 0));
    }
    for (int from = 0, to = 1; from < proposals.size(); from = to, to += PROPOSALS_AT_ONCE) {
      List<Proposal> some = proposals.subList(from, Math.min(to, proposals.size()));
      rates.addAll(job.map(some, proposal -> refine(proposal, proposal.rate() == 1 ? 0 : 1, wet)));
      huntBest();
      if (isSolved() || isSettled() || job.hasSpent(0.5)) {
        return;
      }
    }
  }

  private Refined refine(Proposal proposal, int reach, Pyramid wet) {
    Snippets snippets = new Snippets(input, wet, proposal.rate(), Focus.NOISE);
    int length = Math.min(proposal.length() / 2, 1024);
    Refined refined = RateRefinement.refine(snippets, proposal.rate(), length, reach, job);
    if (refined.score() < PLAIN) {
      Refined other =
          RateRefinement.refine(snippets.refocused(), proposal.rate(), length, reach, job);
      refined = other.score() > refined.score() ? other : refined;
    }
    // At unison the engine reads whole frames, which is a model of its own.
    boolean unison = Math.abs(refined.rate() - 1) < 0.5 / refined.length();
    return unison ? new Refined(refined.snippets(), 1, refined.length(), refined.score()) : refined;
  }

  /** Hunts at the strongest rate so far, unless that has been done. */
  private void huntBest() {
    List<Refined> ranked =
        rates.stream().sorted(Comparator.comparingDouble(Refined::score).reversed()).toList();
    // What is left of dry signal may outshine the grains.
    double top =
        ranked.stream().filter(it -> it.rate() != 1).mapToDouble(Refined::score).max().orElse(0);
    for (Refined refined : ranked) {
      boolean strong = refined.score() > Math.max(FAINT, 0.5 * top);
      boolean fresh =
          hunted.stream()
              .allMatch(it -> Math.abs(it.rate() / refined.rate() - 1) > 0.3 / it.length());
      if (strong && fresh && hunted.size() < MOST_HUNTS && !isSolved() && !isSettled()) {
        job.progress("Finding the grains", 0.1 + 0.04 * hunted.size());
        hunted.add(refined);
        consider(hunt.spaced(refined, dryLatency));
      }
    }
  }

  private void consider(List<Fit> fits) {
    verdicts.addAll(job.map(fits.stream().distinct().toList(), this::onEngine));
  }

  private Verdict onEngine(Fit fit) {
    Verdict verdict = judge.judge(judge.mixed(fit));
    if (verdict.match() > 0.9995 || verdict.match() < 0.05) {
      return verdict;
    }
    if (fit.start() < 0 && !fit.settings().isOn(Parameter.STRETCH)) {
      // The model cannot tell earlier grains from the louder ones of an engine that has just
      // started.
      Verdict cold = judge.judge(judge.mixed(fit.startingAt(0)));
      verdict = cold.match() > verdict.match() ? cold : verdict;
    }
    Verdict moved = judge.judge(judge.aligned(verdict.fit(), 1e-4));
    return moved.match() > verdict.match() + 1e-3 ? moved : verdict;
  }

  private Verdict best() {
    return verdicts.stream().max(Comparator.comparingDouble(Verdict::match)).orElseThrow();
  }

  private boolean isSolved() {
    return best().match() > UNCHANGED || best().grainMatch() > EXACT;
  }

  /** No second rate could explain as much of what is left. */
  private boolean isSettled() {
    return best().grainMatch() > 0.55 && best().evenness() > 0.6;
  }

  private static boolean isConvincing(Verdict verdict) {
    return verdict.match() > EXACT || (verdict.grainMatch() > 0.1 && verdict.evenness() > 0.3);
  }

  private static Track mono(Audio audio) {
    float[] mid = Signals.mid(audio);
    boolean cancels = Signals.energy(mid) < 0.01 * Signals.energy(audio.left());
    return new Track(cancels ? audio.left() : mid, audio.sampleRate());
  }
}
