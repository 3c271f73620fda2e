package org.mnml.learn.pattern;

import static org.mnml.engine.param.Parameter.CUTOFF;
import static org.mnml.engine.param.Parameter.DELAY;
import static org.mnml.engine.param.Parameter.DIVISION;
import static org.mnml.engine.param.Parameter.FEEDBACK;
import static org.mnml.engine.param.Parameter.GATE;
import static org.mnml.engine.param.Parameter.GLIDE;
import static org.mnml.engine.param.Parameter.PATTERN;
import static org.mnml.engine.param.Parameter.PITCH;
import static org.mnml.engine.param.Parameter.RESONANCE;
import static org.mnml.engine.param.Parameter.REVERSE;
import static org.mnml.engine.param.Parameter.SHAPE;
import static org.mnml.engine.param.Parameter.SIZE;
import static org.mnml.engine.param.Parameter.SIZE_MODE;
import static org.mnml.engine.param.Parameter.SWING;
import static org.mnml.engine.param.Parameter.TILT;
import static org.mnml.engine.param.Parameter.TIMING;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Division;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.pattern.Pattern;
import org.mnml.engine.pattern.Step;
import org.mnml.learn.job.Job;
import org.mnml.learn.job.Problem;
import org.mnml.learn.signal.Signals;

/**
 * Prefers what a person would have set: a short pattern or none, knobs at their defaults, round
 * numbers. Each change is rendered, and kept only if it costs no more than noise would.
 */
final class Simplifier {
  /** A change may raise the residual by this share of itself, and by -40 dB of the target. */
  private static final double NOISE = 0.03;

  private static final double INAUDIBLE = 1e-4;

  /** A shorter pattern has fewer levels to fit noise with, so it is allowed more. */
  private static final double FOLDING_NOISE = 0.12;

  /** Lengths that do not divide the bar, but that patterns often have. */
  private static final List<Integer> CROSS_RHYTHMS = List.of(3, 5, 6, 7);

  private static final int LEVEL_STEP = 5;
  private static final int MOST_DECIMALS = 2;

  private final Problem problem;
  private final Residual residual;

  Simplifier(Problem problem, Residual residual) {
    this.problem = problem;
    this.residual = residual;
  }

  /** The settings with a whole Gate or a whole Size, whichever is the nearer for its unit. */
  static Settings withRoundLength(Settings settings, Problem problem) {
    double size = 1000 * problem.sizeSeconds(settings);
    double gate = size / 10 / problem.intervalSeconds(settings);
    boolean mayChange =
        problem.isFree(SIZE_MODE) && settings.isOn(TIMING) && settings.get(SWING) == SWING.min();
    boolean gated =
        mayChange
            ? Math.abs(gate - Math.rint(gate)) <= Math.abs(size - Math.rint(size))
            : settings.isOn(SIZE_MODE);
    return problem.restrict(
        settings
            .with(SIZE_MODE, gated ? 1 : 0)
            .with(GATE, Math.rint(gate))
            .with(SIZE, Math.rint(size)));
  }

  /** The shortest pattern that does as well, and none if its steps are all alike. */
  Settings pattern(Levels.Levelled levelled, Job job) {
    Settings settings = levelled.settings();
    Grid grid = Grid.of(problem, settings);
    int longest = Problem.patternOf(settings).length();
    double allowed = residual.loss(settings) * (1 + FOLDING_NOISE) + INAUDIBLE;
    List<Settings> folded =
        IntStream.range(1, longest)
            .filter(
                it ->
                    longest % it == 0
                        || (CROSS_RHYTHMS.contains(it) && 2 * it <= grid.stepsInCycle()))
            .mapToObj(length -> problem.withPattern(settings, folded(levelled, grid, length)))
            .toList();
    List<Double> losses = job.map(folded, residual::loss);
    Settings shortest =
        IntStream.range(0, folded.size())
            .filter(i -> losses.get(i) <= allowed)
            .mapToObj(folded::get)
            .findFirst()
            .orElse(settings);
    return simplest(
        shortest,
        List.of(
            it -> List.of(roundLevels(it)),
            this::coarser,
            this::coarser,
            this::forwards,
            this::sliced,
            it -> List.of(hoisted(it))));
  }

