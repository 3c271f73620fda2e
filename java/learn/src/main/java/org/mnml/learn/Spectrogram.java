package org.mnml.learn;

import org.mnml.learn.signal.Fft;
import org.mnml.learn.signal.Signals;
import org.mnml.sound.Audio;

/** A picture's worth of levels over time and logarithmic frequency. Immutable. */
public final class Spectrogram {
  public static final double LOWEST_HERTZ = 40;
  public static final double RANGE_DECIBELS = 80;
  private static final double HIGHEST_HERTZ = 20_000;
  private static final double WINDOW_SECONDS = 0.023;

  private final float[][] levels;
  private final double seconds;
  private final double highestHertz;

  private Spectrogram(float[][] levels, double seconds, double highestHertz) {
    this.levels = levels;
    this.seconds = seconds;
    this.highestHertz = highestHertz;
  }

  public static Spectrogram of(Audio audio, int columns, int rows) {
    float[] mono = Signals.mid(audio);
    int length = Signals.nearestPowerOfTwo(Math.max(16, WINDOW_SECONDS * audio.sampleRate()));
    float[] window = Signals.hann(length);
    double highest = Math.min(HIGHEST_HERTZ, audio.sampleRate() / 2);
    double lowestBin = LOWEST_HERTZ / audio.sampleRate() * 4 * length;
    double rowRatio = Math.pow(highest / LOWEST_HERTZ, 1.0 / rows);
    float[] scratch = new float[4 * length];
    float[] power = new float[2 * length];
    float[][] levels = new float[columns][rows];
    float loudest = Float.MIN_NORMAL;
    for (int column = 0; column < columns; column++) {
      int centre = (int) ((column + 0.5) * mono.length / columns);
      Fft.power(mono, centre - length / 2, window, scratch, power);
      double bin = lowestBin;
      for (int row = 0; row < rows; row++, bin *= rowRatio) {
        int last = Math.min(power.length - 1, (int) (bin * rowRatio));
        for (int i = Math.min(last, (int) Math.round(bin)); i <= last; i++) {
          levels[column][row] = Math.max(levels[column][row], power[i]);
        }
        loudest = Math.max(loudest, levels[column][row]);
      }
    }
    for (float[] column : levels) {
      for (int row = 0; row < rows; row++) {
        double decibels = 10 * Math.log10(column[row] / loudest);
        column[row] = (float) Math.max(0, 1 + decibels / RANGE_DECIBELS);
      }
    }
    return new Spectrogram(levels, audio.seconds(), highest);
  }

  public int columns() {
    return levels.length;
  }

  public int rows() {
    return levels[0].length;
  }

  /** 1 at the loudest point, 0 at {@link #RANGE_DECIBELS} below it. Row 0 is the lowest. */
  public float level(int column, int row) {
    return levels[column][row];
  }

  public double seconds() {
    return seconds;
  }

  public double highestHertz() {
    return highestHertz;
  }
}
