package org.mnml.editor.widget;

import java.util.Locale;

/** A titled group of controls. */
@SuppressWarnings("serial")
public class Card extends Widget {
  public Card(String title) {
    super(title);
  }

  @Override
  protected void draw(Pen pen) {
    pen.box(0, 0, w(), h(), 8, Theme.CARD);
    pen.text(getName().toUpperCase(Locale.ROOT), 14, 18, Type.CAPS, Theme.MUTED);
  }
}
