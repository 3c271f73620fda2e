package org.mnml.learn.signal;

/** A compressed magnitude spectrogram, to compare sounds moment by moment whatever their phase. */
public final class Magnitudes {
  /** About 23 ms at the rate at which sounds are compared. */
  private static final int FRAME = 256;

  private static final int BINS = FRAME / 2;

  private final float[] values;

  public Magnitudes(float[] signal) {
    float[] window = Signals.hann(FRAME);
    float[] scratch = new float[FRAME];
    float[] power = new float[BINS];
    int frames = Math.ceilDiv(signal.length, FRAME);
    values = new float[frames * BINS];
    for (int frame = 0; frame < frames; frame++) {
      Fft.power(signal, frame * FRAME, window, scratch, power);
      for (int bin = 0; bin < BINS; bin++) {
        values[frame * BINS + bin] = (float) Math.sqrt(Math.sqrt(power[bin]));
      }
    }
  }

  /** From -1 to 1, with a sound of the same length. */
  public double correlation(float[] signal) {
    return Signals.correlation(values, new Magnitudes(signal).values);
  }
}
