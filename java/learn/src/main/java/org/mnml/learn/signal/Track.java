package org.mnml.learn.signal;

/** A mono signal and its rate. Nobody writes to the samples. */
public final class Track {
  private final float[] samples;
  private final double rate;

  public Track(float[] samples, double rate) {
    this.samples = samples;
    this.rate = rate;
  }

  public float[] samples() {
    return samples;
  }

  public double rate() {
    return rate;
  }

  public int length() {
    return samples.length;
  }

  public double seconds() {
    return samples.length / rate;
  }

  /** Halves the rate until it is the nearest to the one wanted. */
  public Track near(double wantedRate) {
    return rate > wantedRate * Math.sqrt(2)
        ? new Track(Fir.halve(samples), rate / 2).near(wantedRate)
        : this;
  }
}
