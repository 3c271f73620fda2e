package org.mnml.editor.display;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;

/**
 * Pixels to draw on directly. A frame holds a thousand columns and hundreds of marks, and Java 2D's
 * set-up for each shape would cost more than the pixels do. Colours are 0xRRGGBB.
 */
final class Raster {
  final int width;
  final int height;
  final BufferedImage image;
  private final int[] pixels;
  private final Discs discs = new Discs();

  Raster(int width, int height) {
    this.width = width;
    this.height = height;
    image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  /** The colour a weight, from 0 to 256, of the way from one to another. */
  static int mix(int from, int to, int weight) {
    int redBlue = (from & 0xFF00FF) * (256 - weight) + (to & 0xFF00FF) * weight;
    int green = (from & 0xFF00) * (256 - weight) + (to & 0xFF00) * weight;
    return (redBlue >>> 8 & 0xFF00FF) | (green >>> 8 & 0xFF00);
  }

  void setRow(int y, int[] row) {
    System.arraycopy(row, 0, pixels, y * width, width);
  }

  /** Changes one colour for another in the first pixels of a row. */
  void replace(int y, int count, int old, int color) {
    for (int at = y * width; at < y * width + count; at++) {
      pixels[at] = pixels[at] == old ? color : pixels[at];
    }
  }

  /** A see-through rectangle with soft edges, cut to the raster. */
  void bar(float left, float top, float right, float bottom, int color, float opacity) {
    streak(left, right, top, bottom, color, opacity, opacity);
  }

  /** A bar whose opacity runs from one value at {@code fromX} to another at {@code toX}. */
  void streak(float fromX, float toX, float top, float bottom, int color, float from, float to) {
    float left = Math.min(fromX, toX);
    float right = Math.max(fromX, toX);
    float slope = right > left ? (to - from) / (toX - fromX) : 0;
    int firstX = (int) Math.max(0, left);
    int count = (int) Math.min(width, Math.ceil(right)) - firstX;
    if (count <= 0) {
      return;
    }
    float opacity = from + slope * (firstX + 0.5f - fromX);
    int endY = (int) Math.min(height, Math.ceil(bottom));
    for (int y = (int) Math.max(0, top); y < endY; y++) {
      float down = cover(y, top, bottom);
      int at = y * width + firstX;
      blend(at, color, down * cover(firstX, left, right) * opacity);
      if (count > 1) {
        ramp(at + 1, count - 2, color, down * (opacity + slope), down * slope);
        float last = opacity + slope * (count - 1);
        blend(at + count - 1, color, down * cover(firstX + count - 1, left, right) * last);
      }
    }
  }

  /** A disc with a soft edge. */
  void dot(float centreX, float centreY, float radius, int color, float opacity) {
    disc(centreX, centreY, radius, false, color, opacity);
  }

  /** A disc that fades all the way from its centre. */
  void glow(float centreX, float centreY, float radius, int color, float opacity) {
    disc(centreX, centreY, radius, true, color, opacity);
  }

  private void disc(float x, float y, float radius, boolean isGlow, int color, float opacity) {
    if (x < -radius || x > width + radius) {
      return;
    }
    int stepsX = (int) Math.floor(x * Discs.STEPS);
    int stepsY = (int) Math.floor(y * Discs.STEPS);
    Discs.Disc disc =
        discs.get(
            radius, isGlow, Math.floorMod(stepsX, Discs.STEPS), Math.floorMod(stepsY, Discs.STEPS));
    int centreX = Math.floorDiv(stepsX, Discs.STEPS);
    int centreY = Math.floorDiv(stepsY, Discs.STEPS);
    int strength = weightOf(opacity);
    for (int i = 0; i < disc.count; i++) {
      int column = centreX + disc.across[i];
      int row = centreY + disc.down[i];
      if (column >= 0 && column < width && row >= 0 && row < height) {
        int at = row * width + column;
        pixels[at] = mix(pixels[at], color, (disc.opacities[i] * strength) >> 8);
      }
    }
  }

  /** Blends a run of pixels whose opacity changes evenly, and stays between 0 and 1. */
  private void ramp(int at, int count, int color, float opacity, float slope) {
    int weight = (int) (opacity * 0x1p24f);
    int step = (int) (slope * 0x1p24f);
    for (int i = at; i < at + count; i++, weight += step) {
      pixels[i] = mix(pixels[i], color, weight >> 16);
    }
  }

  private static float cover(int pixel, float from, float to) {
    return (to < pixel + 1 ? to : pixel + 1) - (from > pixel ? from : pixel);
  }

  private void blend(int at, int color, float opacity) {
    pixels[at] = mix(pixels[at], color, weightOf(opacity));
  }

  static int weightOf(float opacity) {
    return Math.max(0, Math.min(256, (int) (256 * opacity)));
  }
}
