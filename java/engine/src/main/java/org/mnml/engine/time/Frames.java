package org.mnml.engine.time;

/** Rounding of fractional times to frames. */
public final class Frames {
  /** A time this little past a frame is on that frame, whatever rounding it has been through. */
  public static final double SLACK = 1e-3;

  private Frames() {}

  /** The first frame at or after a time. */
  public static long atOrAfter(double time) {
    return (long) Math.ceil(time - SLACK);
  }
}
