package org.mnml.learn.rhythm;

import static org.mnml.engine.param.Parameter.DIVISION;
import static org.mnml.engine.param.Parameter.PATTERN;
import static org.mnml.engine.param.Parameter.SWING;
import static org.mnml.engine.param.Parameter.TEMPO;
import static org.mnml.engine.param.Parameter.TIMING;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Division;
import org.mnml.engine.pattern.Pattern;
import org.mnml.learn.Candidate;
import org.mnml.learn.Method;
import org.mnml.learn.Rhythms;
import org.mnml.learn.Statement;
import org.mnml.learn.Statement.Kind;
import org.mnml.learn.Tempo;
import org.mnml.learn.job.Answer;
import org.mnml.learn.job.Job;
import org.mnml.learn.job.OfflineEngine;
import org.mnml.learn.job.Problem;
import org.mnml.learn.job.Stage;
import org.mnml.learn.pattern.Window;
import org.mnml.learn.signal.Signals;
import org.mnml.learn.tempo.TempoEstimator;
import org.mnml.sound.Audio;

/** Gives the input the rhythm of a target made from other audio, at the song's tempo. */
public final class RhythmSearch {
  private static final int FEWEST_ONSETS = 5;
  private static final int TEMPO_PEAKS = 5;

  /**
   * The share of the onsets, beyond chance, that a grid must catch for the rhythm to be learned.
   */
  private static final double CLEAR = 0.55;

  private static final double WITHIN_REACH = 0.5;
  private static final double SOFTEST_EDGE = 0.05;

  /** Tempos within this share of each other are the same. */
  private static final double SAME_TEMPO = 0.01;

  /** A target is not counted at a tempo more than this many octaves outside the usual range. */
  private static final double TEMPO_SLACK = 0.1;

  private final Problem problem;
  private final OfflineEngine engine;
  private final Meter meter;
  private final double clarity;
  private final boolean gated;
  private final StepReader.Reading reading;
  private final double songBpm;

  private RhythmSearch(
      Problem problem,
      OfflineEngine engine,
      Envelope envelope,
      Onsets onsets,
      MeterSearch.Rated found,
      double timing) {
    this.problem = problem;
    this.engine = engine;
    clarity = found.clarity();
    gated = onsets.gated();
    Meter coarsest = found.meter();
    StepReader reader = new StepReader(envelope, onsets, coarsest, timing);
    while (coarsest.barSteps() % 8 == 0 && !reader.usesOddSteps()) {
      coarsest =
          new Meter(coarsest.bpm(), coarsest.barSteps() / 2, Meter.STRAIGHT, coarsest.start());
      reader = new StepReader(envelope, onsets, coarsest, timing);
    }
    reading = reader.read();
    songBpm =
        problem.hasTempo()
            ? problem.tempoBpm()
            : Tempo.of(problem.input()).map(Tempo::bpm).orElse(coarsest.bpm());
    meter = recounted(coarsest, reading.pattern().length(), songBpm);
  }

  /** Empty if the target has no pulse, or too few onsets to show a rhythm. */
  public static Optional<RhythmSearch> of(Problem problem, OfflineEngine engine, Job job) {
    job.progress(Stage.RHYTHM);
    TempoEstimator estimator = new TempoEstimator(problem.target());
    Envelope envelope = new Envelope(problem.target());
    Onsets onsets = Onsets.of(problem.target(), envelope);
    if (onsets.all().size() < FEWEST_ONSETS || (estimator.best().isEmpty() && !onsets.gated())) {
      return Optional.empty();
    }
    MeterSearch search = new MeterSearch(envelope, onsets);
    return job
        .map(tempos(problem, estimator), bpm -> search.near(bpm, problem.targetSeconds()))
        .stream()
        .max(Comparator.comparingDouble(MeterSearch.Rated::merit))
        .map(found -> new RhythmSearch(problem, engine, envelope, onsets, found, search.timing()));
  }

  private static List<Double> tempos(Problem problem, TempoEstimator estimator) {
    // A sidechain plays in the song, so it has the song's tempo.
    if (problem.request().targetBeats() != 0) {
      return List.of(problem.tempoBpm());
    }
    Optional<Tempo> best = estimator.best();
    Stream<Double> loops =
        estimator.loops().stream().filter(TempoEstimator::isUsual).map(Tempo::bpm);
    // A loop of one bar cannot be heard to repeat, so any faster tempo would seem to fit better.
    if (best.filter(it -> it.isLoop() && it.loopBeats() <= Problem.BAR_BEATS).isPresent()) {
      return loops.toList();
    }
    return Stream.of(
            Stream.of(problem.tempoBpm()),
            best.map(Tempo::bpm).stream(),
            loops,
            estimator.peaks().stream().limit(TEMPO_PEAKS))
        .flatMap(it -> it)
        .distinct()
        .toList();
  }

  /** Whether the rhythm is what the target is about, and the locks allow it to be played. */
  public boolean isWanted(boolean sameAudio) {
    return clarity > CLEAR
        && isOwn(sameAudio)
        && problem.isFree(PATTERN)
        && problem.allows(TIMING, true);
  }

