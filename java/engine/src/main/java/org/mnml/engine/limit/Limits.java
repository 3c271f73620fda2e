package org.mnml.engine.limit;

/** Refuses a value that is out of range, by name. */
public final class Limits {
  private Limits() {}

  public static double checked(String what, double value, int min, int max) {
    if (!(value >= min && value <= max)) {
      throw new IllegalArgumentException(
          what + " must be " + min + " to " + max + ", not " + value);
    }
    // Adding zero turns -0 into 0, so that equal values compare equal.
    return value + 0.0;
  }
}
