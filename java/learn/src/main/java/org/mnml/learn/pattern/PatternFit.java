package org.mnml.learn.pattern;

import static org.mnml.engine.param.Parameter.ALIGN;
import static org.mnml.engine.param.Parameter.CUTOFF;
import static org.mnml.engine.param.Parameter.FEEDBACK;
import static org.mnml.engine.param.Parameter.GATE;
import static org.mnml.engine.param.Parameter.GLIDE;
import static org.mnml.engine.param.Parameter.PATTERN;
import static org.mnml.engine.param.Parameter.RESONANCE;
import static org.mnml.engine.param.Parameter.SHAPE;
import static org.mnml.engine.param.Parameter.SIZE;
import static org.mnml.engine.param.Parameter.SIZE_MODE;
import static org.mnml.engine.param.Parameter.STRETCH;
import static org.mnml.engine.param.Parameter.SWING;
import static org.mnml.engine.param.Parameter.TILT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.pattern.Pattern;
import org.mnml.engine.pattern.Step;
import org.mnml.learn.job.Job;
import org.mnml.learn.job.Problem;
import org.mnml.learn.signal.Signals;

/** From a rough grid and window to the settings that explain most of the target. */
final class PatternFit {
  /** A residual of -27 dB leaves nothing to look for. */
  static final double SOLVED = 0.002;

  /** Settings that leave this share are on the wrong grid, and not worth the finer stages. */
  private static final double HOPELESS = 0.7;

  /** Align must leave no more than this share of the residual. */
  private static final double ALIGN_GAIN = 0.8;

  private static final List<Parameter> WINDOW = List.of(GATE, SIZE, SHAPE, TILT);

  /** A window that fills this share of its step may run on into the next. */
  private static final double FILLED = 0.96;

  /** The Gates at which grains that just cross-fade are tried. A fit crawls from one to another. */
  private static final double[] CROSS_FADES = {1.02, 1.05, 1.1};

  /** Plucked, soft and hard grains that ring on over the next step. */
  private static final List<Window> TIED =
      List.of(new Window(2, 0.9, -0.9), new Window(2, 0.9, 0), new Window(1.5, 0.2, 0));

  /**
   * Gate is scanned this many steps each way for the grains that depend on it, each of this share.
   */
  private static final int LENGTH_STEPS = 30;

  private static final double LENGTH_STEP = 3e-4;

  /** In per cent, nearest first, so that the nearest wins a tie. */
  private static final int[] SWING_CHANGES = {0, -1, 1, -2, 2, -3, 3};

  private final Problem problem;
  private final Job job;
  private final Residual residual;
  private final StepCorrelator correlator;
  private final LaneSearch lanes;
  private final Levels levels;

  PatternFit(Problem problem, Job job, Residual residual, StepCorrelator correlator) {
    this.problem = problem;
    this.job = job;
    this.residual = residual;
    this.correlator = correlator;
    lanes = new LaneSearch(problem, correlator, job);
    levels = new Levels(problem, residual, job);
  }

  Settings fit(Settings proposed, List<LaneSearch.Reading> read) {
    Settings rough =
        proposed.get(SWING) > SWING.min() && problem.isFree(SWING) ? swung(proposed) : proposed;
    List<LaneSearch.Reading> first = rough.equals(proposed) ? read : lanes.quickly(rough);
    Settings settings = window(withSteps(rough, first), first);
    List<LaneSearch.Reading> readings = lanes.widely(settings, first);
    if (!steps(readings).equals(steps(first))) {
      settings = exactLength(window(withSteps(settings, readings), readings), readings);
    }
    // Steps that depend on the grains' length may show only now that it is nearer, or at a round
    // one.
    for (Settings length : List.of(settings, Simplifier.withRoundLength(settings, problem))) {
      if (readings.stream().anyMatch(LaneSearch.Reading::isOpen)
          && !job.hasSpent(PatternSearch.BUDGET_SHARE)) {
        List<LaneSearch.Reading> again = lanes.widely(length, readings);
        if (open(again) < open(readings)) {
          readings = again;
          settings = exactLength(withSteps(length, readings), readings);
        }
      }
    }
    settings = aligned(settings);
    settings = new ToneFit(problem, job, within(sure(settings, readings, true))).added(settings);
    if (!problem.isFree(PATTERN)) {
      return new Simplifier(problem, residual).knobs(settings);
    }
    Levels.Levelled levelled = levels.fit(settings);
    double loss = residual.loss(levelled.settings());
    if (loss > HOPELESS) {
      return levelled.settings();
    }
    if (loss > SOLVED) {
      Levels.Levelled tied = fills(rough) ? tied(settings, levelled, loss) : levelled;
      Levels.Levelled best = repaired(tied, readings);
      // A few steps with a long Gate can pass for a long window on all of them.
      if (!tied.equals(levelled) && residual.loss(best.settings()) > SOLVED) {
        best = lower(best, repaired(levelled, readings));
      }
      levelled = best;
    }
    Simplifier simplifier = new Simplifier(problem, residual);
    return simplifier.knobs(polished(simplifier.pattern(levelled, job)));
  }

