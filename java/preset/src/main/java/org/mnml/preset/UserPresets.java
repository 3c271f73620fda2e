package org.mnml.preset;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The preset files under one folder. Each scan reads only the files that have changed. */
final class UserPresets {
  static final int MAX_DEPTH = 8;

  /** A file as last seen: its preset, or why it has none. */
  record Seen(Stamp stamp, Optional<Preset> preset, String problem) {}

  /** The key tells an atomic save within the clock's resolution from the file that it replaced. */
  record Stamp(FileTime modified, long size, String key) {}

  private final Path folder;
  private Map<Path, Seen> seen = Map.of();

  UserPresets(Path folder) {
    this.folder = folder;
  }

  synchronized Map<Path, Seen> scan() {
    Map<Path, Seen> now = new TreeMap<>();
    stamps()
        .forEach(
            (file, stamp) -> {
              Seen before = seen.get(file);
              now.put(
                  file, before != null && before.stamp.equals(stamp) ? before : read(file, stamp));
            });
    seen = now;
    return now;
  }

  /** Every preset file that is not hidden, without reading any. */
  Map<Path, Stamp> stamps() {
    Map<Path, Stamp> stamps = new TreeMap<>();
    try {
      Files.walkFileTree(
          folder,
          Set.of(FileVisitOption.FOLLOW_LINKS),
          MAX_DEPTH,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path path, BasicFileAttributes attributes) {
              return isHidden(path) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              if (attributes.isRegularFile()
                  && PresetFile.isNamed(file.toString())
                  && !isHidden(file)) {
                stamps.put(
                    file,
                    new Stamp(
                        attributes.lastModifiedTime(),
                        attributes.size(),
                        Objects.toString(attributes.fileKey())));
              }
              return FileVisitResult.CONTINUE;
            }

            /** A folder that is absent, locked or linked in a loop must not hide the others. */
            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      throw PresetException.cannot("read", folder, e);
    }
    return stamps;
  }

  private boolean isHidden(Path path) {
    return !path.equals(folder) && String.valueOf(path.getFileName()).startsWith(".");
  }

  private static Seen read(Path file, Stamp stamp) {
    try {
      return new Seen(stamp, Optional.of(PresetFile.read(file).value()), "");
    } catch (PresetException e) {
      return new Seen(stamp, Optional.empty(), String.valueOf(e.getMessage()));
    }
  }
}
