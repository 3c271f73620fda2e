package org.mnml.sound;

import org.mnml.sound.lazy.Sound;
import org.mnml.sound.lazy.SoundReader;

/** A sample's waveform for drawing: the lowest and highest value of each column. */
public final class Overview {
  private final float[] lows;
  private final float[] highs;
  private final double seconds;

  private Overview(Sound sound, int columns) {
    lows = new float[columns];
    highs = new float[columns];
    seconds = sound.seconds();
    float[][] buffer = new float[sound.channels()][Sound.BLOCK_FRAMES];
    try (SoundReader reader = sound.reader()) {
      for (int column = 0; column < columns; column++) {
        long end = Math.ceilDiv(sound.frames() * (column + 1), columns);
        if (column > 0 && reader.position() == end) {
          // More columns than frames: the last frame spans this column too.
          lows[column] = lows[column - 1];
          highs[column] = highs[column - 1];
        }
        while (reader.position() < end) {
          int wanted = (int) Math.min(Sound.BLOCK_FRAMES, end - reader.position());
          widen(column, buffer, reader.read(buffer, wanted));
        }
      }
    }
  }

  /**
   * Reads the whole sample as edited, so call it on a worker thread. For the untrimmed waveform,
   * pass {@code spec.with(Edits.NONE)}.
   */
  public static Overview of(SampleSpec spec, int columns) {
    try (OpenSample open = OpenSample.streamed(spec.origin())) {
      return new Overview(open.edited(spec.edits()), columns);
    }
  }

  public int columns() {
    return lows.length;
  }

  /** The lowest value in a column, at most 0. */
  public float min(int column) {
    return lows[column];
  }

  /** The highest value in a column, at least 0. */
  public float max(int column) {
    return highs[column];
  }

  public double seconds() {
    return seconds;
  }

  private void widen(int column, float[][] buffer, int count) {
    float low = lows[column];
    float high = highs[column];
    for (float[] channel : buffer) {
      for (int i = 0; i < count; i++) {
        low = Math.min(low, channel[i]);
        high = Math.max(high, channel[i]);
      }
    }
    lows[column] = low;
    highs[column] = high;
  }
}
