package org.mnml.learn.signal;

import org.mnml.sound.Audio;

/** Arithmetic on mono signals. Outside its array a signal is silent. */
public final class Signals {
  private Signals() {}

  public static float[] mid(Audio audio) {
    float[] left = audio.left();
    float[] right = audio.right();
    float[] mid = new float[left.length];
    for (int i = 0; i < mid.length; i++) {
      mid[i] = 0.5f * (left[i] + right[i]);
    }
    return mid;
  }

  public static float[] hann(int length) {
    float[] window = new float[length];
    for (int i = 0; i < length; i++) {
      window[i] = (float) (0.5 - 0.5 * Math.cos(2 * Math.PI * (i + 0.5) / length));
    }
    return window;
  }

  public static int nearestPowerOfTwo(double value) {
    return 1 << Math.max(0, Math.round(Math.log(value) / Math.log(2)));
  }
}
