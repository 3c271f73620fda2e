package org.mnml.editor.view;

import java.util.Arrays;
import org.mnml.editor.model.Workbench;
import org.mnml.editor.widget.Button;
import org.mnml.editor.widget.Pen;
import org.mnml.editor.widget.Surface;
import org.mnml.editor.widget.TextField;
import org.mnml.editor.widget.Theme;
import org.mnml.editor.widget.Type;
import org.mnml.preset.Preset;
import org.mnml.preset.PresetException;

/** The words to save a preset under. */
@SuppressWarnings("serial")
final class SaveSheet extends Sheet {
  private static final String[] LABELS = {"Name", "Author", "Tags", "Description"};
  private static final double WIDTH = 420;
  private static final double FIRST_ROW = 54;
  private static final double ROW = 36;

  private final Workbench bench;
  private final TextField name;
  private final TextField author;
  private final TextField tags;
  private final TextField description;

  private SaveSheet(Surface surface, Workbench bench) {
    super("Save preset");
    this.bench = bench;
    Preset preset = bench.editing.preset();
    name = field(0, "", preset.name());
    author =
        field(
            1,
            "You",
            bench.presets.needsAuthor(preset) ? bench.preferences.author() : preset.author());
    tags = field(2, "chop, drums", String.join(", ", preset.tags()));
    description = field(3, "What it is good for", preset.description());
    Button confirm = new Button("Save preset", "Keeps this sound in your library", this::save);
    confirm.labelled(() -> bench.presets.wouldReplace(name.text()) ? "Replace" : "Save");
    put(confirm.styled(Button.Style.PRIMARY), WIDTH - 108, 208, 88, 28);
    put(
        new Button("Cancel", "Saves nothing (Escape)", surface::closePopup),
        WIDTH - 196,
        208,
        80,
        28);
  }

  static void open(Surface surface, Workbench bench) {
    surface.popUp(new SaveSheet(surface, bench), (surface.w() - WIDTH) / 2, 46, WIDTH, 254);
  }

  @Override
  protected void draw(Pen pen) {
    super.draw(pen);
    for (int row = 0; row < LABELS.length; row++) {
      pen.text(LABELS[row], 20, FIRST_ROW + row * ROW + 14, Type.BODY, Theme.MUTED);
    }
  }

  private TextField field(int row, String hint, String text) {
    TextField field =
        put(new TextField(LABELS[row], hint), 104, FIRST_ROW + row * ROW, WIDTH - 124, 28);
    field.setText(text);
    field.showStart();
    field.onSubmit(typed -> save());
    return field;
  }

  private void save() {
    if (name.text().isBlank()) {
      surface().complain("Give the preset a name");
      return;
    }
    try {
      bench.presets.save(
          bench
              .editing
              .preset()
              .withName(name.text())
              .withAuthor(author.text())
              .withTags(Arrays.asList(tags.text().split(",", -1)))
              .withDescription(description.text()));
      // An author who is left as found may be someone else.
      if (!author.text().equals(bench.editing.preset().author())) {
        bench.preferences.setAuthor(author.text());
      }
      surface().closePopup();
    } catch (PresetException e) {
      surface().complain("Not saved: " + e.getMessage());
    }
  }
}
