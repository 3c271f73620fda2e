package org.mnml.engine.stream;

/** One stream of grains: the plugin's own, or a note's. */
final class Voice {
  final int id;
  boolean sounding;
  boolean keyDown;
  boolean justPressed;
  int channel;
  int key = Notes.MIDDLE_C;
  double level = 1;

  /** Rises with each note, so the newest has the highest. */
  long serial;

  /** When Timing is Free: the time of its next onset, and that onset's number. */
  double nextOnset;

  long onsetNumber;

  /** Past the grain limit, an onset plays each time this passes 1. */
  double credit;

  /** How far the sample's read point had travelled when the note began. */
  double travelAtStart;

  Voice(int id) {
    this.id = id;
  }
}
