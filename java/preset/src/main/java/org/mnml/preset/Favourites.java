package org.mnml.preset;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.mnml.preset.json.DecodedText;
import org.mnml.preset.json.JsonException;

/**
 * The names of favourite presets, one a line. Read afresh each time, as other instances write it.
 */
record Favourites(Path file) {
  /** An unreadable file gives none, so that it cannot keep the library from opening. */
  Set<String> names() {
    try {
      return read();
    } catch (IOException | JsonException unreadable) {
      return Set.of();
    }
  }

  void set(String name, boolean favourite) {
    try {
      Set<String> names = read();
      if (favourite ? names.add(name) : names.remove(name)) {
        Files.createDirectories(file.resolveSibling(".").normalize());
        byte[] bytes = (String.join("\n", names) + "\n").getBytes(StandardCharsets.UTF_8);
        AtomicFile.replace(file, out -> out.write(bytes));
      }
    } catch (IOException e) {
      throw PresetException.cannot("write", file, e);
    } catch (JsonException e) {
      throw PresetException.in(file.toString(), e);
    }
  }

  private Set<String> read() throws IOException {
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    if (Files.exists(file)) {
      DecodedText.of(Files.readAllBytes(file))
          .text()
          .lines()
          .map(String::strip)
          .forEach(names::add);
    }
    names.remove("");
    return names;
  }
}