  /** The simplest values of the knobs. */
  Settings knobs(Settings settings) {
    List<Function<Settings, List<Settings>>> changes = new ArrayList<>();
    changes.add(it -> List.of(it.with(TILT, 0)));
    changes.add(this::lengths);
    for (Parameter knob : List.of(SWING, GLIDE, DELAY, SHAPE, TILT, FEEDBACK, CUTOFF, RESONANCE)) {
      changes.add(it -> roundings(it, knob));
    }
    // Most fits are near enough for all their values to be rounded in one render.
    Function<Settings, List<Settings>> atOnce =
        from ->
            List.of(
                changes.stream()
                    .reduce(from, (it, change) -> change.apply(it).getFirst(), (a, _) -> a));
    List<Function<Settings, List<Settings>>> all = new ArrayList<>(List.of(atOnce));
    all.addAll(changes);
    return simplest(settings, all);
  }

  /** Takes the first of each change's offers that does as well as the start. */
  private Settings simplest(Settings start, List<Function<Settings, List<Settings>>> changes) {
    double allowed = residual.loss(start) * (1 + NOISE) + INAUDIBLE;
    Settings best = start;
    for (Function<Settings, List<Settings>> change : changes) {
      for (Settings offer : change.apply(best)) {
        Settings next = problem.restrict(offer);
        if (next.equals(best) || residual.loss(next) <= allowed) {
          best = next;
          break;
        }
      }
    }
    return best;
  }

  /** A pattern follows the tempo best by Gate. With none, the user's Size Mode stays if it can. */
  private List<Settings> lengths(Settings settings) {
    double size = 1000 * problem.sizeSeconds(settings);
    Settings gated =
        settings.with(SIZE_MODE, 1).with(GATE, size / 10 / problem.intervalSeconds(settings));
    Settings timed = settings.with(SIZE_MODE, 0).with(SIZE, size);
    boolean byGate = settings.isOn(PATTERN) || problem.base().isOn(SIZE_MODE);
    List<Settings> offers = new ArrayList<>(List.of(withRoundLength(settings, problem)));
    for (int i = 0; i <= MOST_DECIMALS; i++) {
      List<Settings> both = List.of(rounded(gated, GATE, i), rounded(timed, SIZE, i));
      offers.addAll(byGate ? both : both.reversed());
    }
    if (!byGate
        && Math.abs(problem.sizeSeconds(offers.getFirst()) - problem.sizeSeconds(offers.get(1)))
            < INAUDIBLE / 1000) {
      offers.removeFirst();
    }
    return offers.stream()
        .filter(it -> problem.isFree(SIZE_MODE) || it.get(SIZE_MODE) == settings.get(SIZE_MODE))
        .distinct()
        .toList();
  }

  private static List<Settings> roundings(Settings settings, Parameter knob) {
    int coarsest = knob == CUTOFF ? -1 : 0;
    return IntStream.rangeClosed(coarsest, MOST_DECIMALS)
        .mapToObj(decimals -> rounded(settings, knob, decimals))
        .distinct()
        .toList();
  }

  private static Settings rounded(Settings settings, Parameter knob, int decimals) {
    double scale = Math.pow(10, decimals);
    return settings.with(knob, Math.rint(settings.get(knob) * scale) / scale);
  }

  /**
   * Each place takes the step with most evidence among those that fall on it, at their mean level.
   */
  private static Pattern folded(Levels.Levelled levelled, Grid grid, int length) {
    Pattern pattern = Problem.patternOf(levelled.settings());
    List<Step> steps = new ArrayList<>();
    for (int place = 0; place < length; place++) {
      int wanted = place;
      List<Integer> members =
          IntStream.range(0, pattern.length())
              .filter(i -> grid.place(i, length) == wanted)
              .boxed()
              .toList();
      Step best =
          pattern.step(
              Collections.max(members, Comparator.comparingDouble(levelled.evidence()::get)));
      double weight = Signals.TINY;
      double sum = Signals.TINY * best.level();
      for (int member : members) {
        Step step = pattern.step(member);
        double evidence =
            step.withLevel(best.level()).equals(best) && !step.isRest()
                ? levelled.evidence().get(member)
                : 0;
        weight += evidence;
        sum += evidence * step.level();
      }
      steps.add(best.isRest() ? best : best.withLevel(Math.rint(sum / weight)));
    }
    return new Pattern(steps);
  }

