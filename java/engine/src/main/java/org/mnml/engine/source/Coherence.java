package org.mnml.engine.source;

import java.util.Arrays;
import org.mnml.sound.AudioThread;

/**
 * How much of a sound's power survives averaging over 1, 2, 4, … frames. Grains whose read heads
 * are scattered over a width add up as that average does: a bass note in phase, noise at random.
 */
@AudioThread
final class Coherence {
  private static final int LEVELS = 18;
  private static final double MEMORY_SECONDS = 2;
  private static final float LOUDEST = 4;

  private final double[] learningRate = new double[LEVELS];
  private final double[] power = new double[LEVELS];
  private final double[] weight = new double[LEVELS];
  private final double[] firstHalf = new double[LEVELS];
  private int count;

  Coherence(double sampleRate) {
    for (int level = 0; level < LEVELS; level++) {
      learningRate[level] = Math.min(0.25, (1 << level) / (MEMORY_SECONDS * sampleRate));
    }
  }

  void reset() {
    Arrays.fill(power, 0);
    Arrays.fill(weight, 0);
    count = 0;
  }

  void hear(float[] left, float[] right, int offset, int frames) {
    for (int i = offset; i < offset + frames; i++) {
      float sum = left[i] + right[i];
      if (sum != 0) {
        add(Math.abs(sum) < LOUDEST ? sum : Math.copySign(LOUDEST, sum));
      }
    }
  }

  /** Each level averages pairs from the one below, as a binary counter carries. */
  private void add(double sample) {
    double mean = sample;
    int carries = count++;
    for (int level = 0; level < LEVELS; level++, carries >>= 1) {
      power[level] += learningRate[level] * (mean * mean - power[level]);
      weight[level] += learningRate[level] * (1 - weight[level]);
      if ((carries & 1) == 0) {
        firstHalf[level] = mean;
        return;
      }
      mean = (mean + firstHalf[level]) / 2;
    }
  }

  double over(double frames) {
    double width = 1 + frames;
    int level = Math.getExponent(width);
    double lower = share(level);
    return lower + (share(level + 1) - lower) * (width / Math.scalb(1.0, level) - 1);
  }

  /**
   * Beyond what has been heard, the sound is taken to be like noise: half survives each doubling.
   */
  private double share(int level) {
    int known = Math.min(level, LEVELS - 1);
    while (known > 0 && weight[known] == 0) {
      known--;
    }
    double share = known == 0 ? 1 : power[known] * weight[0] / (weight[known] * power[0]);
    return Math.scalb(Math.min(1, share), known - level);
  }
}
