package org.mnml.engine.kernel;

/**
 * A kernel's loops, in the order in which they are got ready: the two that every cloud needs come
 * first, and then those whose scalar forms are slowest.
 */
enum Loop {
  READ_CUBIC,
  MIX,
  CORRELATE,
  SUM_TAPS,
  READ_BY_THINNING,
  CLEAN
}
