package org.mnml.editor.view;

import java.util.List;
import org.mnml.editor.model.Editing;
import org.mnml.editor.model.NumberValue;
import org.mnml.editor.model.Workbench;
import org.mnml.editor.widget.Button;
import org.mnml.editor.widget.Button.Style;
import org.mnml.editor.widget.Icon;
import org.mnml.editor.widget.Menu;
import org.mnml.editor.widget.Pen;
import org.mnml.editor.widget.Segments;
import org.mnml.editor.widget.Theme;
import org.mnml.editor.widget.Type;
import org.mnml.editor.widget.Widget;
import org.mnml.preset.PresetFile;

/** The name, the preset bar, A/B, undo and the engine's status. */
@SuppressWarnings("serial")
final class Header extends Widget {
  private static final double TOP = 12;
  private static final double HIGH = 28;
  private static final double BAR_LEFT = 212;
  private static final double BAR_WIDTH = 248;

  private final Workbench bench;
  private final Button share;

  Header(Workbench bench) {
    super("Header");
    this.bench = bench;
    Editing editing = bench.editing;
    Button before =
        new Button(
            "Previous preset", "Loads the preset before this one", () -> bench.presets.step(-1));
    put(before.iconOnly(Icon.LEFT), BAR_LEFT, TOP, HIGH, HIGH);
    put(new PresetName(bench), BAR_LEFT + HIGH, TOP, BAR_WIDTH - 2 * HIGH, HIGH);
    Button next =
        new Button("Next preset", "Loads the preset after this one", () -> bench.presets.step(1));
    put(next.iconOnly(Icon.RIGHT), BAR_LEFT + BAR_WIDTH - HIGH, TOP, HIGH, HIGH);

    Button save =
        new Button(
            "Save",
            "Keeps this sound in your library (Ctrl+S)",
            () -> SaveSheet.open(surface(), bench));
    put(save.styled(Style.BARE), 468, TOP, 48, HIGH);
    share = new Button("Share", "Share codes, preset files and banks", this::offerSharing);
    put(share.styled(Style.BARE), 516, TOP, 52, HIGH);

    NumberValue side =
        new NumberValue(
            "A/B",
            "Two sounds to compare; B starts as a copy of A",
            () -> editing.isOnSideB() ? 1 : 0,
            wanted -> {
              if ((wanted == 1) != editing.isOnSideB()) {
                editing.swapSides();
              }
            });
    put(new Segments(side.among(List.of("A", "B"))), 588, TOP + 1, 56, HIGH - 2);
    Button undo = new Button("Undo", "Takes back the last edit (Ctrl+Z)", editing::undo);
    put(undo.iconOnly(Icon.UNDO).liveWhen(editing::canUndo), 654, TOP, HIGH, HIGH);
    Button redo = new Button("Redo", "Makes the edit again (Ctrl+Shift+Z)", editing::redo);
    put(redo.iconOnly(Icon.REDO).liveWhen(editing::canRedo), 682, TOP, HIGH, HIGH);
    put(new Status(bench.live), 716, TOP, Face.INNER - 716, HIGH);
  }

  @Override
  protected void draw(Pen pen) {
    double middle = TOP + HIGH / 2;
    double end = pen.text("MNML", 2, middle, Type.LOGO, Theme.TEXT);
    pen.text("GRANULAR", end + 12, middle, Type.TAB, Theme.WARM);
    pen.box(BAR_LEFT, TOP, BAR_WIDTH, HIGH, 6, Theme.WELL);
    pen.outline(BAR_LEFT, TOP, BAR_WIDTH, HIGH, 6, Theme.RAISED);
  }

  private void offerSharing() {
    List<String> labels =
        List.of(
            "Copy share code",
            "Paste share code",
            "Open a preset or import a bank…",
            "Export this preset…",
            "Export my presets as a bank…");
    Menu.open(
        share,
        labels,
        -1,
        index -> {
          switch (index) {
            case 0 -> bench.sharing.copyCode();
            case 1 -> bench.sharing.pasteCode();
            case 2 -> Browser.importFile(surface(), bench);
            case 3 ->
                FileSheet.save(
                    surface(),
                    bench,
                    "Export preset",
                    bench.editing.preset().name(),
                    List.of(PresetFile.ENDING),
                    bench.sharing::exportPreset);
            default ->
                Browser.exportBank(
                    surface(),
                    bench,
                    bench.presets.entries().stream().filter(e -> !e.isFactory()).toList());
          }
        });
  }
}
