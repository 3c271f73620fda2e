package org.mnml.engine.kernel;

import java.util.Arrays;
import org.mnml.engine.source.Span;
import org.mnml.sound.AudioThread;

/**
 * Band-limited reading, for all of a chunk's grains that have it. Each frame is summed in {@link
 * #PARTS} parts, one a vector lane, and the parts are added up once, after the last grain. The
 * channels and the sums share one array, because each array takes two registers in the kernel's
 * loop.
 */
@AudioThread
public final class SincReader {
  /** A kernel adds the two halves of a table's group, and so makes this many sums of a channel. */
  static final int PARTS = SincTable.GROUP / 2;

  /** Where the right channel begins in {@link #work}, which starts with the span that is read. */
  static final int RIGHT = Span.CAPACITY + SincTable.MORE_TAPS;

  /** Where the sums begin: for each frame, the parts of the left and then of the right. */
  static final int SUMS = 2 * RIGHT;

  private final float[] work = new float[SUMS + 2 * PARTS * Run.MAX_FRAMES];

  private boolean isEmpty = true;

  /**
   * Adds a run, whose window and gains are left out for each frame's levels.
   *
   * @param spanFrames how many frames of the span it reads
   */
  public void add(
      Kernel kernel, Run run, Span span, int spanFrames, SincTable table, float[] levels) {
    System.arraycopy(span.left, span.offset, work, 0, spanFrames);
    System.arraycopy(span.right, span.offset, work, RIGHT, spanFrames);
    run.position += (1 - table.reach() - span.offset) * Run.ONE;
    kernel.sumTaps(run, table, work, levels);
    isEmpty = false;
  }

  /** Adds all the runs to an output, and forgets them. */
  public void drainInto(float[] left, float[] right, int frames) {
    if (!isEmpty) {
      isEmpty = true;
      for (int i = 0; i < frames; i++) {
        left[i] += sumOfParts(SUMS + 2 * PARTS * i);
        right[i] += sumOfParts(SUMS + 2 * PARTS * i + PARTS);
      }
      Arrays.fill(work, SUMS, SUMS + 2 * PARTS * frames, 0);
    }
  }

  private float sumOfParts(int at) {
    return ((work[at] + work[at + 1]) + (work[at + 2] + work[at + 3]))
        + ((work[at + 4] + work[at + 5]) + (work[at + 6] + work[at + 7]));
  }
}
