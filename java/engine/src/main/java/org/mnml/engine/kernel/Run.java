package org.mnml.engine.kernel;

import org.mnml.sound.AudioThread;

/** Consecutive frames of one grain, all on one side of its window. */
@AudioThread
public final class Run {
  public static final int MAX_FRAMES = 512;

  /** A kernel may spoil this many frames of the output past the end of a run. */
  public static final int OVERRUN = 16;

  /** The length of an array that a kernel writes to. */
  public static final int ROOM = MAX_FRAMES + OVERRUN;

  /** Read heads are fixed-point with this many bits of fraction, which a float holds exactly. */
  public static final int FRACTION_BITS = 24;

  public static final long ONE = 1L << FRACTION_BITS;

  static final int SLOWNESS_BITS = 16;

  public int frames;

  /** Where its first frame goes in the output. */
  public int at;

  /** The read head at the first frame, as a fixed-point index into the source's arrays. */
  public long position;

  /** Its fixed-point movement a frame; negative runs backwards. */
  public long increment;

  /** What each frame adds to the increment. It never changes the direction within a grain. */
  public long acceleration;

  /** From {@link #slownessOf}. It spares a kernel a division in each run. */
  public int slowness;

  /**
   * The window is the taper of (rampTime + frame) × rampSlope + rampStart, which must stay between
   * 0 and 1.
   */
  public float rampTime;

  public float rampSlope;
  public float rampStart;

  public float gainLeft;
  public float gainRight;

  /** For a kernel that reads a run before it mixes it. */
  final float[] readLeft = new float[ROOM];

  final float[] readRight = new float[ROOM];

  public void setRamp(float time, float slope, float start) {
    rampTime = time;
    rampSlope = slope;
    rampStart = start;
  }

  /** The frame of the source that the read head is on, or has last passed. */
  int firstFrame() {
    return (int) (position >> FRACTION_BITS);
  }

  /**
   * The reciprocal of a read head's fastest increment, rounded down, with {@link #SLOWNESS_BITS} of
   * fraction. A slow head counts as one at the source's own rate.
   */
  public static int slownessOf(long fastest, long acceleration) {
    // The lanes of a last vector run on past the end.
    long speed = Math.max(ONE, fastest + OVERRUN * Math.abs(acceleration));
    return (int) ((ONE << SLOWNESS_BITS) / speed);
  }
}
