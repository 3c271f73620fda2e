package org.mnml.learn.signal;

/**
 * One linear weighting for a target and for whatever is compared with it: a filter that flattens
 * the target's spectrum within a band, then a gain that flattens its level.
 */
public final class Emphasis {
  private static final int ORDER = 12;
  private static final int FRAME = 512;
  private static final int LOW_PASS_RADIUS = 14;
  private static final double LEVEL_SECONDS = 0.1;

  /** A band that holds nothing but added noise is kept this far below those that hold sound. */
  private static final double NOISE_MARGIN = 40;

  private static final double HIGHEST_FLOOR = 0.2;

  /** Moments below this share of the sounding level are raised no further. */
  private static final double QUIET = 0.1;

  /** In samples: each end is silent for this long, and then fades in for as long again. */
  private static final double EDGE = 48;

  /** The spectrum beyond the band is held at its mean over this many bins each way. */
  private static final int EDGE_BINS = 8;

  private final float[] taps;
  private final float[] gains;
  private final float[] target;

  /**
   * @param band the highest frequency that counts, in cycles a sample
   * @param floor the share of the mean spectral power below which a frequency is raised no further
   */
  public Emphasis(Track target, double band, double floor) {
    float[] lowPass = Fir.lowPass(band, LOW_PASS_RADIUS, 0);
    taps = new float[lowPass.length + ORDER];
    Fir.apply(lowPass, predictionError(autocorrelation(target.samples(), band, floor)), 0, taps);
    float[] filtered = new float[target.length()];
    Fir.apply(target.samples(), taps, LOW_PASS_RADIUS, filtered);
    gains = Signals.localPower(filtered, (int) (LEVEL_SECONDS * target.rate()));
    // Against the level while it sounds, or the gaps of a sparse target would outweigh its grains.
    double quiet =
        QUIET * Signals.energy(gains) / (gains.length * Signals.mean(gains) + Signals.TINY)
            + Signals.TINY;
    for (int i = 0; i < gains.length; i++) {
      // The ends fade, because a cut there is a click that only one of two signals may have.
      double fade = Math.clamp(Math.min(i, gains.length - 1 - i) / EDGE - 1, 0, 1);
      gains[i] = (float) (fade / Math.sqrt(gains[i] + quiet));
    }
    this.target = apply(target.samples());
  }

  /** The weighted target. */
  public float[] target() {
    return target;
  }

  public float[] apply(float[] signal) {
    float[] out = new float[gains.length];
    apply(signal, out);
    return out;
  }

  public void apply(float[] signal, float[] out) {
    Fir.apply(signal, taps, LOW_PASS_RADIUS, out);
    for (int i = 0; i < out.length; i++) {
      out[i] *= gains[i];
    }
  }

  private static double[] autocorrelation(float[] signal, double band, double floor) {
    float[] sum = Fft.summedPower(signal, FRAME);
    int edge = (int) (band * FRAME);
    double aboveNoise = Math.min(NOISE_MARGIN * NoiseFloor.of(signal, band).share(), HIGHEST_FLOOR);
    double added = Math.max(floor, aboveNoise) * Signals.mean(sum) + Signals.TINY;
    float beyond = Signals.smooth(sum, EDGE_BINS)[edge - EDGE_BINS];
    double[] lags = new double[ORDER + 1];
    for (int bin = 0; bin < sum.length; bin++) {
      double level = added + (bin < edge ? sum[Math.max(1, bin)] : beyond);
      for (int lag = 0; lag <= ORDER; lag++) {
        lags[lag] += (bin == 0 ? 0.5 : 1) * level * Math.cos(2 * Math.PI * bin * lag / FRAME);
      }
    }
    return lags;
  }

  /** The Levinson-Durbin recursion. */
  private static float[] predictionError(double[] lags) {
    double[] filter = new double[ORDER + 1];
    filter[0] = 1;
    double error = lags[0];
    for (int order = 1; order <= ORDER; order++) {
      double reflection = 0;
      for (int i = 0; i < order; i++) {
        reflection -= filter[i] * lags[order - i] / error;
      }
      double[] before = filter.clone();
      for (int i = 1; i <= order; i++) {
        filter[i] += reflection * before[order - i];
      }
      error *= 1 - reflection * reflection;
    }
    float[] taps = new float[filter.length];
    for (int i = 0; i < taps.length; i++) {
      taps[i] = (float) filter[i];
    }
    return taps;
  }
}
