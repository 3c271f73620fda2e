package org.mnml.editor.display;

import java.util.HashMap;
import java.util.Map;

/**
 * Round marks as tables of opacity, each made once: a square root a pixel is most of a cloud's
 * cost.
 */
final class Discs {
  /** Sizes and centres are rounded to this many steps a pixel. */
  static final int STEPS = 4;

  private static final int MOST_KEPT = 512;

  private final Map<Integer, Disc> kept = new HashMap<>();

  /** A square of opacities from 0 to 256, whose centre pixel is {@code reach} from each side. */
  static final class Disc {
    final int reach;
    final short[] opacities;

    private Disc(float radius, float softness, float centreX, float centreY) {
      reach = (int) radius + 1;
      opacities = new short[side() * side()];
      for (int i = 0; i < opacities.length; i++) {
        int column = i % side() - reach;
        int row = i / side() - reach;
        double distance = Math.hypot(column + 0.5 - centreX, row + 0.5 - centreY);
        double inside = Math.clamp((radius - distance) / softness, 0, 1);
        opacities[i] = (short) (256 * inside * inside);
      }
    }

    int side() {
      return 2 * reach + 1;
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
    Disc disc = kept.get(key);
    if (disc == null) {
      if (kept.size() == MOST_KEPT) {
        kept.clear();
      }
      float rounded = (float) size / STEPS;
      float half = isGlow ? 1 : 0.5f;
      disc = new Disc(rounded, isGlow ? rounded : 1, (x + half) / STEPS, (y + half) / STEPS);
      kept.put(key, disc);
    }
    return disc;
  }
}
