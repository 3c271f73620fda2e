package org.mnml.learn.texture;

import static org.mnml.engine.param.Parameter.*;
import static org.mnml.engine.param.Parameter.CUTOFF;
import static org.mnml.engine.param.Parameter.DIVISION;
import static org.mnml.engine.param.Parameter.FILTER;
import static org.mnml.engine.param.Parameter.GATE;
import static org.mnml.engine.param.Parameter.INTERVAL;
import static org.mnml.engine.param.Parameter.JITTER;
import static org.mnml.engine.param.Parameter.PITCH;
import static org.mnml.engine.param.Parameter.RESONANCE;
import static org.mnml.engine.param.Parameter.SHAPE;
import static org.mnml.engine.param.Parameter.SIZE;
import static org.mnml.engine.param.Parameter.SPEED;
import static org.mnml.engine.param.Parameter.SPRAY;
import static org.mnml.engine.param.Parameter.STRETCH;
import static org.mnml.engine.param.Parameter.TIMING;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Choices;
import org.mnml.engine.param.Parameter;
import org.mnml.learn.job.Clues;
import org.mnml.learn.job.Problem;

/** Where a texture search starts, and the long jumps and switches that CMA-ES would not make. */
final class Variations {
  /** As shares of a knob's travel: the moves of a time, and the places of any other knob. */
  private static final double[] TIME_MOVES = {-0.12, -0.05, 0.05, 0.12};

  private static final double[] PLACES = {0.3, 0.7};

  /** A Division is tried if its step is within this ratio of the Interval. */
  private static final double NEAR_STEP = 2.2;

  // The plain starts: sizes in milliseconds, overlaps in grains, and the rest as their knobs have
  // it.
  private static final double[] SIZES = {15, 60, 250, 800};
  private static final double[] OVERLAPS = {0.5, 2, 6};
  private static final double SOFT_SHAPE = 80;
  private static final double CLOUD_JITTER = 60;
  private static final double CLOUD_SPRAY = 200;

  // Where the jumps land, in semitones, hertz and per cent.
  private static final double[] PITCHES = {-30, -24, -17, -12, -5, 0, 5, 12, 17, 24, 30};
  private static final double[] LOW_PASSES = {150, 500, 1500, 5000};
  private static final double[] BAND_PASSES = {200, 800, 2500, 8000};
  private static final double[] HIGH_PASSES = {100, 400, 1500, 5000};
  private static final double CRAWL_SPEED = 10;
  private static final double HALF_SPEED = 50;

  private final Problem problem;
  private final Clues clues;

  Variations(Problem problem, Clues clues) {
    this.problem = problem;
    this.clues = clues;
  }

  /** The settings as they are, the request's starts, and chops and clouds of several sizes. */
  List<Settings> starts() {
    List<Settings> starts = new ArrayList<>(problem.request().starts());
    Settings free = problem.neutral().with(TIMING, 0).with(SHAPE, SOFT_SHAPE);
    for (double size : SIZES) {
      for (double overlap : OVERLAPS) {
        Settings steady = problem.withSize(free.with(INTERVAL, size / overlap), size / 1000);
        starts.add(steady);
        starts.add(steady.with(JITTER, CLOUD_JITTER).with(SPRAY, CLOUD_SPRAY));
      }
    }
    if (clues.pitchHeard()) {
      starts.replaceAll(it -> it.with(PITCH, pitches().getFirst()));
    }
    starts.addAll(clues.settings());
    starts.add(problem.base());
    return starts;
  }

  /** Each gives the alternatives to some settings along one line, the weightiest first. */
  List<Function<Settings, List<Settings>>> jumps() {
    List<Function<Settings, List<Settings>>> jumps = new ArrayList<>();
    jumps.add(this::transposed);
    jumps.add(this::filtered);
    jumps.add(this::timed);
    jumps.add(this::stretched);
    for (Parameter parameter : problem.free()) {
      if (!List.of(PITCH, FILTER, CUTOFF, TIMING, DIVISION, STRETCH, SPEED).contains(parameter)) {
        jumps.add(from -> along(from, parameter));
      }
    }
    return jumps;
  }

  private List<Double> pitches() {
    return clues.pitches().stream().map(pitch -> Math.rint(100 * pitch) / 100).toList();
  }

  private List<Settings> transposed(Settings from) {
    List<Double> pitches = new ArrayList<>(pitches());
    if (!clues.pitchHeard()) {
      DoubleStream.of(PITCHES).forEach(pitches::add);
    }
    return pitches.stream().map(pitch -> from.with(PITCH, pitch)).toList();
  }

  private static List<Settings> filteredAt(Settings from, int type, double... cutoffs) {
    return DoubleStream.of(cutoffs)
        .mapToObj(hertz -> from.with(FILTER, type).with(CUTOFF, hertz).with(RESONANCE, 0))
        .toList();
  }

  private List<Settings> filtered(Settings from) {
    List<Settings> all = new ArrayList<>(List.of(from.with(FILTER, 0)));
    all.addAll(filteredAt(from, Choices.FILTER_LOW, LOW_PASSES));
    all.addAll(filteredAt(from, Choices.FILTER_BAND, BAND_PASSES));
    all.addAll(filteredAt(from, Choices.FILTER_HIGH, HIGH_PASSES));
    return all;
  }

  private List<Settings> timed(Settings from) {
    double interval = problem.intervalSeconds(from);
    List<Settings> all =
        new ArrayList<>(List.of(from.with(TIMING, 0).with(INTERVAL, 1000 * interval)));
    for (int division : problem.divisions()) {
      double ratio = problem.stepSeconds(division) / interval;
      if (!problem.isFree(TIMING) || (ratio > 1 / NEAR_STEP && ratio < NEAR_STEP)) {
        all.add(from.with(TIMING, 1).with(DIVISION, division));
      }
    }
    return all;
  }

  private List<Settings> stretched(Settings from) {
    return List.of(
        from.with(STRETCH, 0),
        from.with(STRETCH, 1).with(SPEED, CRAWL_SPEED),
        from.with(STRETCH, 1).with(SPEED, HALF_SPEED));
  }

  private static List<Settings> along(Settings from, Parameter parameter) {
    if (!parameter.isContinuous()) {
      return IntStream.rangeClosed(0, (int) parameter.max())
          .mapToObj(choice -> from.with(parameter, choice))
          .toList();
    }
    double normal = parameter.toNormal(from.get(parameter));
    DoubleStream normals =
        parameter == INTERVAL || parameter == SIZE || parameter == GATE
            ? DoubleStream.of(TIME_MOVES).map(step -> Math.clamp(normal + step, 0, 1))
            : DoubleStream.concat(
                DoubleStream.of(parameter.toNormal(parameter.defaultValue())),
                DoubleStream.of(PLACES));
    return normals
        .mapToObj(it -> from.with(parameter, Math.rint(10 * parameter.fromNormal(it)) / 10))
        .toList();
  }
}
