package org.mnml.learn.job;

import java.util.List;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;

/** When two settings are different answers, rather than one answer measured twice. */
public final class Tolerance {
  // About what a listener can tell, and what the benchmark counts as recovered.
  private static final double SEMITONES = 0.1;
  private static final double INTERVAL_RATIO = 1.02;
  private static final double SIZE_RATIO = 1.1;
  private static final double DELAY_SHARE = 0.05;

  /** The share of its travel for any other knob. */
  private static final double TRAVEL = 0.1;

  private static final double SPEED_POINTS = 2;
  private static final double DELAY_MILLISECONDS = 2;

  private Tolerance() {}

  /** A value just far enough above (1) or below (-1) another to be a different answer. */
  public static double away(Parameter parameter, double value, int direction) {
    return switch (parameter) {
      case PITCH -> value + SEMITONES * direction;
      case INTERVAL -> value * Math.pow(INTERVAL_RATIO, direction);
      case SIZE, GATE -> value * Math.pow(SIZE_RATIO, direction);
      case SPEED -> value + SPEED_POINTS * direction;
      case DELAY -> value + (DELAY_MILLISECONDS + DELAY_SHARE * value) * direction;
      default ->
          parameter.isContinuous()
              ? parameter.fromNormal(
                  Math.clamp(parameter.toNormal(value) + TRAVEL * direction, 0, 1))
              : value + 0.5 * direction;
    };
  }

  /** The parameters that are heard in both settings and differ between them. */
  public static List<Parameter> differences(Settings a, Settings b) {
    return Parameter.ALL.stream()
        .filter(parameter -> a.hasEffect(parameter) && b.hasEffect(parameter))
        .filter(
            parameter ->
                b.get(parameter) > away(parameter, a.get(parameter), 1)
                    || b.get(parameter) < away(parameter, a.get(parameter), -1))
        .toList();
  }
}
