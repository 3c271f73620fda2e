package org.mnml.editor;

/** A window's size in pixels. The sizes that the editor chooses are exactly 8 to 5. */
public record EditorSize(int width, int height) {
  public static final int BASE_WIDTH = 960;
  public static final int BASE_HEIGHT = 600;
  public static final double MIN_ZOOM = 0.75;
  public static final double MAX_ZOOM = 3;
  public static final double MIN_SCALE = 0.5;
  public static final double MAX_SCALE = 4;

  /** Zoom times scale stops here, where a frame is already 20 million pixels. */
  private static final double MAX_MAGNIFICATION = 6;

  /** The size at the user's zoom on a screen of the host's scale. */
  static EditorSize of(double zoom, double scale) {
    double allowed = Double.isNaN(zoom) ? 1 : Math.clamp(zoom, MIN_ZOOM, MAX_ZOOM);
    int eighths = (int) Math.round(Math.min(allowed * scale, MAX_MAGNIFICATION) * BASE_WIDTH / 8);
    return new EditorSize(8 * eighths, 5 * eighths);
  }

  /** The zoom of the largest size that fits in this one, within the limits. */
  double zoom(double scale) {
    int eighths = Math.min(width / 8, height / 5);
    return Math.clamp(8.0 * eighths / BASE_WIDTH / scale, MIN_ZOOM, MAX_ZOOM);
  }
}
