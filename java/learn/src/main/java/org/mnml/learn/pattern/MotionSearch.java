package org.mnml.learn.pattern;

import static org.mnml.engine.param.Parameter.DELAY;
import static org.mnml.engine.param.Parameter.DIVISION;
import static org.mnml.engine.param.Parameter.FILTER;
import static org.mnml.engine.param.Parameter.GLIDE;
import static org.mnml.engine.param.Parameter.PATTERN;
import static org.mnml.engine.param.Parameter.PITCH;
import static org.mnml.engine.param.Parameter.RETRIGGER;
import static org.mnml.engine.param.Parameter.REVERSE;
import static org.mnml.engine.param.Parameter.SPEED;
import static org.mnml.engine.param.Parameter.STRETCH;
import static org.mnml.engine.param.Parameter.TEMPO;
import static org.mnml.engine.param.Parameter.TIMING;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Division;
import org.mnml.engine.pattern.Step;
import org.mnml.learn.job.Job;
import org.mnml.learn.job.Problem;
import org.mnml.learn.signal.Signals;

/**
 * Finds what all the grains of a target do alike where few of them play the present: a shift, a
 * reversal, a stretch such as half-time, or a glide.
 */
final class MotionSearch {
  private static final int PROBES = 8;
  private static final int KEPT = 3;

  /** A motion must explain this share of what dry signal does not. */
  private static final double EVIDENT = 0.05;

  /** An echo is heard in at least this share of the steps, and a slice in fewer. */
  private static final double ECHOING = 0.4;

  /** Most grains last at least this share of their step. */
  private static final double PROBED_GATE = 0.6;

  private static final int WIDEST_SEMITONES = 24;
  private static final double[] SPEEDS = {0, 25, 50, 75, -100};
  private static final double[] TAPE_SPEEDS = {25, 50, 200 / 3.0, 75};

  /** Grains at tape speed join up on any grid, so they are tried on this one alone. */
  static final String TAPE_DIVISION = "1/16";

  private static final double SAME_SPEED = 0.01;

  /** In per cent. Motions that depend on the grain's length are tried at round values only. */
  private static final int COARSE_STEP = 5;

  /** In per cent of Glide at Gate 100. A grain's wave stays in phase over half of this. */
  private static final double GLIDE_STEP = 0.25;

  /** The steps, in beats, for which those costlier motions are tried. */
  private static final List<Double> USUAL_STEPS = List.of(4.0, 2.0, 1.0, 0.5, 0.25);

  /** A grain that starts an octave down and glides fully up ends at the input's own pitch. */
  private static final int SPIN_UP_SEMITONES = -12;

  private final Problem problem;
  private final StepCorrelator correlator;
  private final Job job;

  private record Rated(Settings settings, double share) {}

  MotionSearch(Problem problem, StepCorrelator correlator, Job job) {
    this.problem = problem;
    this.correlator = correlator;
    this.job = job;
  }

  /** The best few changes to some plain settings, each with a Division, best first. */
  List<Settings> from(Settings plain) {
    return job.map(divisions(), division -> best(plain.with(DIVISION, division))).stream()
        .filter(it -> it.share > EVIDENT)
        .sorted(Comparator.comparingDouble(Rated::share).reversed())
        .limit(KEPT)
        .map(Rated::settings)
        .toList();
  }

  /**
   * The settings at those of some Delays at which the input is heard through much of the target.
   */
  List<Settings> delayed(Settings plain, List<Double> delays) {
    Grid grid = Grid.of(problem, plain);
    List<StepCorrelator.Probe> probes = grid.cells().stream().map(correlator::probe).toList();
    List<Settings> heard = new ArrayList<>();
    for (double delay : delays) {
      ReadHead head = new ReadHead(problem, problem.withGate(plain, 1).with(DELAY, delay), grid);
      long steps =
          probes.stream()
              .filter(it -> it.match(head, Step.PLAIN).shareBeyondDry() > EVIDENT)
              .count();
      if (steps > ECHOING * probes.size()) {
        heard.add(plain.with(DELAY, delay));
      }
    }
    return heard;
  }

  /** The grids that a motion may be on: any if it is a tape's, and else the one it was found on. */
  List<Integer> divisionsFor(Settings motion) {
    return isTape(motion) ? problem.patternDivisions() : List.of((int) motion.get(DIVISION));
  }

