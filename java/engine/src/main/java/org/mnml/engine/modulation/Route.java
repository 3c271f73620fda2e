package org.mnml.engine.modulation;

import org.mnml.engine.limit.Limits;
import org.mnml.engine.param.Parameter;

/**
 * Moves a continuous parameter by amount × source.
 *
 * @param amount -100 to 100, in per cent of the knob's whole travel
 */
public record Route(ModSource source, Parameter target, double amount) {
  public static final int MAX_AMOUNT = 100;

  public Route {
    if (!target.isContinuous()) {
      throw new IllegalArgumentException(
          "a route cannot move " + target.key() + ", which goes in steps");
    }
    amount = Limits.checked("a route's amount", amount, -MAX_AMOUNT, MAX_AMOUNT);
  }

  public Route withAmount(double value) {
    return new Route(source, target, value);
  }
}