  private Levels.Levelled repaired(Levels.Levelled levelled, List<LaneSearch.Reading> readings) {
    Levels.Levelled repaired = new StepRepair(problem, residual, job).repair(levelled, readings);
    return repaired.equals(levelled) ? levelled : reread(repaired, readings);
  }

  private Levels.Levelled lower(Levels.Levelled first, Levels.Levelled second) {
    return residual.loss(second.settings()) < residual.loss(first.settings()) ? second : first;
  }

  /** Align leaves most grains of a stretch where they are, so the rest was found without it. */
  private Settings aligned(Settings settings) {
    Settings aligned = problem.restrict(settings.with(ALIGN, 1));
    return settings.isOn(STRETCH) && residual.loss(aligned) < ALIGN_GAIN * residual.loss(settings)
        ? overall().fit(aligned, WINDOW)
        : settings;
  }

  /**
   * Slices and ratchets come into phase only at the right Swing, which edges tell less surely. A
   * ratchet's edges can even make straight steps look swung.
   */
  private Settings swung(Settings settings) {
    return DoubleStream.concat(
            IntStream.of(SWING_CHANGES).mapToDouble(change -> settings.get(SWING) + change),
            DoubleStream.of(SWING.min()))
        .mapToObj(swing -> settings.with(SWING, swing))
        .distinct()
        .map(it -> Map.entry(it, LaneSearch.total(lanes.quickly(it)).share()))
        .max(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }

  /** Steps of another length had pulled the window, and so hid those that depend on it. */
  private Levels.Levelled reread(Levels.Levelled repaired, List<LaneSearch.Reading> readings) {
    Settings settings = Simplifier.withRoundLength(polished(repaired.settings()), problem);
    List<LaneSearch.Reading> again = lanes.widely(settings, readings);
    Pattern pattern = Problem.patternOf(settings);
    for (int place = 0; place < pattern.length(); place++) {
      if (again.get(place).isLikely()
          && pattern.step(place).gate() == Step.PLAIN.gate()
          && !again.get(place).best().equals(readings.get(place).best())) {
        pattern = pattern.withStep(place, again.get(place).best());
      }
    }
    Levels.Levelled next =
        new StepRepair(problem, residual, job)
            .repair(levels.fit(problem.withPattern(settings, pattern)), again);
    return lower(repaired, next);
  }

  private static long open(List<LaneSearch.Reading> readings) {
    return readings.stream().filter(LaneSearch.Reading::isOpen).count();
  }

  private static List<Step> steps(List<LaneSearch.Reading> readings) {
    return readings.stream().map(it -> it.isLikely() ? it.best() : Step.PLAIN).toList();
  }

  private Settings withSteps(Settings settings, List<LaneSearch.Reading> readings) {
    return problem.withPattern(settings, new Pattern(steps(readings)));
  }

  /** The steps whose lanes are known, with or without those that depend on the grains' length. */
  private List<Grid.Cell> sure(
      Settings settings, List<LaneSearch.Reading> readings, boolean sized) {
    Grid grid = Grid.of(problem, settings);
    return grid.cells().stream()
        .filter(
            cell -> {
              LaneSearch.Reading reading =
                  readings.get(grid.place(cell.ordinal(), readings.size()));
              return reading.isLikely()
                  && (sized || !(reading.dependsOnSize() || reading.best().glide() != 0));
            })
        .toList();
  }

  private Settings window(Settings rough, List<LaneSearch.Reading> readings) {
    List<Grid.Cell> cells = sure(rough, readings, false);
    if (cells.isEmpty()) {
      return within(sure(rough, readings, true)).fit(rough, List.of(SHAPE, TILT));
    }
    Settings settings =
        fills(rough) && rough.get(GLIDE) == 0 ? within(cells).lowest(withCrossFades(rough)) : rough;
    List<Parameter> knobs = new ArrayList<>(WINDOW);
    Stream.of(SWING, GLIDE).filter(it -> settings.get(it) != it.defaultValue()).forEach(knobs::add);
    if (!knobs.contains(SWING) || !problem.isFree(SIZE_MODE)) {
      return within(cells).fit(settings, knobs);
    }
    // Only under Swing do the two Size Modes differ: Gate follows each step's own length.
    Settings timed = settings.with(SIZE, 1000 * problem.sizeSeconds(settings)).with(SIZE_MODE, 0);
    GaussNewton fit = within(cells);
    return fit.lowest(Stream.of(settings, timed).distinct().map(it -> fit.fit(it, knobs)).toList());
  }

  private boolean fills(Settings settings) {
    return problem.sizeSeconds(settings) > FILLED * problem.intervalSeconds(settings);
  }

  private List<Settings> withCrossFades(Settings settings) {
    Stream<Settings> faded =
        DoubleStream.of(CROSS_FADES)
            .mapToObj(gate -> new Window(gate, 2 - 2 / gate, 0).applyTo(settings, problem));
    return Stream.concat(Stream.of(settings), faded).toList();
  }

  /** The length of grain at which the steps that depend on it come into phase. */
  private Settings exactLength(Settings settings, List<LaneSearch.Reading> readings) {
    Parameter knob = settings.isOn(SIZE_MODE) ? GATE : SIZE;
    List<Grid.Cell> cells = new ArrayList<>(sure(settings, readings, true));
    cells.removeAll(sure(settings, readings, false));
    if (cells.isEmpty() || !problem.isFree(knob)) {
      return settings;
    }
    Grid grid = Grid.of(problem, settings);
    List<StepCorrelator.Probe> probes = cells.stream().map(correlator::probe).toList();
    float[] explained = new float[2 * LENGTH_STEPS + 1];
    for (int i = 0; i < explained.length; i++) {
      Settings tried =
          settings.with(knob, settings.get(knob) * (1 + (i - LENGTH_STEPS) * LENGTH_STEP));
      ReadHead head = new ReadHead(problem, tried, grid);
      for (StepCorrelator.Probe probe : probes) {
        Step step = readings.get(grid.place(probe.cell().ordinal(), readings.size())).best();
        explained[i] += (float) probe.match(head, step).beyondDry();
      }
    }
    int peak = Signals.argMax(explained, 1, explained.length - 1);
    double steps =
        peak
            - LENGTH_STEPS
            + Signals.vertex(explained[peak - 1], explained[peak], explained[peak + 1]);
    return settings.with(knob, settings.get(knob) * (1 + steps * LENGTH_STEP));
  }

  /** A grain that rings on over a rest first looks like two steps, the second one quieter. */
  private Levels.Levelled tied(Settings settings, Levels.Levelled levelled, double loss) {
    Levels.Levelled best = levelled;
    double lowest = loss;
    for (Window window : TIED) {
      Levels.Levelled next = levels.fit(window.applyTo(settings, problem));
      double left = residual.loss(next.settings());
      best = left < lowest ? next : best;
      lowest = Math.min(left, lowest);
    }
    return best.equals(levelled) ? best : levels.fit(overall().fit(best.settings(), WINDOW));
  }

  private Settings polished(Settings settings) {
    Grid grid = Grid.of(problem, settings);
    ReadHead head = new ReadHead(problem, settings, grid);
    Pattern pattern = Problem.patternOf(settings);
    boolean sized =
        grid.cells().stream()
            .anyMatch(
                it ->
                    head.dependsOnSize(
                        it, pattern.step(grid.place(it.ordinal(), pattern.length()))));
    List<Parameter> knobs = new ArrayList<>(sized ? List.of(SHAPE, TILT) : WINDOW);
    Stream.of(FEEDBACK, GLIDE).filter(settings::isOn).forEach(knobs::add);
    knobs.addAll(List.of(CUTOFF, RESONANCE));
    return overall().fit(settings, knobs);
  }

  private GaussNewton within(List<Grid.Cell> cells) {
    return GaussNewton.within(cells, problem, job, residual);
  }

  private GaussNewton overall() {
    return GaussNewton.overall(problem, job, residual);
  }
}
