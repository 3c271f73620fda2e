package org.mnml.engine;

import static org.mnml.engine.Rig.RATE;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.mnml.sound.Playable;

/** Test inputs, at the rig's rate. */
final class Signals {
  /** A ramp rises by this much a frame, so an output sample tells which frame was read. */
  static final double RAMP_STEP = 0x1p-22;

  private Signals() {}

  static float[] of(double seconds, IntToDoubleFunction sample) {
    float[] signal = new float[(int) Math.round(seconds * RATE)];
    for (int i = 0; i < signal.length; i++) {
      signal[i] = (float) sample.applyAsDouble(i);
    }
    return signal;
  }

  static float[] level(double seconds) {
    return of(seconds, i -> 0.5);
  }

  static float[] silence(double seconds) {
    return of(seconds, i -> 0);
  }

  static float[] sine(double hertz, double seconds) {
    return of(seconds, i -> 0.5 * Math.sin(2 * Math.PI * hertz * i / RATE));
  }

  static float[] noise(double seconds) {
    Random random = new Random(1);
    return of(seconds, i -> random.nextDouble(-0.25, 0.25));
  }

  static float[] ramp(double seconds) {
    return of(seconds, i -> i * RAMP_STEP);
  }

  /** How far behind this frame the read head was, given a ramp as input. */
  static double distanceBack(float[] out, int frame) {
    return frame - out[frame] / RAMP_STEP;
  }

  static float[] join(float[] first, float[] second) {
    float[] both = java.util.Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  /** A sample of which only the frames before {@code ready} are finished. */
  static Playable sample(float[] frames, double rate, int ready) {
    return new Playable() {
      @Override
      public long frames() {
        return frames.length;
      }

      @Override
      public double sampleRate() {
        return rate;
      }

      @Override
      public void aim(long frame) {}

      @Override
      public boolean isReady(long fromFrame, long count) {
        return fromFrame + count <= ready;
      }

      @Override
      public void read(
          long fromFrame, int count, float[] left, float[] right, int offset, boolean wait) {
        for (int i = 0; i < count; i++) {
          left[offset + i] = wait || fromFrame + i < ready ? frames[(int) fromFrame + i] : 0;
          right[offset + i] = left[offset + i];
        }
      }
    };
  }

  static Playable sample(float[] frames, double rate) {
    return sample(frames, rate, frames.length);
  }
}
