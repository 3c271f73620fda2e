package org.mnml.editor.view;

import org.mnml.editor.widget.Button;
import org.mnml.editor.widget.Icon;
import org.mnml.editor.widget.Pen;
import org.mnml.editor.widget.Surface;
import org.mnml.editor.widget.Theme;
import org.mnml.editor.widget.Type;
import org.mnml.editor.widget.Widget;

/** A titled panel over the face, in place of a dialog. The host carries on behind it. */
@SuppressWarnings("serial")
abstract class Sheet extends Widget {
  static final double FULL_HEIGHT = Face.BODY_BOTTOM - Face.BODY_TOP;

  Sheet(String title) {
    super(title);
  }

  /** Opens over everything between the header and the footer. */
  final void cover(Surface surface) {
    cover(surface, Face.INNER, FULL_HEIGHT);
  }

  /** Opens over so much of that, from its top left corner. */
  final void cover(Surface surface, double width, double height) {
    Button close = new Button("Close", "Back to the controls (Escape)", surface::closePopup);
    put(close.iconOnly(Icon.CLOSE), width - 44, 16, 28, 28);
    surface.popUp(this, Face.MARGIN, Face.BODY_TOP, width, height);
  }

  @Override
  protected void draw(Pen pen) {
    pen.box(0, 0, w(), h(), 8, Theme.CARD);
    pen.outline(0, 0, w(), h(), 8, Theme.LINE);
    pen.text(getName(), 20, 30, Type.LARGE, Theme.TEXT);
  }
}
