package org.mnml.editor.view;

import java.awt.event.KeyEvent;
import javax.accessibility.AccessibleRole;
import org.mnml.editor.model.Workbench;
import org.mnml.editor.widget.Pen;
import org.mnml.editor.widget.Pointer;
import org.mnml.editor.widget.Theme;
import org.mnml.editor.widget.Type;
import org.mnml.editor.widget.Widget;

/** The preset's name, with a dot for unsaved changes. It opens the browser. */
@SuppressWarnings("serial")
final class PresetName extends Widget {
  private final Workbench bench;

  PresetName(Workbench bench) {
    super("Presets", AccessibleRole.PUSH_BUTTON);
    this.bench = bench;
    withHelp("Presets\tBrowse and search (Ctrl+F). A dot marks unsaved changes");
  }

  @Override
  protected Object look() {
    return spokenValue();
  }

  @Override
  protected String spokenValue() {
    return name() + (bench.presets.hasUnsavedChanges() ? ", unsaved." : ".");
  }

  @Override
  protected void draw(Pen pen) {
    if (isHovered()) {
      pen.box(0, 0, w(), h(), 5, Theme.RAISED);
    }
    String name = Type.STRONG.fit(name(), w() - 28);
    pen.centred(name, w() / 2, h() / 2, Type.STRONG, Theme.TEXT);
    if (bench.presets.hasUnsavedChanges()) {
      pen.disc((w() + Type.STRONG.width(name)) / 2 + 9, h() / 2, 2.5, Theme.WARM);
    }
  }

  @Override
  protected void onRelease(Pointer pointer) {
    if (pointer.isOver(this)) {
      Browser.open(surface(), bench);
    }
  }

  @Override
  protected boolean onKey(KeyEvent key) {
    if (key.getKeyCode() == KeyEvent.VK_ENTER) {
      Browser.open(surface(), bench);
    }
    return key.getKeyCode() == KeyEvent.VK_ENTER;
  }

  private String name() {
    String name = bench.editing.preset().name();
    return name.isEmpty() ? "Untitled" : name;
  }
}
