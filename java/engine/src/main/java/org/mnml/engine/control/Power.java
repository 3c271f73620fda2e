package org.mnml.engine.control;

import org.mnml.sound.AudioThread;

/** Powers of one base. It remembers the last, since a control seldom moves and pow is slow. */
@AudioThread
public final class Power {
  private final double base;
  private double lastExponent;
  private double last = 1;

  public Power(double base) {
    this.base = base;
  }

  public double of(double exponent) {
    if (exponent != lastExponent) {
      lastExponent = exponent;
      last = Math.pow(base, exponent);
    }
    return last;
  }
}
