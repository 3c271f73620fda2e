package org.mnml.editor.display;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;

/**
 * Pixels to draw on directly. A frame holds a thousand columns and hundreds of marks, and Java 2D's
 * set-up for each shape would cost more than the pixels do. Colours are 0xRRGGBB.
 */
final class Raster {
  final int width;
  final int height;
  final BufferedImage image;
  private final int[] pixels;

  Raster(int width, int height) {
    this.width = width;
    this.height = height;
    image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  /** The colour a share, from 0 to 1, of the way from one to another. */
  static int mix(int from, int to, float share) {
    int weight = (int) (256 * share);
    int redBlue = (from & 0xFF00FF) * (256 - weight) + (to & 0xFF00FF) * weight;
    int green = (from & 0xFF00) * (256 - weight) + (to & 0xFF00) * weight;
    return (redBlue >>> 8 & 0xFF00FF) | (green >>> 8 & 0xFF00);
  }

  void clear(int color) {
    Arrays.fill(pixels, color);
  }

  /** A solid rectangle of whole pixels, cut to the raster. */
  void fill(int left, int top, int right, int bottom, int color) {
    int endX = Math.min(width, right);
    for (int y = top; y < Math.min(height, bottom); y++) {
      for (int x = left; x < endX; x++) {
        pixels[y * width + x] = color;
      }
    }
  }

  /** A solid column, with soft ends, that is within the raster. */
  void column(int x, float top, float bottom, int color) {
    int first = (int) top;
    int last = Math.min((int) bottom, height - 1);
    if (first == last) {
      blend(first * width + x, color, bottom - top);
      return;
    }
    blend(first * width + x, color, first + 1 - top);
    for (int at = (first + 1) * width + x; at < last * width; at += width) {
      pixels[at] = color;
    }
    blend(last * width + x, color, Math.min(1, bottom - last));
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
    int endX = (int) Math.min(width, Math.ceil(right));
    int endY = (int) Math.min(height, Math.ceil(bottom));
    for (int y = (int) Math.max(0, top); y < endY; y++) {
      float down = cover(y, top, bottom);
      for (int x = (int) Math.max(0, left); x < endX; x++) {
        float opacity = from + slope * (x + 0.5f - fromX);
        blend(y * width + x, color, down * cover(x, left, right) * opacity);
      }
    }
  }

  /** A disc whose opacity falls to nothing over the outer {@code softness} of its radius. */
  void spot(float centreX, float centreY, float radius, float softness, int color, float opacity) {
    int endX = (int) Math.min(width, centreX + radius + 1);
    int endY = (int) Math.min(height, centreY + radius + 1);
    for (int y = (int) Math.max(0, centreY - radius); y < endY; y++) {
      float dy = y + 0.5f - centreY;
      for (int x = (int) Math.max(0, centreX - radius); x < endX; x++) {
        float dx = x + 0.5f - centreX;
        float inside = (radius - (float) Math.sqrt(dx * dx + dy * dy)) / softness;
        if (inside > 0) {
          blend(y * width + x, color, inside < 1 ? opacity * inside * inside : opacity);
        }
      }
    }
  }

  private static float cover(int pixel, float from, float to) {
    return (to < pixel + 1 ? to : pixel + 1) - (from > pixel ? from : pixel);
  }

  private void blend(int at, int color, float opacity) {
    if (opacity > 0) {
      pixels[at] = mix(pixels[at], color, opacity < 1 ? opacity : 1);
    }
  }
}
