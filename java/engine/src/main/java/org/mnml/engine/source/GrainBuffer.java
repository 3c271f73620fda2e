package org.mnml.engine.source;

import java.util.Arrays;
import org.mnml.sound.Audio;
import org.mnml.sound.AudioThread;

/**
 * The circular buffer of recent input. Frames are numbered from the first ever written, and those
 * that have been forgotten read as silence, so clearing it costs nothing.
 */
public final class GrainBuffer extends GrainSource {
  /** Above this rate no memory or search grows further, so each covers less time. */
  public static final double FULL_LENGTH_UP_TO_HZ = 192_000;

  /** What the buffer always holds, up to that rate. */
  public static final double SECONDS = 21;

  private static final int SMALLEST = 1 << 15;
  private static final int LARGEST = 1 << 22;
  private static final int WRITTEN_AHEAD = 2048;

  /** Each frame that is written clears this many of a gap. */
  private static final int CLEARED_PER_FRAME = 64;

  /** Silence of up to this length is written out at once. */
  private static final int LONGEST_WRITTEN_SILENCE = 8192;

  private final Gap gap = new Gap();
  private final double sampleRate;
  private final int capacity;

  /** The frames, for reading at an {@link #indexOfSound}. */
  public final float[] left;

  public final float[] right;

  private final float[] seamLeft = new float[Coherence.GROUP];
  private final float[] seamRight = new float[Coherence.GROUP];
  private long written;
  private long surveyed;
  private long lastSound = -1;
  private volatile long oldestKept;
  private volatile long published;

  public GrainBuffer(double sampleRate) {
    super(sampleRate);
    this.sampleRate = sampleRate;
    capacity = reachFramesAt(sampleRate) + WRITTEN_AHEAD;
    left = new float[capacity + 2 * Span.PADDING];
    right = new float[capacity + 2 * Span.PADDING];
  }

  /** How far behind the write head it is safe to read, allowing for a chunk written ahead. */
  public int reachFrames() {
    return capacity - WRITTEN_AHEAD;
  }

  public static int reachFramesAt(double sampleRate) {
    int wanted = Math.clamp((long) Math.ceil(SECONDS * sampleRate), SMALLEST, LARGEST);
    return (Integer.highestOneBit(wanted - 1) << 1) - WRITTEN_AHEAD;
  }

  /** The number of the next frame to be written. */
  @AudioThread
  public long head() {
    return written;
  }

  @AudioThread
  public long keptFrames() {
    return Math.min(written - oldestKept, reachFrames());
  }

  /** Frames of silence since the last sound, or very many if none is kept. */
  @AudioThread
  public long silentFrames() {
    return lastSound < oldestKept ? Long.MAX_VALUE : written - 1 - lastSound;
  }

  @AudioThread
  public void forget() {
    oldestKept = written;
    statistics.reset();
  }

  @AudioThread
  public void write(float[] newLeft, float[] newRight, int offset, int frames) {
    int last = Samples.lastSound(newLeft, newRight, offset, frames);
    if (last >= offset) {
      lastSound = written + last - offset;
    }
    if (gap.start < gap.end) {
      clearGap((long) CLEARED_PER_FRAME * frames, written + frames);
    }
    for (int done = 0; done < frames; ) {
      int run = runFrom(written, frames - done);
      System.arraycopy(newLeft, offset + done, left, indexOf(written), run);
      System.arraycopy(newRight, offset + done, right, indexOf(written), run);
      written += run;
      done += run;
    }
  }

  /** Lets time pass in silence. It is quick however long that is. */
  @AudioThread
  public void writeSilence(long frames) {
    long from = written;
    written += frames;
    if (frames <= LONGEST_WRITTEN_SILENCE) {
      clearGap(CLEARED_PER_FRAME * frames, written);
      clear(from, written);
      return;
    }
    if (gap.end != from) {
      clearGap(capacity, written);
      gap.start = from;
    }
    gap.end = written;
    gap.start = Math.max(gap.start, written - capacity);
  }

  /** After silence, has the survey go on from a number of frames before the head. */
  @AudioThread
  public void surveyFrom(int framesBack) {
    surveyed = written - framesBack;
  }

  /** Clears the newest frames of the gap, but none whose place a write up to a head will take. */
  private void clearGap(long most, long head) {
    gap.start = Math.min(gap.end, Math.max(gap.start, head - capacity));
    long from = Math.max(gap.start, gap.end - most);
    clear(from, gap.end);
    gap.end = from;
  }

