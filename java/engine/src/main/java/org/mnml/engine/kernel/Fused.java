package org.mnml.engine.kernel;

import org.mnml.sound.AudioThread;

/** a × b + c with one rounding, as the vector kernel computes it. */
@AudioThread
final class Fused {
  /** Without the instruction, {@link Math#fma} falls back on BigDecimal, which allocates. */
  static final boolean IN_HARDWARE = isQuick();

  private static final int PROBE_CALLS = 50;
  private static final int PROBE_ROUNDS = 5;
  private static final long SLOW_NANOS_PER_CALL = 150;

  private Fused() {}

  static float madd(float a, float b, float c) {
    return IN_HARDWARE ? Math.fma(a, b, c) : (float) ((double) a * b + c);
  }

  /** The JVM does not say which it uses, but the two differ a hundredfold in speed. */
  private static boolean isQuick() {
    float sum = 0;
    for (int round = 0; round < PROBE_ROUNDS; round++) {
      long start = System.nanoTime();
      for (int call = 0; call < PROBE_CALLS; call++) {
        sum = Math.fma(1.1e-20f, 3.3e-9f, sum);
      }
      if (System.nanoTime() - start < PROBE_CALLS * SLOW_NANOS_PER_CALL) {
        return sum > 0;
      }
    }
    return false;
  }
}
