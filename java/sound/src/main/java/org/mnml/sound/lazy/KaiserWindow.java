package org.mnml.sound.lazy;

/** The window of a low-pass filter. A larger beta buys a deeper stop band with a wider slope. */
public final class KaiserWindow {
  private final double beta;
  private final double centre;

  public KaiserWindow(double beta) {
    this.beta = beta;
    centre = bessel(beta);
  }

  /** The window from its centre, 0, to its edge, 1. */
  public double at(double place) {
    return bessel(beta * Math.sqrt(1 - place * place)) / centre;
  }

  /** The modified Bessel function of order zero. */
  private static double bessel(double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-10 * sum; k++) {
      term *= x * x / (4.0 * k * k);
      sum += term;
    }
    return sum;
  }
}