  private void clear(long from, long until) {
    for (long frame = from; frame < until; ) {
      int run = runFrom(frame, (int) (until - frame));
      Arrays.fill(left, indexOf(frame), indexOf(frame) + run, 0);
      Arrays.fill(right, indexOf(frame), indexOf(frame) + run, 0);
      frame += run;
    }
  }

  /** Measures the coherence of what has been written since the last call. */
  @AudioThread
  public void survey() {
    surveyed = isSilentFrom(surveyed) ? written : Math.max(surveyed, oldestKept);
    for (; surveyed + Coherence.GROUP <= written; surveyed += Coherence.GROUP) {
      if (runFrom(surveyed, Coherence.GROUP) == Coherence.GROUP) {
        statistics.hear(left, right, indexOf(surveyed));
      } else {
        copy(surveyed, Coherence.GROUP, seamLeft, seamRight, 0, oldestKept, written);
        statistics.hear(seamLeft, seamRight, 0);
      }
    }
  }

  /** Adds to the frames last written. */
  @AudioThread
  public void overdub(float[] addLeft, float[] addRight, int frames) {
    long first = written - frames;
    int last = Samples.lastSound(addLeft, addRight, 0, frames);
    if (last >= 0) {
      lastSound = Math.max(lastSound, first + last);
    }
    for (int i = 0; i <= last; i++) {
      left[indexOf(first + i)] += addLeft[i];
      right[indexOf(first + i)] += addRight[i];
    }
  }

  /** Lets other threads read what has been written. */
  @AudioThread
  public void publish() {
    published = written;
  }

  /**
   * Where the first of some frames is in the arrays, if they can be read there and not all is
   * silence from it on. Otherwise -1.
   */
  @AudioThread
  public int indexOfSound(long first, long last) {
    return first <= lastSound && liesInPlace(first, (int) (last - first) + 1) ? indexOf(first) : -1;
  }

  private boolean liesInPlace(long fromFrame, int count) {
    return fromFrame >= oldestKept
        && fromFrame + count <= written
        && runFrom(fromFrame, count) == count
        && !gap.overlaps(fromFrame, count);
  }

  @Override
  public boolean fetchRaw(long fromFrame, int count, Span span) {
    if (liesInPlace(fromFrame, count)) {
      span.pointAt(left, right, indexOf(fromFrame));
    } else {
      copy(fromFrame, count, span.copyLeft, span.copyRight, Span.PADDING, oldestKept, written);
      span.pointAtCopy();
    }
    return true;
  }

  @Override
  public boolean isSilentFrom(long frame) {
    return lastSound < Math.max(frame, oldestKept);
  }

  @Override
  public long nearestKnown(long frame) {
    return Math.min(frame, written - 1);
  }

  /** The head as other threads may know it. */
  public long publishedHead() {
    return published;
  }

  /** Copies frames on any thread; those not in the buffer read as silence. */
  public void read(long fromFrame, int count, float[] toLeft, float[] toRight) {
    long head = published;
    copy(fromFrame, count, toLeft, toRight, 0, Math.max(oldestKept, head - reachFrames()), head);
  }

  /** Copies, on any thread, as many of the frames before an end as are kept. */
  public Audio excerpt(long endFrame, long frames) {
    int count = Math.clamp(Math.min(frames, endFrame - oldestKept), 0, reachFrames());
    float[][] channels = {new float[count], new float[count]};
    read(endFrame - count, count, channels[0], channels[1]);
    return new Audio(channels, sampleRate);
  }

  private void copy(
      long from, int count, float[] toLeft, float[] toRight, int at, long oldest, long end) {
    int first = Math.clamp(oldest - from, 0, count);
    int last = Math.clamp(end - from, first, count);
    Arrays.fill(toLeft, at, at + count, 0);
    Arrays.fill(toRight, at, at + count, 0);
    for (int done = first; done < last; ) {
      int run = runFrom(from + done, last - done);
      System.arraycopy(left, indexOf(from + done), toLeft, at + done, run);
      System.arraycopy(right, indexOf(from + done), toRight, at + done, run);
      done += run;
    }
    gap.silence(from, count, toLeft, toRight, at);
  }

  private int indexOf(long frame) {
    return Span.PADDING + (int) (frame & (capacity - 1));
  }

  /** How many of these frames lie before the array wraps. */
  private int runFrom(long frame, int count) {
    return Math.min(count, capacity - (int) (frame & (capacity - 1)));
  }
}
