package org.mnml.learn;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.learn.job.Answer;
import org.mnml.learn.job.Clues;
import org.mnml.learn.job.Job;
import org.mnml.learn.job.OfflineEngine;
import org.mnml.learn.job.Once;
import org.mnml.learn.job.Problem;
import org.mnml.learn.rhythm.Fold;
import org.mnml.learn.rhythm.RhythmSearch;
import org.mnml.learn.score.Shortlist;
import org.mnml.learn.shifter.ShifterSearch;
import org.mnml.learn.signal.Pyramid;
import org.mnml.learn.signal.Track;
import org.mnml.learn.texture.TextureSearch;
import org.mnml.learn.waveform.WaveformSearch;

/** The searches in order, from the most exact answer to the loosest. */
final class Stages {
  /** A waveform match below this, at another pitch, may be a few cycles of another shifter's. */
  private static final double OWN_GRAINS = 0.5;

  /** The plain shifter is preferred to other settings unless they match this much better. */
  private static final double PLAINNESS = 0.2;

  /** A pattern of up to this many bars, by rounding, is one bar long. */
  private static final double ONE_BAR = 1.01;

  private final Problem problem;
  private final Job job;
  private final OfflineEngine engine;
  private final Pyramid input;
  private final Pyramid target;

  // Both are quick beside a search for streams, which may ask for them before their turn.
  private final Supplier<Optional<ShifterSearch.Shifted>> shifter;
  private final Supplier<Optional<RhythmSearch>> rhythmSearch;

  record Outcome(Answer answer, List<Rhythms> rhythms) {
    private double match() {
      return answer.candidates().getFirst().match();
    }
  }

  Stages(Problem problem, Job job) {
    this.problem = problem;
    this.job = job;
    engine = new OfflineEngine(problem, job);
    input = new Pyramid(Track.mono(problem.input()));
    target = new Pyramid(Track.mono(problem.target()));
    shifter = new Once<>(() -> new ShifterSearch(problem, engine, job).run(input, target));
    rhythmSearch = new Once<>(() -> RhythmSearch.of(problem, engine, job));
  }

  Outcome run() {
    WaveformSearch waveform = new WaveformSearch(problem, engine, job, input, target);
    Optional<Shortlist> grains = waveform.run(this::isShifterOrRhythm);
    if (grains.filter(it -> it.explained() > OWN_GRAINS || !it.isShiftedStream()).isPresent()) {
      return ofGrains(grains.get());
    }
    Clues clues = waveform.clues();
    Optional<ShifterSearch.Shifted> shifted = shifter.get();
    if (shifted.filter(ShifterSearch.Shifted::certain).isPresent()) {
      return new Outcome(shifted.get().answer(), List.of());
    }
    Outcome other = grains.map(this::ofGrains).orElseGet(() -> likeness(clues));
    return shifted
        .map(it -> new Outcome(it.answer(), List.of()))
        .filter(
            it -> other.answer.method() != Method.RHYTHM && it.match() > other.match() - PLAINNESS)
        .orElse(other);
  }

  /** A steady stream of sparse grains has a rhythm too, but an even one. */
  private boolean isShifterOrRhythm(Clues clues) {
    return shifter.get().filter(ShifterSearch.Shifted::certain).isPresent()
        || (problem.isFree(Parameter.PATTERN)
            && !clues.isSameAudio()
            && rhythmSearch.get().filter(it -> it.isWanted(false) && !it.isEven()).isPresent());
  }

  private Outcome ofGrains(Shortlist shortlist) {
    Answer answer = shortlist.answer();
    boolean onGrid = answer.candidates().getFirst().settings().isOn(Parameter.TIMING);
    return new Outcome(
        answer, onGrid ? answer.candidates().stream().map(this::rhythms).toList() : List.of());
  }

  /** A candidate's sound is lined up with the target, so both are folded on the same bars. */
  private Rhythms rhythms(Candidate candidate) {
    Settings settings = candidate.settings();
    double bpm = problem.tempoBpm(settings);
    double length = Problem.patternOf(settings).length() * problem.intervalSeconds(settings);
    int bars = length > ONE_BAR * problem.barSeconds(settings) ? 2 : 1;
    return new Rhythms(
        Fold.of(problem.target(), bpm, problem.targetSeconds(), bars),
        Fold.of(candidate.rendered(), bpm, problem.targetSeconds(), bars),
        bars);
  }

  private Outcome likeness(Clues clues) {
    Optional<RhythmSearch> rhythm = rhythmSearch.get();
    if (rhythm.filter(it -> it.isWanted(clues.isSameAudio())).isPresent()) {
      Answer answer = rhythm.get().answer();
      return new Outcome(answer, answer.candidates().stream().map(rhythm.get()::picture).toList());
    }
    Answer texture = new TextureSearch(problem.forStreams(false), engine, job, clues).run();
    return rhythm
        .filter(it -> it.counts(clues.isSameAudio()))
        .map(it -> it.counted(texture))
        .map(it -> new Outcome(it, it.candidates().stream().map(rhythm.get()::picture).toList()))
        .orElse(new Outcome(texture, List.of()));
  }
}
