package org.mnml.editor.widget;

import java.awt.Component;
import javax.accessibility.AccessibleRole;
import org.jspecify.annotations.Nullable;

/** The clear sheet behind a popup panel. A click on it, outside the panel, closes the popup. */
@SuppressWarnings("serial")
final class Popup extends Widget {
  private final @Nullable Component returnTo;

  Popup(@Nullable Component returnTo) {
    super("Popup", AccessibleRole.GLASS_PANE);
    this.returnTo = returnTo;
  }

  @Nullable Component returnTo() {
    return returnTo;
  }

  Widget panel() {
    return (Widget) getComponent(0);
  }

  void focusFirst() {
    new ReadingOrder().getFirstComponent(this).requestFocus();
  }

  @Override
  protected void onPress(Pointer pointer) {
    Widget panel = panel();
    if (!panel.area().contains(pointer.x(), pointer.y())) {
      Surface surface = surface();
      if (panel instanceof TextField field) {
        field.submit();
      }
      surface.closePopup();
    }
  }
}
