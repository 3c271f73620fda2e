package org.mnml.sound.lazy;

import java.util.List;

/** Straight or exponential segments between corners. */
final class Envelope extends Source {
  private static final Corner START = new Corner(0, 0, 0);

  /** Below this a curve cannot be told from a line, and its formula divides by nearly zero. */
  private static final double STRAIGHT = 1e-6;

  private final List<Corner> corners;

  Envelope(List<Corner> corners, double sampleRate) {
    super(1, sampleRate, corners.getLast().frame());
    this.corners = List.copyOf(corners);
  }

  @Override
  protected Block compute(long from, int count) {
    Block block = Block.SILENCE;
    Corner previous = START;
    for (Corner corner : corners) {
      long start = Math.max(from, previous.frame());
      long end = Math.min(from + count, corner.frame());
      if (start < end && (previous.level() != 0 || corner.level() != 0)) {
        block = block.isSilent() ? new Block(1, count) : block;
        fill(block.channel(0), from, (int) (start - from), (int) (end - from), previous, corner);
      }
      previous = corner;
    }
    return block;
  }

  private static void fill(float[] out, long outFrame, int start, int end, Corner a, Corner b) {
    double perFrame = 1.0 / (b.frame() - a.frame());
    double elapsed = (double) (outFrame - a.frame());
    double level = a.level();
    double rise = b.level() - level;
    if (Math.abs(b.curve()) < STRAIGHT) {
      for (int i = start; i < end; i++) {
        out[i] = (float) (level + rise * perFrame * (elapsed + i));
      }
    } else {
      double scale = rise / StrictMath.expm1(-b.curve());
      for (int i = start; i < end; i++) {
        out[i] = (float) (level + scale * StrictMath.expm1(-b.curve() * perFrame * (elapsed + i)));
      }
    }
  }
}
