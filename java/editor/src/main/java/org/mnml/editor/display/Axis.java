package org.mnml.editor.display;

/**
 * Where a source's frames fall across the display.
 *
 * @param leftFrame the frame at the left edge
 */
record Axis(double leftFrame, double framesPerPixel) {
  float x(double frame) {
    return (float) ((frame - leftFrame) / framesPerPixel);
  }

  double frame(double x) {
    return leftFrame + x * framesPerPixel;
  }
}
