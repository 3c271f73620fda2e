package org.mnml.learn.job;

import java.util.List;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;

/** When two settings are different answers, rather than one answer measured twice. */
public final class Tolerance {
  private Tolerance() {}

  /** A value just far enough above (1) or below (-1) another to be a different answer. */
  public static double away(Parameter parameter, double value, int direction) {
    return switch (parameter) {
      case PITCH -> value + 0.1 * direction;
      case INTERVAL -> value * Math.pow(1.02, direction);
      case SIZE, GATE -> value * Math.pow(1.1, direction);
      case SPEED -> value + 2 * direction;
      case DELAY -> value + (2 + 0.05 * value) * direction;
      default ->
          parameter.isContinuous()
              ? parameter.fromNormal(Math.clamp(parameter.toNormal(value) + 0.1 * direction, 0, 1))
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
