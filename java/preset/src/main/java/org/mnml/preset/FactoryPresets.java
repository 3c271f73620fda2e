package org.mnml.preset;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/** The presets of the project's presets/ folder, which the build puts into this module's jar. */
final class FactoryPresets {
  private static final String FOLDER = "org/mnml/preset/factory/";

  /** By name. Read when first used, which loading a song never does. */
  static final List<Preset> ALL = load();

  private FactoryPresets() {}

  private static List<Preset> load() {
    List<Preset> presets = new ArrayList<>();
    try {
      URL folder = Objects.requireNonNull(FactoryPresets.class.getResource("/" + FOLDER));
      if (folder.openConnection() instanceof JarURLConnection connection) {
        readJar(connection.getJarFile(), presets);
      } else {
        try (Stream<Path> files = Files.list(Path.of(folder.toURI()))) {
          files.forEach(file -> presets.add(PresetFile.read(file).value()));
        }
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("the factory presets cannot be read; install again", e);
    }
    presets.sort(Comparator.comparing(Preset::name, String.CASE_INSENSITIVE_ORDER));
    return List.copyOf(presets);
  }

  /** The jar is the connection's cached one, which is shared and so stays open. */
  private static void readJar(JarFile jar, List<Preset> presets) throws IOException {
    for (ZipEntry entry : jar.stream().toList()) {
      if (entry.getName().startsWith(FOLDER) && !entry.isDirectory()) {
        try (InputStream in = jar.getInputStream(entry)) {
          presets.add(PresetFile.parse(in.readAllBytes(), entry.getName()).value());
        }
      }
    }
  }
}
