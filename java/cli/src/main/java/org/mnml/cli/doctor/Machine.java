package org.mnml.cli.doctor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mnml.sound.file.FileNames;

/**
 * The places to look in. They follow native/platform/paths.cpp.
 *
 * @param root holds usr/; a test gives a folder of its own
 * @param ownRuntime the lib/mnml-granular that this command runs from, if it is installed
 */
record Machine(Map<String, String> environment, Path root, Optional<Path> ownRuntime) {
  static final String RUNTIME_FOLDER = "mnml-granular";

  static Machine current() {
    return new Machine(
        System.getenv(),
        Path.of("/"),
        Optional.ofNullable(System.getProperty("mnml.home")).map(FileNames::path));
  }

  String variable(String name) {
    return environment.getOrDefault(name, "");
  }

  Path home() {
    return folderIn("HOME").orElseGet(() -> FileNames.path(System.getProperty("user.home")));
  }

  Path stateFolder() {
    return folderIn("XDG_STATE_HOME")
        .orElse(home().resolve(".local/state"))
        .resolve(RUNTIME_FOLDER);
  }

  /** Where hosts look for plugins of a format. */
  List<Path> searchPath(PluginFormat format) {
    Stream<Path> named =
        Arrays.stream(variable(format + "_PATH").split(":"))
            .filter(folder -> !folder.isEmpty())
            .map(FileNames::path);
    Stream<Path> standard =
        Stream.of(
            home().resolve("." + format.folder()),
            root.resolve("usr/local/lib/" + format.folder()),
            root.resolve("usr/lib/" + format.folder()));
    return Stream.concat(named, standard).distinct().toList();
  }

  /** The runtime that a plugin will use, from the real path of its binary. */
  Path runtimeOf(Path binary) {
    for (Path folder = binary.getParent(); folder != null; folder = folder.getParent()) {
      if (folder.endsWith("lib/clap") || folder.endsWith("lib/vst3")) {
        return folder.resolveSibling(RUNTIME_FOLDER);
      }
    }
    List<Path> usual =
        Stream.of(home().resolve(".local"), root.resolve("usr/local"), root.resolve("usr"))
            .map(prefix -> prefix.resolve("lib").resolve(RUNTIME_FOLDER))
            .toList();
    return usual.stream().filter(Files::isDirectory).findFirst().orElse(usual.getFirst());
  }

  private Optional<Path> folderIn(String name) {
    return Optional.of(variable(name)).filter(value -> value.startsWith("/")).map(FileNames::path);
  }
}
