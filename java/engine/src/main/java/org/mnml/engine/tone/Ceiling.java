package org.mnml.engine.tone;

import org.mnml.engine.source.Samples;
import org.mnml.sound.AudioThread;

/**
 * Protects speakers. Hundreds of evenly spaced grains form a comb whose teeth can raise a steady
 * tone by 20 dB or more, so the wet signal is held to +6 dBFS, or to the input if that is louder.
 */
@AudioThread
public final class Ceiling {
  private static final float LIMIT = 2;
  private static final double RELEASE_SECONDS = 0.05;

  private final float decay;
  private float reduction;

  public Ceiling(double sampleRate) {
    decay = (float) Math.exp(-1 / (RELEASE_SECONDS * sampleRate));
  }

  public void reset() {
    reduction = 0;
  }

  public boolean isActing() {
    return reduction != 0;
  }

  public void process(float[] left, float[] right, float[] dryLeft, float[] dryRight, int frames) {
    if (reduction == 0 && !Samples.exceeds(left, right, frames, LIMIT)) {
      return;
    }
    for (int i = 0; i < frames; i++) {
      if (reduction != 0 || Math.abs(left[i]) > LIMIT || Math.abs(right[i]) > LIMIT) {
        float peak = Math.max(Math.abs(left[i]), Math.abs(right[i]));
        float allowed = Math.max(LIMIT, Math.max(Math.abs(dryLeft[i]), Math.abs(dryRight[i])));
        float gain = Math.min(1 - reduction, allowed / Math.max(peak, allowed));
        left[i] *= gain;
        right[i] *= gain;
        reduction = gain > 0.9999f ? 0 : (1 - gain) * decay;
      }
    }
  }
}
