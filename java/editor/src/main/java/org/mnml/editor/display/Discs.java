package org.mnml.editor.display;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Round marks as tables of opacity, each made once: a square root a pixel is most of a cloud's
 * cost.
 */
final class Discs {
  /** Sizes and centres are rounded to this many steps a pixel. */
  static final int STEPS = 4;

  private static final int MOST_KEPT = 512;

  /** By size, centre and kind. */
  private @Nullable Disc[] kept = new Disc[0];

  private int keptCount;

  /** The pixels that a disc covers, counted from its centre's, and their opacities up to 256. */
  static final class Disc {
    final short[] across;
    final short[] down;
    final short[] opacities;
    final int count;

    private Disc(float radius, float softness, float centreX, float centreY) {
      int reach = (int) radius + 1;
      int most = (2 * reach + 1) * (2 * reach + 1);
      across = new short[most];
      down = new short[most];
      opacities = new short[most];
      int covered = 0;
      for (int y = -reach; y <= reach; y++) {
        for (int x = -reach; x <= reach; x++) {
          double dx = x + 0.5 - centreX;
          double dy = y + 0.5 - centreY;
          double inside = Math.clamp((radius - Math.sqrt(dx * dx + dy * dy)) / softness, 0, 1);
          if (inside > 0) {
            across[covered] = (short) x;
            down[covered] = (short) y;
            opacities[covered++] = (short) (256 * inside * inside);
          }
        }
      }
      count = covered;
    }
  }

  /**
   * A disc that fades from its centre if it is a glow, and otherwise over its last pixel.
   *
   * @param stepX where its centre lies within a pixel, below {@link #STEPS}
   */
  Disc get(float radius, boolean isGlow, int stepX, int stepY) {
    // Nobody can see a large glow's size or centre to a quarter of a pixel.
    int size = isGlow ? STEPS * Math.round(radius) : Math.round(STEPS * radius);
    int x = isGlow ? stepX & -2 : stepX;
    int y = isGlow ? stepY & -2 : stepY;
    int key = ((size * STEPS + x) * STEPS + y) * 2 + (isGlow ? 1 : 0);
    if (key >= kept.length) {
      kept = Arrays.copyOf(kept, 2 * key + 1);
    }
    Disc disc = kept[key];
    if (disc == null) {
      if (++keptCount > MOST_KEPT) {
        Arrays.fill(kept, null);
        keptCount = 1;
      }
      float rounded = (float) size / STEPS;
      float half = isGlow ? 1 : 0.5f;
      disc = new Disc(rounded, isGlow ? rounded : 1, (x + half) / STEPS, (y + half) / STEPS);
      kept[key] = disc;
    }
    return disc;
  }
}
