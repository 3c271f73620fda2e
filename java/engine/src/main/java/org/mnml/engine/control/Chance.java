package org.mnml.engine.control;

import org.mnml.sound.AudioThread;

/** Random numbers with no state: the same seed, place and purpose always give the same number. */
@AudioThread
public final class Chance {
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  private Chance() {}

  /** Folds one more fact into a key. */
  public static long key(long key, long fact) {
    long bits = (key + GOLDEN) * GOLDEN + fact;
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }

  /** From 0 up to 1. */
  public static double unit(long key, long purpose) {
    return (key(key, purpose) >>> 11) * 0x1p-53;
  }

  /** From -1 up to 1. */
  public static double signed(long key, long purpose) {
    return 2 * unit(key, purpose) - 1;
  }
}
