package org.mnml.engine.source;

import org.mnml.sound.AudioThread;

/** The limits that keep every sample finite and none subnormal. */
@AudioThread
public final class Samples {
  /** +60 dBFS. */
  private static final float LOUDEST = 1000;

  /** -300 dBFS: far enough above the subnormals that no gain in the engine reaches them. */
  private static final float QUIETEST = 1e-15f;

  private static final int QUIETEST_BITS = Float.floatToRawIntBits(QUIETEST);
  private static final int USABLE_BITS = Float.floatToRawIntBits(LOUDEST) - QUIETEST_BITS;

  private Samples() {}

  /** Silence for NaN, infinity and the vanishingly small; the loudest level for anything louder. */
  public static float clean(float sample) {
    float size = Math.abs(sample);
    if (size <= LOUDEST) {
      return size < QUIETEST ? 0 : sample;
    }
    return size <= Float.MAX_VALUE ? Math.copySign(LOUDEST, sample) : 0;
  }

  public static void clean(float[] from, int fromOffset, float[] to, int toOffset, int count) {
    for (int i = 0; i < count; i++) {
      float sample = from[fromOffset + i];
      // One unsigned comparison of the bits finds the samples that need nothing done.
      int aboveQuietest = (Float.floatToRawIntBits(sample) & Integer.MAX_VALUE) - QUIETEST_BITS;
      to[toOffset + i] =
          Integer.compareUnsigned(aboveQuietest, USABLE_BITS) <= 0 ? sample : clean(sample);
    }
  }

  /** The index of the last frame that is not silent, or one less than the offset. */
  public static int lastSound(float[] left, float[] right, int offset, int count) {
    int last = offset + count - 1;
    while (last >= offset && left[last] == 0 && right[last] == 0) {
      last--;
    }
    return last;
  }
}
