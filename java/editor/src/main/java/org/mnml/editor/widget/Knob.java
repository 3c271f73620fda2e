package org.mnml.editor.widget;

import java.awt.Color;
import java.util.List;
import javax.accessibility.AccessibleRole;

/** A name, a dial with a ring for modulation, and the value. The dial fills the height left. */
@SuppressWarnings("serial")
public final class Knob extends ValueControl {
  private static final double SWEEP_DEGREES = 270;
  private static final double TEXT_ROW = 18;

  private final String label;
  private final Color accent;
  private final Drag drag;
  private final Layer dial = new Layer();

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

  /** A modulated knob is drawn many times a second, so all but its ring is kept as pixels. */
  @Override
  protected void draw(Pen pen) {
    double modulated = value.modulated();
    if (Double.isNaN(modulated)) {
      drawDial(pen);
      return;
    }
    dial.draw(pen, this, List.of(value.get(), isHovered(), isLive()), this::drawDial);
    double moved = angle(modulated);
    double ring = radius() + 4.5;
    double turn = Math.toRadians(moved);
    pen.arc(w() / 2, centreY(), ring, angle(value.toNormal(value.get())), moved, 1.5, Theme.COOL);
    pen.disc(w() / 2 + Math.sin(turn) * ring, centreY() - Math.cos(turn) * ring, 2.2, Theme.COOL);
  }

  private void drawDial(Pen pen) {
    double x = w() / 2;
    double y = centreY();
    double radius = radius();
    boolean large = radius > 26;
    double track = large ? 3 : 2.5;
    double angle = angle(value.toNormal(value.get()));

    pen.centred(label, x, TEXT_ROW / 2 - 1, large ? Type.BODY : Type.SMALL, Theme.MUTED);
    pen.arc(x, y, radius, angle(0), angle(1), track, Theme.LINE);
    pen.arc(x, y, radius, angle(value.origin()), angle, track, isLive() ? accent : Theme.MUTED);
    double cap = radius - (large ? 7 : 5.5);
    pen.disc(x, y, cap, isHovered() ? Theme.LINE : Theme.RAISED);
    double sin = Math.sin(Math.toRadians(angle));
    double cos = Math.cos(Math.toRadians(angle));
    double inner = cap * 0.42;
    double outer = cap - 3.5;
    pen.line(x + sin * inner, y - cos * inner, x + sin * outer, y - cos * outer, 2, Theme.TEXT);
    pen.centred(value.format(value.get()), x, textY(), large ? Type.LARGE : Type.BODY, Theme.TEXT);
  }

  private double centreY() {
    return h() / 2 + 2;
  }

  private double radius() {
    return h() / 2 - TEXT_ROW - 4;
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
