package org.mnml.editor.model;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.function.Consumer;
import org.mnml.preset.json.DecodedText;
import org.mnml.preset.json.JsonException;
import org.mnml.sound.file.FileNames;

/**
 * What the user has told the editor about themselves: their name as an author, and their folders.
 */
public final class Preferences {
  private static final String AUTHOR = "author";
  private static final String FOLDERS = "folders";

  /** Far more than any list of folders needs. */
  private static final int MAX_BYTES = 100_000;

  private final Path file;
  private final Jobs jobs;
  private Properties stored = new Properties();

  Preferences(Path file, Jobs jobs) {
    this.file = file;
    this.jobs = jobs;
  }

  /** The name that the user last saved under, or else their login. */
  public String author() {
    return stored.getProperty(AUTHOR, System.getProperty("user.name", ""));
  }

  public void setAuthor(String name) {
    update(properties -> properties.setProperty(AUTHOR, name.strip()));
  }

  /** The folders that the user has added to the file dialog, as text. */
  public List<String> folders() {
    return foldersIn(stored);
  }

  public void toggleFolder(String folder) {
    update(
        properties -> {
          List<String> folders = new ArrayList<>(foldersIn(properties));
          if (!folders.remove(folder)) {
            folders.add(folder);
          }
          properties.setProperty(FOLDERS, String.join("\n", folders));
        });
  }

  /** Reads the file again, as another instance may have changed it. */
  void reload() {
    jobs.run(this::read, read -> stored = read);
  }

  private void update(Consumer<Properties> change) {
    jobs.run(
        () -> {
          Properties changed = read();
          change.accept(changed);
          write(changed);
          return changed;
        },
        changed -> stored = changed);
  }

  private static List<String> foldersIn(Properties properties) {
    return properties.getProperty(FOLDERS, "").lines().filter(line -> !line.isEmpty()).toList();
  }

  private Properties read() throws IOException {
    Properties properties = new Properties();
    if (Files.isRegularFile(file)) {
      if (Files.size(file) > MAX_BYTES) {
        throw new IOException(
            FileNames.shown(file) + " is too large to be the editor's preferences");
      }
      try {
        properties.load(new StringReader(DecodedText.of(Files.readAllBytes(file)).text()));
      } catch (IllegalArgumentException | JsonException e) {
        throw new IOException(FileNames.shown(file) + " is damaged: " + e.getMessage(), e);
      }
    }
    return properties;
  }

  private void write(Properties properties) throws IOException {
    Path folder = file.resolveSibling("");
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path draft = Files.createTempFile(folder, "editor", ".tmp");
    try {
      try (OutputStream out = Files.newOutputStream(draft)) {
        properties.store(out, null);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
