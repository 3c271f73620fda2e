package org.mnml.engine.kernel;

import java.util.Arrays;
import org.mnml.engine.source.Span;
import org.mnml.sound.AudioThread;

/**
 * Band-limited reading, for all of a chunk's grains that have it. Each frame is summed in {@link
 * SincTable#GROUP} parts, one a vector lane, and the parts are added up once, after the last grain.
 * The channels and the sums share one array, because each array takes two registers in the kernel's
 * loop.
 */
@AudioThread
public final class SincReader {
  /** Where the right channel begins in {@link #work}, which starts with the span that is read. */
  static final int RIGHT = Span.CAPACITY + SincTable.MORE_TAPS;

  /** Where the sums begin: for each frame, the parts of the left and then of the right. */
  static final int SUMS = 2 * RIGHT;

  private final float[] work = new float[SUMS + 2 * SincTable.GROUP * Run.MAX_FRAMES];

  private boolean isEmpty = true;

  /**
   * Adds a run from a frame of the chunk on. The run's left and right hold each frame's level.
   *
   * @param spanFrames how many frames of its span it reads
   */
  public void add(Kernel kernel, Run run, int spanFrames, SincTable table, int frame) {
    System.arraycopy(run.span.left, run.span.offset, work, 0, spanFrames);
    System.arraycopy(run.span.right, run.span.offset, work, RIGHT, spanFrames);
    run.position += (1 - table.reach() - run.span.offset) * Run.ONE;
    kernel.sumTaps(run, table, work, frame);
    isEmpty = false;
  }

  /** Adds all the runs to an output, and forgets them. */
  public void drainInto(float[] left, float[] right, int frames) {
    if (!isEmpty) {
      isEmpty = true;
      for (int i = 0; i < frames; i++) {
        left[i] += sumOfParts(SUMS + 2 * SincTable.GROUP * i);
        right[i] += sumOfParts(SUMS + 2 * SincTable.GROUP * i + SincTable.GROUP);
      }
      Arrays.fill(work, SUMS, SUMS + 2 * SincTable.GROUP * frames, 0);
    }
  }

  private float sumOfParts(int at) {
    return ((work[at] + work[at + 1]) + (work[at + 2] + work[at + 3]))
        + ((work[at + 4] + work[at + 5]) + (work[at + 6] + work[at + 7]));
  }
}