  /** The same steps on a grid of twice the step, if every second one is a rest. */
  private List<Settings> coarser(Settings settings) {
    List<Step> steps = Problem.patternOf(settings).steps();
    double beats = 2 * Division.ALL.get((int) settings.get(DIVISION)).noteBeats();
    boolean halves =
        steps.size() % 2 == 0
            && IntStream.range(0, steps.size() / 2).allMatch(i -> steps.get(2 * i + 1).isRest());
    List<Step> even =
        IntStream.range(0, steps.size() / 2)
            .mapToObj(i -> steps.get(2 * i))
            .map(it -> it.withSlice(it.slice() / 2))
            .toList();
    // The first step of a pair takes the share of it that Swing says.
    double gate = settings.get(GATE) * settings.get(SWING) / 100;
    return problem.patternDivisions().stream()
        .filter(it -> halves && Division.ALL.get(it).noteBeats() == beats)
        .map(it -> settings.with(DIVISION, it).with(SWING, SWING.min()).with(GATE, gate))
        .map(it -> problem.withPattern(it, new Pattern(even)))
        .toList();
  }

  /** A pattern that reverses some steps says so by itself, and not against the Reverse knob. */
  private List<Settings> forwards(Settings settings) {
    List<Step> steps = Problem.patternOf(settings).steps();
    Pattern turned =
        new Pattern(
            steps.stream().map(it -> it.isRest() ? it : it.withReverse(!it.reverse())).toList());
    return settings.isOn(REVERSE) && steps.stream().anyMatch(Step::reverse)
        ? List.of(problem.withPattern(settings.with(REVERSE, 0), turned))
        : List.of();
  }

  /** A pattern says a Delay of whole steps by its slices, which follow the tempo. */
  private List<Settings> sliced(Settings settings) {
    List<Step> steps = Problem.patternOf(settings).steps();
    int back = (int) Math.round(settings.get(DELAY) / 1000 / problem.intervalSeconds(settings));
    if (back == 0
        || steps.size() == 1
        || steps.stream().anyMatch(it -> it.slice() + back > Step.MAX_SLICE)) {
      return List.of();
    }
    List<Step> earlier =
        steps.stream().map(it -> it.isRest() ? it : it.withSlice(it.slice() + back)).toList();
    return List.of(problem.withPattern(settings.with(DELAY, 0), new Pattern(earlier)));
  }

  private Settings roundLevels(Settings settings) {
    return problem.withPattern(
        settings,
        new Pattern(
            Problem.patternOf(settings).steps().stream()
                .map(it -> it.withLevel(LEVEL_STEP * Math.rint(it.level() / LEVEL_STEP)))
                .toList()));
  }

  /** Moves a Pitch that all steps share to its knob. A pattern that then says nothing is off. */
  private Settings hoisted(Settings settings) {
    List<Step> steps = Problem.patternOf(settings).steps();
    List<Double> pitches =
        steps.stream().filter(it -> !it.isRest()).map(Step::pitch).distinct().toList();
    double shared = pitches.size() == 1 && problem.isFree(PITCH) ? pitches.getFirst() : 0;
    Pattern pattern =
        new Pattern(
            steps.stream()
                .map(it -> it.isRest() ? it : it.withPitch(it.pitch() - shared))
                .toList());
    Settings shifted =
        problem.withPattern(settings.with(PITCH, settings.get(PITCH) + shared), pattern);
    return pattern.steps().stream()
            .allMatch(
                it -> it.withLevel(100).equals(Step.PLAIN) && it.level() == pattern.step(0).level())
        ? shifted.with(PATTERN, 0)
        : shifted;
  }
}
