package org.mnml.learn.texture;

import org.mnml.learn.signal.Fft;
import org.mnml.learn.signal.Signals;

/** A signal's power over time in bands of about equal width to the ear. Thread-safe. */
final class Bands {
  static final int COUNT = 24;
  private static final double KNEE_HERTZ = 300;
  private static final double LOWEST_HERTZ = 25;

  private final float[] window;
  private final int[] edges = new int[COUNT + 1];

  Bands(double rate, double highestHertz, int frameLength) {
    window = Signals.hann(frameLength);
    double ratio = (highestHertz + KNEE_HERTZ) / (LOWEST_HERTZ + KNEE_HERTZ);
    for (int i = 0; i <= COUNT; i++) {
      double hertz = (LOWEST_HERTZ + KNEE_HERTZ) * Math.pow(ratio, i / (double) COUNT) - KNEE_HERTZ;
      edges[i] = Math.max(i == 0 ? 1 : edges[i - 1] + 1, (int) (hertz / rate * frameLength + 0.5));
    }
  }

  /** By band, then by frame. */
  float[][] powers(float[] signal, int hop) {
    int frames = Math.max(1, (signal.length - window.length) / hop + 1);
    float[][] powers = new float[COUNT][frames];
    float[] scratch = new float[window.length];
    float[] bins = new float[edges[COUNT]];
    for (int frame = 0; frame < frames; frame++) {
      Fft.power(signal, frame * hop, window, scratch, bins);
      for (int band = 0; band < COUNT; band++) {
        float sum = 0;
        for (int bin = edges[band]; bin < edges[band + 1]; bin++) {
          sum += bins[bin];
        }
        powers[band][frame] = sum;
      }
    }
    return powers;
  }

  /** Sums neighbouring bands. */
  static float[][] broaden(float[][] powers, int bandsEach) {
    float[][] broad = new float[COUNT / bandsEach][powers[0].length];
    for (int band = 0; band < COUNT; band++) {
      Signals.addScaled(powers[band], 1, broad[band / bandsEach]);
    }
    return broad;
  }
}
