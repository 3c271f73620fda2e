package org.mnml.engine.stream;

/** A grain that is due, before its random choices are made. Times are in frames. */
final class Onset {
  double time;
  int voice;
  long voiceSerial;

  /** Its place in the song, with the seed: every random choice follows from this. */
  long key;

  /** The step or interval that it belongs to, after swing and ratchets. */
  double spacing;

  /** The time to the next onset, which a bar line can make shorter than the spacing. */
  double room;

  /** The share of Size that a ratchet leaves it. */
  double sizeShare;

  double level;
  double semitones;
  boolean reverse;

  /** How far back its step's slice lies. */
  double slice;

  /** How long after its step's start a ratchet strikes it. */
  double intoStep;
}
