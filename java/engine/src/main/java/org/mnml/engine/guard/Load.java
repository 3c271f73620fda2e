package org.mnml.engine.guard;

/** What one instance tells the scheduler each epoch, and what the scheduler answers. */
public final class Load {
  /** An allowance that drops nothing. */
  static final double UNLIMITED = Double.POSITIVE_INFINITY;

  /** Time spent as a share of the audio's duration. */
  volatile double share;

  /** How many grains were rendered at that cost. */
  volatile double rendered;

  /** How many would sound with no limit; 0 if the instance may not be reduced. */
  volatile int wanted;

  volatile long threadId;
  volatile long reportedNanos;
  volatile boolean reported;

  /** How many grains it may render. */
  volatile double allowance = UNLIMITED;

  /** The grains that it will render once it has obeyed its allowance. */
  double grains() {
    return Math.min(rendered, allowance);
  }

  /** Its share once it has obeyed its allowance. */
  double expectedShare() {
    return rendered > allowance ? share * allowance / rendered : share;
  }
}
