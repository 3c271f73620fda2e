package org.mnml.learn.waveform;

import static org.mnml.engine.param.Parameter.DELAY;
import static org.mnml.engine.param.Parameter.FEEDBACK;
import static org.mnml.engine.param.Parameter.GLIDE;
import static org.mnml.engine.param.Parameter.PATTERN;
import static org.mnml.engine.param.Parameter.PITCH;
import static org.mnml.engine.param.Parameter.RETRIGGER;
import static org.mnml.engine.param.Parameter.REVERSE;
import static org.mnml.engine.param.Parameter.STRETCH;
import static org.mnml.engine.param.Parameter.SWING;
import static org.mnml.engine.param.Parameter.TILT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.pattern.Step;
import org.mnml.learn.job.Clues;
import org.mnml.learn.job.Job;
import org.mnml.learn.job.OfflineEngine;
import org.mnml.learn.job.Once;
import org.mnml.learn.job.Problem;
import org.mnml.learn.job.Stage;
import org.mnml.learn.pattern.KnobFit;
import org.mnml.learn.pattern.PatternSearch;
import org.mnml.learn.pattern.StepPans;
import org.mnml.learn.score.Fit;
import org.mnml.learn.score.Scorer;
import org.mnml.learn.score.Shortlist;
import org.mnml.learn.signal.Pyramid;
import org.mnml.learn.signal.UnisonPeak;
import org.mnml.learn.stream.StreamSearch;
import org.mnml.learn.tempo.TempoProposals;

/**
 * Looks for the input's own grains in the target: on the grid first, then as a known preset, and
 * then as a steady stream or a preset with its knobs turned.
 */
public final class WaveformSearch {
  /** A pattern that explains this much of what the plain input does not is the answer. */
  private static final double SETTLED = 0.8;

  /**
   * A stream is the simpler answer, so a pattern must leave less than this share of its residual.
   */
  private static final double BETTER = 0.7;

  private static final double EXACT = 0.98;

  /** A residual of -35 dB is the rounding of either search. */
  private static final double ROUNDING = 3e-4;

  // What a fit that is not exact needs, to be more than a few lucky grains.
  private static final double LEAST_GRAIN_MATCH = 0.1;
  private static final double LEAST_EVENNESS = 0.3;

  /**
   * A pattern has a choice to make at every step, so it explains more by luck than a stream does.
   */
  private static final double LEAST_PATTERN_MATCH = 0.3;

  /** A preset brings values that were not asked for, so it must leave next to nothing. */
  private static final double LEAST_PRESET_MATCH = 0.9;

  /** A residual of -25 dB leaves nothing for another search to find. */
  private static final double SOLVED = 0.003;

  /** Whatever a stream cannot have. */
  private static final List<Parameter> GRID_ONLY =
      List.of(PATTERN, SWING, TILT, RETRIGGER, REVERSE, GLIDE, DELAY);

  private final Problem problem;
  private final OfflineEngine engine;
  private final Job job;
  private final Pyramid input;
  private final Pyramid target;
  private final List<UnisonPeak> peaks;
  private final StreamSearch stream;

  public WaveformSearch(
      Problem problem, OfflineEngine engine, Job job, Pyramid input, Pyramid target) {
    this.problem = problem;
    this.engine = engine;
    this.job = job;
    this.input = input;
    this.target = target;
    job.progress(Stage.LISTENING);
    peaks = UnisonPeak.find(input, target);
    stream =
        new StreamSearch(problem.forStreams(!peaks.isEmpty()), engine, job, input, target, peaks);
  }

  /**
   * The scores worth an answer, if the target turns out to be made of this input's grains.
   *
   * @param isOtherKind whether the target is plainly of a kind that another search answers, in
   *     which case only the likeliest streams are tried
   */
  public Optional<Shortlist> run(Predicate<Clues> isOtherKind) {
    Scorer scorer = stream.scorer();
    boolean seeks = problem.seeksPattern() && !stream.isUnchanged();
    List<Double> tempos = seeks ? TempoProposals.of(problem, peaks) : List.of();
    PresetSearch presets =
        new PresetSearch(problem, engine, job, likeliest(tempos), stream.dryLatency().orElse(0));
    Optional<Scorer.Score> pattern = seeks ? pattern(tempos, scorer) : Optional.empty();
    Optional<Scorer.Score> preset = instead(pattern, _ -> presets.recognised());
    Optional<Scorer.Score> onGrid = preset.or(() -> pattern);
    Once<Optional<Scorer.Score>> tweaked = new Once<>(() -> instead(onGrid, presets::tweaked));
    List<Scorer.Score> streams = new ArrayList<>();
    if (preset
        .map(it -> 1 - it.match() > SOLVED)
        .orElse(pattern.filter(this::isSettled).isEmpty())) {
      // Turning knobs is slower than the likeliest stream, and quicker than all the others.
      streams.addAll(stream.run(it -> isOtherKind.test(it) || tweaked.get().isPresent()));
      echoed(streams, scorer).ifPresent(streams::add);
    }
    List<Scorer.Score> found = better(onGrid, streams);
    boolean mayBeTweaked = left(found) > SOLVED && (!stream.gaveUp() || tweaked.hasRun());
    List<Scorer.Score> scores = mayBeTweaked ? better(tweaked.get(), found) : found;
    return scores.stream()
            .max(Comparator.comparingDouble(Scorer.Score::match))
            .filter(WaveformSearch::isConvincing)
            .isPresent()
        ? Optional.of(new Shortlist(problem, scorer, scores, stream.dryLatency()))
        : Optional.empty();
  }

