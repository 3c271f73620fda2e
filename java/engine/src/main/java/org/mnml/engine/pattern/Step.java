package org.mnml.engine.pattern;

/**
 * One step of a pattern.
 *
 * @param level amplitude, 0 to 100 %; 0 is a rest
 * @param pitch semitones added to Pitch
 * @param slice plays the audio from this many steps ago
 * @param reverse plays backwards
 * @param ratchet how many times the step is struck
 * @param chance how often the step plays, 0 to 100 %
 */
public record Step(
    double level, double pitch, int slice, boolean reverse, int ratchet, double chance) {
  public static final int MAX_PITCH = 36;
  public static final int MAX_SLICE = 32;
  public static final int MAX_RATCHET = 8;

  /** A step that sounds as if there were no pattern. */
  public static final Step PLAIN = new Step(100, 0, 0, false, 1, 100);

  public static final Step REST = PLAIN.withLevel(0);

  public Step {
    level = checked("level", level, 0, 100);
    pitch = checked("pitch", pitch, -MAX_PITCH, MAX_PITCH);
    chance = checked("chance", chance, 0, 100);
    slice = (int) checked("slice", slice, 0, MAX_SLICE);
    ratchet = (int) checked("ratchet", ratchet, 1, MAX_RATCHET);
  }

  public boolean isRest() {
    return level == 0;
  }

  public Step withLevel(double value) {
    return new Step(value, pitch, slice, reverse, ratchet, chance);
  }

  public Step withPitch(double value) {
    return new Step(level, value, slice, reverse, ratchet, chance);
  }

  public Step withSlice(int value) {
    return new Step(level, pitch, value, reverse, ratchet, chance);
  }

  public Step withReverse(boolean value) {
    return new Step(level, pitch, slice, value, ratchet, chance);
  }

  public Step withRatchet(int value) {
    return new Step(level, pitch, slice, reverse, value, chance);
  }

  public Step withChance(double value) {
    return new Step(level, pitch, slice, reverse, ratchet, value);
  }

  private static double checked(String lane, double value, int min, int max) {
    if (!(value >= min && value <= max)) {
      throw new IllegalArgumentException(
          "a step's " + lane + " must be " + min + " to " + max + ", not " + value);
    }
    // Adding zero turns -0 into 0, so that equal steps compare equal.
    return value + 0.0;
  }
}
