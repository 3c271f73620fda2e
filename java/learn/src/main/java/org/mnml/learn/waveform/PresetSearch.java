package org.mnml.learn.waveform;

import static org.mnml.engine.param.Parameter.CHANCE;
import static org.mnml.engine.param.Parameter.JITTER;
import static org.mnml.engine.param.Parameter.LEVEL_SPREAD;
import static org.mnml.engine.param.Parameter.LFO1_SHAPE;
import static org.mnml.engine.param.Parameter.LFO2_SHAPE;
import static org.mnml.engine.param.Parameter.MACRO1;
import static org.mnml.engine.param.Parameter.MACRO2;
import static org.mnml.engine.param.Parameter.MACRO3;
import static org.mnml.engine.param.Parameter.MACRO4;
import static org.mnml.engine.param.Parameter.MIX;
import static org.mnml.engine.param.Parameter.OUTPUT;
import static org.mnml.engine.param.Parameter.PAN_SPREAD;
import static org.mnml.engine.param.Parameter.PATTERN;
import static org.mnml.engine.param.Parameter.PITCH_SPREAD;
import static org.mnml.engine.param.Parameter.REVERSE;
import static org.mnml.engine.param.Parameter.SIZE_SPREAD;
import static org.mnml.engine.param.Parameter.SPRAY;
import static org.mnml.engine.param.Parameter.TEMPO;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.mnml.engine.Settings;
import org.mnml.engine.modulation.ModSource;
import org.mnml.engine.modulation.Modulation;
import org.mnml.engine.modulation.Route;
import org.mnml.engine.param.Choices;
import org.mnml.engine.param.Parameter;
import org.mnml.learn.Learnable;
import org.mnml.learn.job.Job;
import org.mnml.learn.job.OfflineEngine;
import org.mnml.learn.job.Problem;
import org.mnml.learn.job.Stage;
import org.mnml.learn.pattern.KnobFit;
import org.mnml.learn.pattern.KnobSearch;
import org.mnml.learn.pattern.Residual;
import org.mnml.learn.score.Fit;
import org.mnml.learn.signal.Magnitudes;

/**
 * Recognises a target that one of the request's starts made, such as a factory preset, as it is or
 * with a few knobs turned. No other search finds modulation, Drive, Crush or Space, so a start
 * brings its own where the base has none.
 */
public final class PresetSearch {
  /** Every start is first played for this long, which is enough for an echo to come round. */
  private static final double OPENING_SECONDS = 1;

  /** A start that leaves more than this share of the target did not make it. */
  private static final double NEAR = 0.15;

  /** Many starts open with plain steps, so up to this many are played to the end. */
  private static final int MOST_FINALISTS = 12;

  /** The knobs of a start that is more unlike the target than this are not turned. */
  private static final double UNLIKE = 0.6;

  // Nor are they if another search did well: the limit is then the first, plus the second times
  // what that search left.
  private static final double TWEAK_UNLIKENESS = 0.1;
  private static final double UNLIKENESS_OF_LEFT = 3;

  private static final int MOST_TWEAKED = 3;

  /** A low, resonant filter passes for a latency of up to this many seconds. */
  private static final double FILTER_LAG = 0.01;

  /** A residual of -23 dB ends the search. */
  private static final double SOLVED = 0.005;

  private static final double BUDGET_SHARE = 0.4;
  private static final double TWEAKS_BUDGET_SHARE = 0.8;

  private static final List<Parameter> RANDOM_KNOBS =
      List.of(JITTER, SPRAY, PITCH_SPREAD, SIZE_SPREAD, LEVEL_SPREAD, PAN_SPREAD);

  /** The match allows for any level, and the macros' routes are the base's. */
  private static final List<Parameter> NEVER_TAKEN =
      List.of(OUTPUT, MACRO1, MACRO2, MACRO3, MACRO4);

  private final Problem problem;
  private final OfflineEngine engine;
  private final Job job;
  private final List<Settings> starts;

  /** A slice or an echo may have been taken for the dry signal, so none at all comes first. */
  private final List<Double> latencies;

  private record Rated(Settings settings, double loss) {}

  /** It finds nothing while anything usual is locked. */
  PresetSearch(
      Problem problem, OfflineEngine engine, Job job, List<Double> tempos, double dryLatency) {
    this.problem = problem;
    this.engine = engine;
    this.job = job;
    latencies = DoubleStream.of(0, dryLatency).distinct().boxed().toList();
    boolean isOpen = problem.free().containsAll(Learnable.USUAL);
    starts =
        (isOpen ? problem.request().starts().stream() : Stream.<Settings>empty())
            .filter(PresetSearch::isRepeatable)
            .flatMap(start -> tempos.stream().map(bpm -> onBase(start, bpm)))
            .distinct()
            .toList();
  }

  /** Whether some settings play the input with no random choice, and so have one waveform. */
  public static boolean isRepeatable(Settings settings) {
    return Stream.concat(RANDOM_KNOBS.stream(), Problem.setAside().stream())
            .noneMatch(settings::isOn)
        && settings.get(CHANCE) == CHANCE.max()
        && settings.get(REVERSE) % REVERSE.max() == 0
        && Problem.patternOf(settings).steps().stream().allMatch(it -> it.chance() == CHANCE.max())
        && settings.allRoutes().stream().noneMatch(it -> isRandom(it.source(), settings));
  }

  private static boolean isRandom(ModSource source, Settings settings) {
    return switch (source) {
      case LFO1 -> settings.get(LFO1_SHAPE) >= Choices.LFO_STEPPED;
      case LFO2 -> settings.get(LFO2_SHAPE) >= Choices.LFO_STEPPED;
      default -> source == ModSource.RANDOM;
    };
  }