  public Clues clues() {
    return stream.clues();
  }

  private Optional<Scorer.Score> pattern(List<Double> tempos, Scorer scorer) {
    List<Fit> fits = new PatternSearch(problem, engine, job, input, target, peaks).run(tempos);
    return job.map(fits, scorer::score).stream()
        .map(it -> panned(it, scorer))
        .reduce((a, b) -> 1 - b.match() < BETTER * (1 - a.match()) ? b : a)
        .filter(it -> scorer.whereTheyOverlap(it).grainMatch() > LEAST_PATTERN_MATCH);
  }

  /**
   * A panned step plays one side of the input, so the window that was fitted in mono may be off.
   */
  private Scorer.Score panned(Scorer.Score centred, Scorer scorer) {
    Scorer.Score panned = new StepPans(problem, scorer).added(centred);
    Fit fit = panned.fit();
    return panned.equals(centred) || 1 - panned.match() < SOLVED
        ? panned
        : scorer.score(KnobFit.ofNearMiss(fit.settings(), problem, fit.latency(), engine, job));
  }

  /** The tempo that a render would use, which wins a tie, and the likeliest. */
  private static List<Double> likeliest(List<Double> tempos) {
    return tempos.isEmpty() ? tempos : List.of(tempos.getLast(), tempos.getFirst());
  }

  /**
   * What a search of the presets finds, if it does better than the best so far.
   *
   * @param search is told what share of the target that leaves
   */
  private Optional<Scorer.Score> instead(
      Optional<Scorer.Score> best, DoubleFunction<Optional<Fit>> search) {
    Scorer scorer = stream.scorer();
    double left = left(best.stream().toList());
    return (left > SOLVED ? search.apply(left) : Optional.<Fit>empty())
        .map(scorer::score)
        .filter(it -> scorer.whereTheyOverlap(it).grainMatch() > LEAST_PRESET_MATCH)
        .filter(it -> isBetter(it, left));
  }

  private static List<Scorer.Score> better(Optional<Scorer.Score> one, List<Scorer.Score> others) {
    return one.filter(it -> isBetter(it, left(others))).map(List::of).orElse(others);
  }

  private static double left(List<Scorer.Score> scores) {
    return 1 - scores.stream().mapToDouble(Scorer.Score::match).max().orElse(0);
  }

  private static boolean isBetter(Scorer.Score score, double leftByOther) {
    return 1 - score.match() < BETTER * leftByOther - ROUNDING;
  }

  private Optional<Scorer.Score> echoed(List<Scorer.Score> scores, Scorer scorer) {
    return scores.stream()
        .max(Comparator.comparingDouble(Scorer.Score::match))
        .filter(
            it ->
                it.fit().settings().isOn(DELAY)
                    && it.match() < 1 - ROUNDING
                    && isConvincing(it)
                    && problem.isFree(FEEDBACK))
        .map(it -> scorer.score(KnobFit.ofEcho(it.fit(), problem.forStreams(true), engine, job)));
  }

  private boolean isSettled(Scorer.Score score) {
    Settings settings = score.fit().settings();
    // Levels on a fine grid can imitate a stream, above all a shifted, stretched or smooth one.
    boolean hasLanes =
        Problem.patternOf(settings).steps().stream()
            .anyMatch(it -> !it.withLevel(100).equals(Step.PLAIN));
    boolean isSmooth =
        !hasLanes
            && problem.sizeSeconds(settings) > problem.intervalSeconds(settings)
            && Problem.patternOf(settings).steps().stream().noneMatch(Step::isRest);
    boolean imitates =
        settings.isOn(PATTERN) && (settings.isOn(PITCH) || settings.isOn(STRETCH) || isSmooth);
    return !imitates
        && score.grainMatch() > (hasLanes ? SETTLED : EXACT)
        && GRID_ONLY.stream().anyMatch(it -> settings.get(it) != it.defaultValue());
  }

  private static boolean isConvincing(Scorer.Score score) {
    return score.match() > EXACT
        || (score.grainMatch() > LEAST_GRAIN_MATCH && score.evenness() > LEAST_EVENNESS);
  }
}