  /** Whether all the hits are equally far apart. */
  public boolean isEven() {
    Pattern pattern = reading.pattern();
    int[] hits =
        IntStream.range(0, 2 * pattern.length())
            .filter(i -> !pattern.step(i % pattern.length()).isRest())
            .toArray();
    return IntStream.range(1, hits.length).map(i -> hits[i] - hits[i - 1]).distinct().count() <= 1;
  }

  /** A target made from the input has the input's rhythm, unless something has gated it. */
  private boolean isOwn(boolean sameAudio) {
    return gated || !sameAudio;
  }

  public Answer answer() {
    Settings plain =
        problem
            .neutral()
            .with(TIMING, 1)
            .with(DIVISION, division())
            .with(TEMPO, Math.rint(100 * songBpm) / 100)
            .with(SWING, Math.rint(100 * meter.swing()));
    Window window = reading.window();
    // An edge with no fade at all would click.
    Window round =
        new Window(
            Math.rint(100 * window.gate()) / 100,
            Math.max(SOFTEST_EDGE, Math.rint(20 * window.shape()) / 20),
            Math.rint(10 * window.tilt()) / 10);
    Settings settings = round.applyTo(problem.withPattern(plain, reading.pattern()), problem);
    Audio rendered = engine.render(settings, problem.input());
    double match = picture(rendered, settings).agreement();
    List<Statement> statements = new ArrayList<>();
    statements.add(
        Statement.of(
            Kind.NOTE,
            "The target was not made from this input, so its rhythm was taken, as heard at "
                + new Tempo(Math.rint(10 * meter.bpm()) / 10, 0).text()
                + "."));
    if (match < WITHIN_REACH) {
      statements.add(
          Statement.of(
              Kind.OUT_OF_REACH,
              "The result's rhythm is far from the target's: the input has a strong one of its own, or a lock is in the way."));
    }
    return new Answer(Method.RHYTHM, List.of(new Candidate(settings, match, rendered)), statements);
  }

  /** Whether the target has enough of a rhythm for a likeness to be held to it. */
  public boolean counts(boolean sameAudio) {
    return clarity > CLEAR / 2
        && isOwn(sameAudio)
        && problem.target().seconds() > meter.barSeconds();
  }

  /** A texture's answer with each match lowered by its rhythm, as far as the target has one. */
  public Answer counted(Answer texture) {
    double weight = Math.clamp(2 * clarity / CLEAR - 1, 0, 1);
    List<Candidate> candidates =
        texture.candidates().stream()
            .map(
                it ->
                    new Candidate(
                        it.settings(),
                        it.match() * (1 - weight * (1 - picture(it).agreement())),
                        it.rendered()))
            .sorted(Comparator.comparingDouble(Candidate::match).reversed())
            .toList();
    List<Statement> statements = new ArrayList<>(texture.statements());
    if (candidates.getFirst().match() < WITHIN_REACH * texture.candidates().getFirst().match()) {
      statements.add(
          Statement.of(Kind.OUT_OF_REACH, "The result does not have the target's rhythm."));
    }
    return new Answer(texture.method(), candidates, statements);
  }

  /** The two rhythms, each on its own tempo's bars. */
  public Rhythms picture(Candidate candidate) {
    return picture(candidate.rendered(), candidate.settings());
  }

  private Rhythms picture(Audio rendered, Settings settings) {
    int bars = Math.ceilDiv(reading.pattern().length(), meter.barSteps());
    return new Rhythms(
        Fold.of(problem.target(), meter.bpm(), meter.start(), bars),
        Fold.of(rendered, problem.tempoBpm(settings), problem.songSeconds(), bars),
        bars);
  }

  private int division() {
    return IntStream.range(0, Division.ALL.size())
        .boxed()
        .min(Comparator.comparingDouble(i -> Math.abs(Problem.stepsInBar(i) - meter.barSteps())))
        .orElseThrow();
  }

  /**
   * The same steps are eighths at one tempo and sixteenths at half of it. They are counted at the
   * song's tempo if they can be, or else so that the pattern fits a bar, near the song's tempo.
   */
  private static Meter recounted(Meter meter, int length, double songBpm) {
    ToDoubleFunction<Meter> cost =
        it -> {
          double distance = Math.abs(Signals.octaves(it.bpm() / songBpm));
          double outside =
              Math.abs(
                  Signals.octaves(
                      it.bpm() / Math.clamp(it.bpm(), Tempo.SLOWEST_BPM, Tempo.FASTEST_BPM)));
          double bars = Math.max(0, Signals.octaves(length / (double) it.barSteps()));
          return distance < SAME_TEMPO
              ? 0
              : outside > TEMPO_SLACK ? Double.MAX_VALUE : distance + bars;
        };
    return Stream.of(1.0, 2.0, 0.5)
        .map(
            it ->
                new Meter(
                    meter.bpm() / it, (int) (meter.barSteps() * it), meter.swing(), meter.start()))
        .filter(it -> it.barSteps() < Pattern.MAX_STEPS)
        .min(Comparator.comparingDouble(cost))
        .orElseThrow();
  }
}
