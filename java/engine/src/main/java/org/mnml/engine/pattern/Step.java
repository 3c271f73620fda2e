package org.mnml.engine.pattern;

import org.mnml.engine.limit.Limits;

/**
 * One step of a pattern.
 *
 * @param level amplitude, 0 to 100 %; 0 is a rest
 * @param pitch semitones added to Pitch
 * @param slice plays the audio from this many steps ago
 * @param reverse plays backwards
 * @param ratchet how many times the step is struck
 * @param chance how often the step plays, 0 to 100 %
 * @param pan from -100, left only, to 100 %
 * @param gate multiplies the grain's length, 1 to 1600 %; past 100 it can tie over later steps
 * @param glide added to Glide, -100 to 100 %
 * @param mod the value of the step source for routes, 0 to 100 %
 */
public record Step(
    double level,
    double pitch,
    int slice,
    boolean reverse,
    int ratchet,
    double chance,
    double pan,
    double gate,
    double glide,
    double mod) {
  public static final int MAX_PITCH = 36;
  public static final int MAX_SLICE = 32;
  public static final int MAX_RATCHET = 8;
  public static final int MIN_GATE = 1;
  public static final int MAX_GATE = 1600;

  /** A step that sounds as if there were no pattern. */
  public static final Step PLAIN = new Step(100, 0, 0, false, 1, 100);

  public static final Step REST = PLAIN.withLevel(0);

  public Step {
    level = Limits.checked("a step's level", level, 0, 100);
    pitch = Limits.checked("a step's pitch", pitch, -MAX_PITCH, MAX_PITCH);
    chance = Limits.checked("a step's chance", chance, 0, 100);
    slice = (int) Limits.checked("a step's slice", slice, 0, MAX_SLICE);
    ratchet = (int) Limits.checked("a step's ratchet", ratchet, 1, MAX_RATCHET);
    pan = Limits.checked("a step's pan", pan, -100, 100);
    gate = Limits.checked("a step's gate", gate, MIN_GATE, MAX_GATE);
    glide = Limits.checked("a step's glide", glide, -100, 100);
    mod = Limits.checked("a step's mod", mod, 0, 100);
  }

  /** A step with Pan, Gate, Glide and Mod at their defaults. */
  public Step(double level, double pitch, int slice, boolean reverse, int ratchet, double chance) {
    this(level, pitch, slice, reverse, ratchet, chance, 0, 100, 0, 0);
  }

  public boolean isRest() {
    return level == 0;
  }

  public Step withLevel(double value) {
    return new Step(value, pitch, slice, reverse, ratchet, chance, pan, gate, glide, mod);
  }

  public Step withPitch(double value) {
    return new Step(level, value, slice, reverse, ratchet, chance, pan, gate, glide, mod);
  }

  public Step withSlice(int value) {
    return new Step(level, pitch, value, reverse, ratchet, chance, pan, gate, glide, mod);
  }

  public Step withReverse(boolean value) {
    return new Step(level, pitch, slice, value, ratchet, chance, pan, gate, glide, mod);
  }

  public Step withRatchet(int value) {
    return new Step(level, pitch, slice, reverse, value, chance, pan, gate, glide, mod);
  }

  public Step withChance(double value) {
    return new Step(level, pitch, slice, reverse, ratchet, value, pan, gate, glide, mod);
  }

  public Step withPan(double value) {
    return new Step(level, pitch, slice, reverse, ratchet, chance, value, gate, glide, mod);
  }

  public Step withGate(double value) {
    return new Step(level, pitch, slice, reverse, ratchet, chance, pan, value, glide, mod);
  }

  public Step withGlide(double value) {
    return new Step(level, pitch, slice, reverse, ratchet, chance, pan, gate, value, mod);
  }

  public Step withMod(double value) {
    return new Step(level, pitch, slice, reverse, ratchet, chance, pan, gate, glide, value);
  }
}
