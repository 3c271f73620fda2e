package org.mnml.editor.widget;

/** A vertical drag on a value. Shift may come and go without making the value jump. */
final class Drag {
  private static final double FULL_TRAVEL_POINTS = 200;
  private static final double FINE_SHARE = 0.1;

  private final Value value;
  private double normal;
  private double lastY;
  private boolean moved;

  Drag(Value value) {
    this.value = value;
  }

  void start(Pointer pointer) {
    normal = value.toNormal(value.get());
    lastY = pointer.y();
    moved = false;
  }

  void follow(Pointer pointer) {
    double travel = (lastY - pointer.y()) / FULL_TRAVEL_POINTS;
    // A hand shakes a little in a click, which must not round a value that was typed or learnt.
    if (moved || Math.abs(lastY - pointer.y()) >= 2) {
      moved = true;
      lastY = pointer.y();
      normal = Math.clamp(normal + travel * (pointer.fine() ? FINE_SHARE : 1), 0, 1);
      value.set(value.fromNormal(normal, pointer.fine()));
    }
  }

  /** Ends the gesture, and tells whether it was only a click. */
  boolean finish() {
    value.end();
    return !moved;
  }
}
