package org.mnml.preset;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A hidden folder that is removed with its content. Not in /tmp, which may be small memory. */
record ScratchFolder(Path path) implements AutoCloseable {
  static ScratchFolder in(Path parent) throws IOException {
    return new ScratchFolder(Files.createDirectory(parent.resolve(AtomicFile.draftName())));
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(path)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
