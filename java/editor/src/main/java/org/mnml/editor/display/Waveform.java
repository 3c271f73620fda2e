package org.mnml.editor.display;

import java.util.Arrays;

/**
 * Columns that reach up and down from the middle, a body inside a peak, over a ground. A column's
 * pixels lie far apart in memory, so whole rows are written, from the edges inwards. Each row is
 * the last one but for the few columns that end in it.
 */
final class Waveform {
  private static final int NONE = -1;

  /** What lies behind each column, and beside the last. It is used up by {@link #paint}. */
  final int[] row;

  private final Ends peaks;
  private final Ends bodies;
  private final int halfHeight;

  /** For each row, counted from the middle, a linked list of the columns that end in it. */
  private static final class Ends {
    final int[] first;
    final int[] next;
    final int[] colors;
    final int[] covers;

    Ends(int width, int rows) {
      first = new int[rows + 1];
      next = new int[width];
      colors = new int[width];
      covers = new int[width];
      Arrays.fill(first, NONE);
    }

    void add(int x, float reach, int color) {
      int last = Math.min((int) reach, first.length - 2);
      next[x] = first[last];
      first[last] = x;
      colors[x] = color;
      covers[x] = Raster.weightOf(reach - last);
    }

    /** Fills the columns that ended in the row before, and softens those that end in this one. */
    void advance(int[] row, int distance) {
      for (int x = first[distance + 1]; x != NONE; x = next[x]) {
        row[x] = colors[x];
      }
      first[distance + 1] = NONE;
      for (int x = first[distance]; x != NONE; x = next[x]) {
        row[x] = Raster.mix(row[x], colors[x], covers[x]);
      }
    }
  }

  Waveform(int width, int height) {
    halfHeight = (height + 1) / 2;
    row = new int[width];
    peaks = new Ends(width, halfHeight);
    bodies = new Ends(width, halfHeight);
  }

  /** Reaches are in pixels, and the body's is no more than the peak's. */
  void add(int x, float peak, int peakColor, float body, int bodyColor) {
    peaks.add(x, peak, peakColor);
    bodies.add(x, body, bodyColor);
  }

  /** Paints every pixel of the raster, and forgets the columns. */
  void paint(Raster raster) {
    for (int y = 0; y < halfHeight; y++) {
      peaks.advance(row, halfHeight - 1 - y);
      bodies.advance(row, halfHeight - 1 - y);
      raster.setRow(y, row);
      raster.setRow(raster.height - 1 - y, row);
    }
    peaks.first[0] = NONE;
    bodies.first[0] = NONE;
  }
}
