package org.mnml.editor.widget;

/**
 * The mouse, in points from a widget's corner.
 *
 * @param fine whether Shift is held
 * @param secondary whether the right button is the one in use
 */
public record Pointer(double x, double y, boolean fine, boolean secondary, int clicks) {
  public boolean isOver(Widget widget) {
    return x >= 0 && x < widget.w() && y >= 0 && y < widget.h();
  }
}
