package org.mnml.sound;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.mnml.sound.lazy.Block;
import org.mnml.sound.lazy.Source;

/** Test signals and measurements. */
public final class Signals {
  private Signals() {}

  /** A source whose frame n is n + 1, and which counts the frames that it has computed. */
  public static final class Ramp extends Source {
    public final AtomicLong computedFrames = new AtomicLong();

    public Ramp(long frames) {
      super(1, 48_000, frames);
    }

    @Override
    protected Block compute(long from, int count) {
      computedFrames.addAndGet(count);
      Block block = new Block(1, count);
      for (int i = 0; i < count; i++) {
        block.channel(0)[i] = (float) (from + i + 1);
      }
      return block;
    }
  }

  /** One half-scale sine a channel. */
  public static Audio tones(double sampleRate, int frames, double... hz) {
    float[][] channels = new float[hz.length][frames];
    for (int c = 0; c < hz.length; c++) {
      for (int i = 0; i < frames; i++) {
        channels[c][i] = (float) (0.5 * Math.sin(2 * Math.PI * hz[c] * i / sampleRate));
      }
    }
    return new Audio(channels, sampleRate);
  }

  /**
   * The amplitude of the component at a frequency that fits the samples a whole number of times.
   */
  public static double amplitude(float[] samples, double hz, double sampleRate) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < samples.length; i++) {
      re += samples[i] * Math.cos(2 * Math.PI * hz * i / sampleRate);
      im += samples[i] * Math.sin(2 * Math.PI * hz * i / sampleRate);
    }
    return 2 * Math.hypot(re, im) / samples.length;
  }

  /** The largest difference, in dB from full scale. */
  public static double differenceDb(float[] a, float[] b) {
    double largest = a.length == b.length ? 0 : 1;
    for (int i = 0; i < Math.min(a.length, b.length); i++) {
      largest = Math.max(largest, Math.abs(a[i] - b[i]));
    }
    return 20 * Math.log10(largest);
  }

  /** The middle half, clear of a filter's or a codec's edges. */
  public static float[] middle(float[] samples) {
    return Arrays.copyOfRange(samples, samples.length / 4, samples.length * 3 / 4);
  }
}
