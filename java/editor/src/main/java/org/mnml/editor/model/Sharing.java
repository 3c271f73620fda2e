package org.mnml.editor.model;

import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.mnml.preset.Bank;
import org.mnml.preset.Library;
import org.mnml.preset.Preset;
import org.mnml.preset.PresetFile;
import org.mnml.preset.ShareCode;
import org.mnml.sound.file.FileNames;

/** Presets on their way in and out: share codes, files and banks. */
public final class Sharing {
  private final Library library;
  private final Presets presets;
  private final Editing editing;
  private final Jobs jobs;
  private final Notices notices;

  Sharing(Library library, Presets presets, Editing editing, Jobs jobs, Notices notices) {
    this.library = library;
    this.presets = presets;
    this.editing = editing;
    this.jobs = jobs;
    this.notices = notices;
  }

  public void copyCode() {
    Preset preset = editing.preset();
    jobs.run(
        () -> ShareCode.encode(preset),
        code -> {
          clipboard().setContents(new StringSelection(code), null);
          notices.tell(
              "Copied a share code of "
                  + code.length()
                  + " characters"
                  + ShareCode.caveat(preset).map(caveat -> "; " + caveat).orElse(""));
        });
  }

  /** Reading the clipboard waits for its owner, which may be the host, so a worker does it. */
  public void pasteCode() {
    jobs.run(() -> ShareCode.decode(clipboardText()), presets::accept);
  }

  public void loadCode(String text) {
    jobs.run(() -> ShareCode.decode(text), presets::accept);
  }

  public void exportPreset(Path file) {
    Preset preset = editing.preset();
    write(file, () -> PresetFile.write(file, preset), preset.name());
  }

  public void exportBank(List<Preset> chosen, Path file) {
    write(file, () -> Bank.pack(chosen, file), count(chosen.size()));
  }

  public void importBank(Path file) {
    notices.tell("Importing " + FileNames.text(file.getFileName()) + "…");
    jobs.run(
        () -> Bank.unpack(file, library),
        loaded -> {
          long added = loaded.value().stream().filter(Library.Added::isNew).count();
          long known = loaded.value().size() - added;
          notices.tell(
              "Added "
                  + count(added)
                  + (known > 0 ? "; " + known + " already in the library" : ""));
          presets.warn(loaded.warnings());
          presets.rescan();
        });
  }

  private void write(Path file, Runnable writer, String what) {
    jobs.run(
        () -> {
          writer.run();
          return "Wrote " + what + " to " + FileNames.shown(file);
        },
        notices::tell);
  }

  private static String count(long presets) {
    return presets + (presets == 1 ? " preset" : " presets");
  }

  private static String clipboardText() throws IOException {
    try {
      return (String) clipboard().getData(DataFlavor.stringFlavor);
    } catch (UnsupportedFlavorException e) {
      throw new IOException("The clipboard holds no text; copy a share code first", e);
    }
  }

  private static Clipboard clipboard() {
    return Toolkit.getDefaultToolkit().getSystemClipboard();
  }
}