  /** The nearest start with its window and tone fitted, if one is near. */
  Optional<Fit> recognised() {
    return latencies.stream().map(this::nearest).flatMap(Optional::stream).findFirst();
  }

  /**
   * The best that turning the knobs of the likeliest starts gives. A change of Interval or Pitch
   * leaves nothing of a waveform, so they are ranked by their spectrograms.
   *
   * @param left the share of the target that the best of the other searches leaves
   */
  Optional<Fit> tweaked(double left) {
    double limit = Math.min(UNLIKE, TWEAK_UNLIKENESS + UNLIKENESS_OF_LEFT * left);
    return latencies.stream()
        .filter(it -> !starts.isEmpty() && (it == 0 || Math.abs(it) > FILTER_LAG))
        .map(it -> tweaked(it, limit))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<Fit> tweaked(double latency, double limit) {
    job.progress(Stage.KNOBS);
    Residual overDry = new Residual(problem, engine, latency);
    List<Settings> alike =
        best(onNearGrids(), overDry, PresetSearch::unlikeness, limit, TWEAKS_BUDGET_SHARE);
    Rated best = new Rated(problem.base(), NEAR);
    for (Settings start : alike.subList(0, Math.min(MOST_TWEAKED, alike.size()))) {
      if (best.loss > SOLVED && !job.hasSpent(TWEAKS_BUDGET_SHARE)) {
        Residual residual = new Residual(around(start), engine, latency);
        Settings found =
            new KnobSearch(around(start), job, residual, TWEAKS_BUDGET_SHARE).from(start);
        double loss = residual.loss(found);
        best = loss < best.loss ? new Rated(residual.mixed(found), loss) : best;
      }
    }
    return Optional.of(best)
        .filter(it -> it.loss < NEAR)
        .map(it -> Fit.guess(it.settings, -problem.songSeconds(), latency));
  }

  /** The starts, and those on a grid at half and twice their step, where they look quite unlike. */
  private List<Settings> onNearGrids() {
    return Stream.concat(starts.stream(), starts.stream().flatMap(KnobSearch::onNearGrids))
        .toList();
  }

  /** One less the correlation with the target's spectrogram, both without their dry signal. */
  private static ToDoubleFunction<Settings> unlikeness(Residual residual) {
    Magnitudes target = new Magnitudes(residual.beyondDry(residual.target()));
    return settings -> 1 - target.correlation(residual.beyondDry(residual.play(settings)));
  }

  private Optional<Fit> nearest(double latency) {
    if (starts.isEmpty()) {
      return Optional.empty();
    }
    job.progress(Stage.PRESETS);
    Residual asMixed = new Residual(problem.locking(MIX), engine, latency);
    return best(starts, asMixed, it -> it::loss, NEAR, BUDGET_SHARE).stream()
        .findFirst()
        .map(it -> KnobFit.ofNearMiss(it, around(it), latency, engine, job));
  }

  /** A problem in which a start's tempo, effects and modulation stay as they are. */
  private Problem around(Settings start) {
    Settings base = problem.base();
    return problem
        .from(start.withPatterns(base.patterns()).with(PATTERN, base.get(PATTERN)))
        .locking(TEMPO);
  }

  /** The starts whose error is under a limit in the opening and then in the whole, least first. */
  private List<Settings> best(
      List<Settings> tried,
      Residual whole,
      Function<Residual, ToDoubleFunction<Settings>> error,
      double limit,
      double budgetShare) {
    List<Settings> finalists =
        ranked(tried, error.apply(whole.opening(OPENING_SECONDS)), limit, budgetShare);
    return ranked(finalists, error.apply(whole), limit, budgetShare);
  }

  private List<Settings> ranked(
      List<Settings> tried, ToDoubleFunction<Settings> error, double limit, double budgetShare) {
    return job
        .map(tried, it -> new Rated(it, job.hasSpent(budgetShare) ? 1 : error.applyAsDouble(it)))
        .stream()
        .filter(it -> it.loss < limit)
        .sorted(Comparator.comparingDouble(Rated::loss))
        .limit(MOST_FINALISTS)
        .map(Rated::settings)
        .toList();
  }

  /** The base with a start's values, wherever they are free or the base leaves them unused. */
  private Settings onBase(Settings start, double bpm) {
    Settings base = problem.base();
    Settings settings = problem.restrict(start);
    for (Parameter parameter : Parameter.ALL) {
      boolean unused =
          !problem.isFree(parameter) && base.get(parameter) == parameter.defaultValue();
      if (unused && !NEVER_TAKEN.contains(parameter)) {
        settings = settings.with(parameter, start.get(parameter));
      }
    }
    return settings
        .with(TEMPO, problem.isFree(TEMPO) ? bpm : base.get(TEMPO))
        .withModulation(routed(base.modulation(), start.modulation()));
  }

  /** The base keeps its macros, and all else too if it has routes or curves of its own. */
  private static Modulation routed(Modulation base, Modulation start) {
    List<Route> routes = new ArrayList<>(base.routes());
    routes.addAll(automatic(start));
    boolean hasRoom =
        automatic(base).isEmpty()
            && base.curves().equals(Modulation.NONE.curves())
            && routes.size() <= Modulation.MAX_ROUTES;
    return hasRoom && !automatic(start).isEmpty()
        ? new Modulation(routes, start.curves(), base.macroNames())
        : base;
  }

  private static List<Route> automatic(Modulation modulation) {
    return modulation.routes().stream()
        .filter(it -> !ModSource.MACROS.contains(it.source()))
        .toList();
  }
}
