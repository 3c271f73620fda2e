package org.mnml.engine.control;

import java.util.Arrays;
import org.mnml.engine.param.Choices;
import org.mnml.engine.param.Parameter;
import org.mnml.sound.AudioThread;

/** Stored values, and the sounding values that modulation makes of them without changing them. */
@AudioThread
public final class Controls {
  static final int ROUTES = 3;
  static final int NO_TARGET = -1;

  private final int count = Parameter.ALL.size();
  private final double[] stored = new double[count];
  private final double[] storedNormal = new double[count];
  private final double[] hostOffset = new double[count];
  private final double[] sounding = new double[count];
  private final int[] routeTarget = new int[ROUTES];
  private final double[] routeOffset = new double[ROUTES];
  private final double[] routeReach = new double[ROUTES];

  public Controls() {
    Arrays.fill(routeTarget, NO_TARGET);
    for (Parameter parameter : Parameter.ALL) {
      set(parameter, parameter.defaultValue());
    }
  }

  public void set(Parameter parameter, double plain) {
    int id = parameter.id();
    stored[id] = parameter.clamp(plain);
    storedNormal[id] = parameter.toNormal(plain);
    refresh(id);
  }

  /** The host's modulation, as a share of the range. Choices cannot be modulated. */
  public void modulate(Parameter parameter, double offset) {
    hostOffset[parameter.id()] = parameter.isContinuous() && Double.isFinite(offset) ? offset : 0;
    refresh(parameter.id());
  }

  /** One modulator's present offset, and the farthest that it can go either way. */
  void route(int route, int target, double offset, double reach) {
    int oldTarget = routeTarget[route];
    if (target == NO_TARGET && oldTarget == NO_TARGET) {
      return;
    }
    routeTarget[route] = target;
    routeOffset[route] = offset;
    routeReach[route] = reach;
    if (oldTarget != target && oldTarget != NO_TARGET) {
      refresh(oldTarget);
    }
    if (target != NO_TARGET) {
      refresh(target);
    }
  }

  private void refresh(int id) {
    double offset = hostOffset[id] + sumFor(id, routeOffset);
    sounding[id] =
        offset == 0 ? stored[id] : Parameter.ALL.get(id).fromNormal(storedNormal[id] + offset);
  }

  private double sumFor(int id, double[] byRoute) {
    double sum = 0;
    for (int route = 0; route < ROUTES; route++) {
      sum += routeTarget[route] == id ? byRoute[route] : 0;
    }
    return sum;
  }

  public double get(Parameter parameter) {
    return sounding[parameter.id()];
  }

  /** A percentage as a fraction. */
  public double share(Parameter parameter) {
    return get(parameter) / 100;
  }

  /** A time in seconds. */
  public double seconds(Parameter parameter) {
    return get(parameter) / 1000;
  }

  public int choice(Parameter parameter) {
    return (int) get(parameter);
  }

  /** Whether a switch is On, or a choice is anything but its first. */
  public boolean isOn(Parameter parameter) {
    return choice(parameter) != Choices.OFF;
  }

  public boolean isModulated(Parameter parameter) {
    return sumFor(parameter.id(), routeReach) > 0;
  }

  /** The highest value that the LFOs and follower can take it to. */
  public double highest(Parameter parameter) {
    return extreme(parameter, 1);
  }

  /** The lowest value that the LFOs and follower can take it to. */
  public double lowest(Parameter parameter) {
    return extreme(parameter, -1);
  }

  private double extreme(Parameter parameter, int direction) {
    int id = parameter.id();
    double reach = sumFor(id, routeReach);
    return reach == 0
        ? sounding[id]
        : parameter.fromNormal(storedNormal[id] + hostOffset[id] + direction * reach);
  }

  public void copyTo(double[] values) {
    System.arraycopy(sounding, 0, values, 0, count);
  }
}
