package org.mnml.engine.kernel;

/**
 * A kernel's loops, in the order in which they are got ready: the two that every cloud needs come
 * first.
 */
enum Loop {
  READ_CUBIC,
  MIX,
  READ_BY_THINNING,
  SUM_TAPS,
  CORRELATE,
  CLEAN
}
