package org.mnml.learn.waveform;

/** Two ways to look for grains, each of which finds some that the other misses. */
enum Focus {
  /** Leaves alone the comb that dense grains make, so that every one of them shows. */
  NOISE(256, 0),
  /** Takes out single partials, and plays down a note's matches with its own next cycles. */
  NOTES(1024, 4);

  final int whiteningFrame;

  /** A peak's weight is scaled by its share of the frame's highest, to this power. */
  final int sharpening;

  Focus(int whiteningFrame, int sharpening) {
    this.whiteningFrame = whiteningFrame;
    this.sharpening = sharpening;
  }

  Focus other() {
    return this == NOISE ? NOTES : NOISE;
  }
}
