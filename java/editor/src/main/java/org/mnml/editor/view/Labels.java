package org.mnml.editor.view;

import java.util.function.Consumer;
import org.mnml.editor.widget.Pen;
import org.mnml.editor.widget.Rows;
import org.mnml.editor.widget.Theme;
import org.mnml.editor.widget.Type;

/** A sheet's side column of plain labels. */
@SuppressWarnings("serial")
final class Labels extends Rows<String> {
  private final Consumer<String> chosen;

  Labels(String name, Consumer<String> chosen) {
    super(name);
    this.chosen = chosen;
  }

  @Override
  protected void drawRow(Pen pen, String label, double y, double width, boolean isSelected) {
    pen.text(
        Type.BODY.fit(label, width - 20), 10, y, Type.BODY, isSelected ? Theme.TEXT : Theme.MUTED);
  }

  @Override
  protected void onSelect(String label) {
    chosen.accept(label);
  }

  @Override
  protected void onOpen(String label) {
    chosen.accept(label);
  }
}
