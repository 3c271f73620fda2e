package org.mnml.engine.param;

import java.util.ArrayList;
import java.util.List;

/**
 * The transpositions that grains may take, counted from the source's own pitch.
 *
 * @param degrees bit n is set if n semitones above any octave is allowed; 0 allows any pitch
 */
public record Scale(String label, int degrees) {
  private static final int OCTAVE = 12;

  /** The choices of Scale. */
  public static final List<Scale> ALL =
      List.of(
          of("Off"),
          of("Chromatic", 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11),
          of("Octaves", 0),
          of("Fifths", 0, 7),
          of("Major", 0, 2, 4, 5, 7, 9, 11),
          of("Minor", 0, 2, 3, 5, 7, 8, 10),
          of("Dorian", 0, 2, 3, 5, 7, 9, 10),
          of("Phrygian", 0, 1, 3, 5, 7, 8, 10),
          of("Lydian", 0, 2, 4, 6, 7, 9, 11),
          of("Mixolydian", 0, 2, 4, 5, 7, 9, 10),
          of("Locrian", 0, 1, 3, 5, 6, 8, 10),
          of("Harmonic Minor", 0, 2, 3, 5, 7, 8, 11),
          of("Whole Tone", 0, 2, 4, 6, 8, 10),
          of("Major Pentatonic", 0, 2, 4, 7, 9),
          of("Minor Pentatonic", 0, 3, 5, 7, 10),
          of("Major Chord", 0, 4, 7),
          of("Minor Chord", 0, 3, 7),
          of("Sus2 Chord", 0, 2, 7),
          of("Sus4 Chord", 0, 5, 7),
          of("Major 7 Chord", 0, 4, 7, 11),
          of("Minor 7 Chord", 0, 3, 7, 10),
          of("Dominant 7 Chord", 0, 4, 7, 10),
          of("Diminished Chord", 0, 3, 6, 9));

  /** The nearest allowed transposition; a tie goes down. */
  public double quantise(double semitones) {
    if (degrees == 0) {
      return semitones;
    }
    int below = firstAllowed((int) Math.floor(semitones), -1);
    int above = firstAllowed(below + 1, 1);
    return semitones - below <= above - semitones ? below : above;
  }

  /** How much of centre ± spread is quantised to this note. The scale must not be Off. */
  public double shareOf(int note, double centre, double spread) {
    double from = Math.max(centre - spread, (note + firstAllowed(note - 1, -1)) / 2.0);
    double to = Math.min(centre + spread, (note + firstAllowed(note + 1, 1)) / 2.0);
    return spread > 0 ? (to - from) / (2 * spread) : 1;
  }

  private int firstAllowed(int from, int direction) {
    int note = from;
    while (!allows(note)) {
      note += direction;
    }
    return note;
  }

  private boolean allows(int semitones) {
    return ((degrees >> Math.floorMod(semitones, OCTAVE)) & 1) != 0;
  }

  static List<String> labels() {
    List<String> labels = new ArrayList<>();
    for (Scale scale : ALL) {
      labels.add(scale.label);
    }
    return labels;
  }

  private static Scale of(String label, int... semitones) {
    int degrees = 0;
    for (int semitone : semitones) {
      degrees |= 1 << semitone;
    }
    return new Scale(label, degrees);
  }
}
