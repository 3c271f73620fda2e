package org.mnml.editor.widget;

import java.awt.event.KeyEvent;
import java.awt.geom.Rectangle2D;
import java.util.List;
import javax.accessibility.AccessibleRole;

/** What knobs, number boxes and choices share: wheel, keys, typing and a menu of choices. */
@SuppressWarnings({"serial", "this-escape"})
public abstract class ValueControl extends Widget {
  protected final Value value;

  protected ValueControl(Value value, AccessibleRole role) {
    super(value.name(), role);
    this.value = value;
    liveWhen(value::hasEffect);
  }

  /** The height at which the value is written, where it is typed too. */
  protected double textY() {
    return h() / 2;
  }

  @Override
  public String help() {
    return value.name() + "\t" + value.help() + (isLive() ? "" : " (no effect in this mode)");
  }

  @Override
  protected Object look() {
    return List.of(value.get(), value.modulated());
  }

  @Override
  protected String spokenValue() {
    return value.format(value.get());
  }

  @Override
  protected void onWheel(int notches, Pointer pointer) {
    value.jump(value.stepped(notches, pointer.fine()));
  }

  @Override
  protected boolean onKey(KeyEvent key) {
    boolean fine = key.isShiftDown();
    switch (key.getKeyCode()) {
      case KeyEvent.VK_UP, KeyEvent.VK_RIGHT -> value.jump(value.stepped(1, fine));
      case KeyEvent.VK_DOWN, KeyEvent.VK_LEFT -> value.jump(value.stepped(-1, fine));
      case KeyEvent.VK_PAGE_UP -> value.jump(value.stepped(12, fine));
      case KeyEvent.VK_PAGE_DOWN -> value.jump(value.stepped(-12, fine));
      case KeyEvent.VK_HOME -> value.jump(value.fromNormal(0, false));
      case KeyEvent.VK_END -> value.jump(value.fromNormal(1, false));
      case KeyEvent.VK_DELETE, KeyEvent.VK_BACK_SPACE -> value.jump(value.defaultValue());
      case KeyEvent.VK_ENTER -> enter();
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Offers a choice's menu, or a field to type a number in. */
  protected final void enter() {
    Surface surface = surface();
    if (!value.choices().isEmpty()) {
      Menu.open(this, value.choices(), (int) value.get(), value::jump);
      return;
    }
    TextField field = new TextField(value.name() + " value", "").centred();
    field.setText(value.format(value.get()));
    field.onSubmit(
        text -> {
          surface.closePopup();
          try {
            // The text shown is rounded, so confirming it unchanged must not move the value.
            if (!text.equals(value.format(value.get()))) {
              value.jump(value.parse(text));
            }
          } catch (IllegalArgumentException e) {
            surface.complain(String.valueOf(e.getMessage()));
          }
        });
    Rectangle2D at = area();
    surface.popUp(field, this, at.getCenterX() - 40, at.getY() + textY() - 12, 80, 24);
  }
}
