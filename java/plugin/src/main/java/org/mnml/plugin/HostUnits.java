package org.mnml.plugin;

import org.mnml.engine.param.Parameter;

/** A value as a host has it: 0 to 1 for a continuous parameter, and the step for any other. */
public final class HostUnits {
  private HostUnits() {}

  public static double fromPlain(Parameter parameter, double plain) {
    return parameter.isContinuous()
        ? parameter.toNormal(plain)
        : parameter.clamp(plain) - parameter.min();
  }

  public static double toPlain(Parameter parameter, double value) {
    return parameter.isContinuous()
        ? parameter.fromNormal(value)
        : parameter.clamp(value + parameter.min());
  }
}
