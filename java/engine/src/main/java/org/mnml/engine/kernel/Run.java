package org.mnml.engine.kernel;

import org.mnml.engine.source.Span;
import org.mnml.sound.AudioThread;

/** What a kernel needs to render consecutive frames of one grain, and its scratch memory. */
@AudioThread
public final class Run {
  public static final int MAX_FRAMES = 512;

  /** A kernel may write this many frames past the end of a run. */
  public static final int OVERRUN = 16;

  /** Read heads are fixed-point with this many bits of fraction, which a float holds exactly. */
  public static final int FRACTION_BITS = 24;

  public static final long ONE = 1L << FRACTION_BITS;

  static final int SLOWNESS_BITS = 16;

  public final Span span = new Span();

  /** Where cubic reading leaves its frames, and where a band-limited read finds its levels. */
  public final float[] left = new float[MAX_FRAMES + OVERRUN];

  public final float[] right = new float[MAX_FRAMES + OVERRUN];

  public int frames;

  /** The read head at the first frame, as a fixed-point index into the span's arrays. */
  public long position;

  /** Its fixed-point movement a frame; negative runs backwards. */
  public long increment;

  /** What each frame adds to the increment. It never changes the direction within a grain. */
  public long acceleration;

  /** From {@link #slownessOf}. It spares a kernel a division in each run. */
  public int slowness;

  /** How many frames to mix, from one side of the window. */
  public int rampFrames;

  /** How many more a kernel may mix: {@link #OVERRUN} at the end of a chunk, and otherwise none. */
  public int slack;

  /**
   * The window is the taper of (rampTime + frame) × rampSlope + rampStart, which must stay between
   * 0 and 1.
   */
  public float rampTime;

  public float rampSlope;
  public float rampStart;

  public float gainLeft;
  public float gainRight;

  public void setRamp(float time, float slope, float start) {
    rampTime = time;
    rampSlope = slope;
    rampStart = start;
  }

  /**
   * The reciprocal of the fastest rate of a read head, rounded down, with {@link #SLOWNESS_BITS} of
   * fraction. A slow head counts as one at the source's own rate.
   */
  public static int slownessOf(long increment, long acceleration, int frames) {
    long fastest = Math.max(Math.abs(increment), Math.abs(increment + frames * acceleration));
    // The lanes of a last vector run on past the end.
    long speed = Math.max(ONE, fastest + OVERRUN * Math.abs(acceleration));
    return (int) ((ONE << SLOWNESS_BITS) / speed);
  }
}
