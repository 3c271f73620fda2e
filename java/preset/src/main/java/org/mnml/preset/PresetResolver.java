package org.mnml.preset;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.mnml.preset.json.DecodedText;
import org.mnml.preset.json.JsonException;
import org.mnml.sound.file.FileNames;

/** Decides whether a text is a file, a preset's name, a pasted document or a share code. */
record PresetResolver(Library library) {
  Loaded<Preset> resolve(String text) {
    Optional<Path> file = existingFile(text);
    // A stray file called "Shimmer" in the working folder must not hide the preset Shimmer.
    boolean looksLikePath =
        text.contains("/") || text.contains(File.separator) || PresetFile.isNamed(text);
    if (file.isPresent() && looksLikePath) {
      return read(file.get());
    }
    Optional<Library.Entry> entry = library.find(text);
    if (entry.isPresent()) {
      return library.load(entry.get());
    }
    if (file.isPresent()) {
      return read(file.get());
    }
    if (text.strip().startsWith("{") || Pasted.fromDocumentOn(text).isPresent()) {
      return PresetFile.parse(text.getBytes(StandardCharsets.UTF_8), "Pasted");
    }
    if (ShareCode.isIn(text) && !PresetFile.isNamed(text)) {
      return library.decode(text);
    }
    if (PresetFile.isNamed(text)
        || text.endsWith(Bank.ENDING)
        || FileNames.isAbsolute(text)
        || text.startsWith(".")) {
      throw new PresetException("cannot read " + text + ": no such file");
    }
    List<String> names = library.entries().stream().map(Library.Entry::name).toList();
    String suggestion = Words.suggestion(text, names);
    throw new PresetException(
        "there is no preset, file or share code "
            + Words.quote(text)
            + (suggestion.isEmpty() ? "; 'mnml preset list' shows the names" : suggestion));
  }

  /** A file holds a preset, or a message that was saved with a code in it. */
  private Loaded<Preset> read(Path file) {
    byte[] bytes = PresetFile.bytesOf(file);
    if (Bank.begins(bytes)) {
      throw new PresetException(
          FileNames.shown(file) + " is a bank; add it with 'mnml preset import'");
    }
    try {
      return PresetFile.read(file, bytes);
    } catch (PresetException notPreset) {
      String text = textOf(bytes);
      if (text.contains(PresetFormat.FORMAT) || !ShareCode.isIn(text)) {
        throw notPreset;
      }
      return library.decode(text);
    }
  }

  private static String textOf(byte[] bytes) {
    try {
      return DecodedText.of(bytes).text();
    } catch (JsonException notText) {
      return "";
    }
  }

  private static Optional<Path> existingFile(String text) {
    return FileNames.pathIfAny(text).filter(path -> !text.isEmpty() && Files.exists(path));
  }
}
