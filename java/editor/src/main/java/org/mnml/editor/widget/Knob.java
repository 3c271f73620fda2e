package org.mnml.editor.widget;

import java.awt.Color;
import javax.accessibility.AccessibleRole;

/** A name, a dial with a ring for modulation, and the value. The dial fills the height left. */
@SuppressWarnings("serial")
public final class Knob extends ValueControl {
  private static final double SWEEP_DEGREES = 270;
  private static final double TEXT_ROW = 18;

  private final String label;
  private final Color accent;
  private final Drag drag;

  public Knob(Value value, String label, Color accent) {
    super(value, AccessibleRole.SLIDER);
    this.label = label;
    this.accent = accent;
    drag = new Drag(value);
  }

  @Override
  protected double textY() {
    return h() - TEXT_ROW / 2;
  }

  @Override
  protected void draw(Pen pen) {
    double x = w() / 2;
    double y = h() / 2 + 2;
    double radius = h() / 2 - TEXT_ROW - 4;
    boolean large = radius > 26;
    double track = large ? 3 : 2.5;
    double angle = angle(value.toNormal(value.get()));
    Color arc = isLive() ? accent : Theme.MUTED;

    pen.centred(label, x, TEXT_ROW / 2 - 1, large ? Type.BODY : Type.SMALL, Theme.MUTED);
    pen.arc(x, y, radius, angle(0), angle(1), track, Theme.LINE);
    pen.arc(x, y, radius, angle(value.origin()), angle, track, arc);
    double cap = radius - (large ? 7 : 5.5);
    pen.disc(x, y, cap, isHovered() ? Theme.LINE : Theme.RAISED);
    double sin = Math.sin(Math.toRadians(angle));
    double cos = Math.cos(Math.toRadians(angle));
    double inner = cap * 0.42;
    double outer = cap - 3.5;
    pen.line(x + sin * inner, y - cos * inner, x + sin * outer, y - cos * outer, 2, Theme.TEXT);

    if (!Double.isNaN(value.modulated())) {
      double moved = angle(value.modulated());
      double ring = radius + 4.5;
      pen.arc(x, y, ring, angle, moved, 1.5, Theme.COOL);
      double turn = Math.toRadians(moved);
      pen.disc(x + Math.sin(turn) * ring, y - Math.cos(turn) * ring, 2.2, Theme.COOL);
    }
    pen.centred(value.format(value.get()), x, textY(), large ? Type.LARGE : Type.BODY, Theme.TEXT);
  }

  @Override
  protected void onPress(Pointer pointer) {
    if (pointer.clicks() == 2 && !isOnText(pointer)) {
      value.jump(value.defaultValue());
    }
    drag.start(pointer);
  }

  @Override
  protected void onDrag(Pointer pointer) {
    drag.follow(pointer);
  }

  @Override
  protected void onRelease(Pointer pointer) {
    if (drag.finish() && (isOnText(pointer) || pointer.secondary())) {
      enter();
    }
  }

  private boolean isOnText(Pointer pointer) {
    return pointer.y() > h() - TEXT_ROW;
  }

  private static double angle(double normal) {
    return (normal - 0.5) * SWEEP_DEGREES;
  }
}