  /** Whether grains read at the read point's own speed, and so join up as a slowed tape does. */
  static boolean isTape(Settings settings) {
    return settings.isOn(STRETCH)
        && Math.abs(100 * Math.pow(2, settings.get(PITCH) / 12) - settings.get(SPEED)) < SAME_SPEED;
  }

  /** Those of patterns, and a whole bar for a tape stop. */
  private List<Integer> divisions() {
    List<Integer> divisions = new ArrayList<>(problem.patternDivisions());
    if (problem.isFree(DIVISION)) {
      divisions.add(Division.ALL.indexOf(Division.ONE_BAR));
    }
    return divisions;
  }

  private Rated best(Settings plain) {
    Grid grid = Grid.of(problem, plain);
    List<Grid.Cell> cells = grid.cells();
    // An odd stride visits every part of the bar.
    int stride = (cells.size() / PROBES) | 1;
    List<StepCorrelator.Probe> probes =
        IntStream.range(0, cells.size())
            .filter(i -> i % stride == stride / 2)
            .mapToObj(i -> correlator.probe(cells.get(i)))
            .toList();
    Rated best = new Rated(plain, 0);
    for (Settings motion : motions(plain)) {
      job.checkpoint();
      ReadHead head = new ReadHead(problem, motion, grid);
      StepCorrelator.Match sum = StepCorrelator.Match.NONE;
      for (StepCorrelator.Probe probe : probes) {
        sum = sum.plus(probe.match(head, Step.PLAIN));
      }
      double share = sum.shareBeyondDry();
      best = share > best.share ? new Rated(motion, share) : best;
    }
    return best;
  }

  private List<Settings> motions(Settings plain) {
    Settings probed = problem.withGate(plain, PROBED_GATE);
    List<Settings> motions = new ArrayList<>();
    for (int pitch = -WIDEST_SEMITONES; pitch <= WIDEST_SEMITONES; pitch++) {
      motions.add(probed.with(PITCH, pitch).with(REVERSE, REVERSE.max()));
      motions.add(probed.with(PITCH, Math.min(pitch, -1)));
    }
    boolean isTapeGrid =
        plain.get(DIVISION) == DIVISION.parse(TAPE_DIVISION) || !problem.isFree(DIVISION);
    for (int retrigger = 0; retrigger <= RETRIGGER.max(); retrigger++) {
      Settings stretched = probed.with(STRETCH, 1).with(RETRIGGER, retrigger);
      DoubleStream.of(SPEEDS).forEach(speed -> motions.add(stretched.with(SPEED, speed)));
      DoubleStream.of(isTapeGrid ? TAPE_SPEEDS : new double[0])
          .forEach(
              speed ->
                  motions.add(
                      stretched.with(SPEED, speed).with(PITCH, 12 * Signals.octaves(speed / 100))));
    }
    for (Settings start : problem.request().starts()) {
      if (start.isOn(STRETCH) && start.isOn(TIMING) && start.get(DIVISION) == plain.get(DIVISION)) {
        motions.add(start.with(PATTERN, 0).with(FILTER, 0).with(TEMPO, plain.get(TEMPO)));
      }
    }
    if (USUAL_STEPS.contains(Problem.stepBeats(plain))) {
      addSized(plain, motions);
    }
    return motions.stream().map(problem::restrict).distinct().toList();
  }

  private void addSized(Settings plain, List<Settings> motions) {
    // A falling glide is heard only as its slope, so one length stands for all the shorter ones.
    for (double glide = GLIDE_STEP; glide <= 100; glide += GLIDE_STEP) {
      motions.add(problem.withGate(plain, 1).with(GLIDE, -glide));
      motions.add(problem.withGate(plain, glide / 100).with(GLIDE, -100));
    }
    List<Settings> sized = new ArrayList<>(List.of(plain));
    for (int gate = 4 * COARSE_STEP; gate <= 100; gate += COARSE_STEP) {
      sized.add(problem.withGate(plain, gate / 100.0));
    }
    for (Settings settings : sized) {
      for (int glide = -100; glide <= 100; glide += 2 * COARSE_STEP) {
        motions.add(settings.with(GLIDE, glide == 0 ? GLIDE.max() : glide));
      }
      motions.add(settings.with(GLIDE, GLIDE.max()).with(PITCH, SPIN_UP_SEMITONES));
      IntStream.rangeClosed(1, 12).forEach(pitch -> motions.add(settings.with(PITCH, pitch)));
    }
  }
}
