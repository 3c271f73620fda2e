package org.mnml.cli.preset;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mnml.cli.JobException;
import org.mnml.preset.Library;
import org.mnml.preset.PresetFile;
import org.mnml.preset.ShareCode;
import org.mnml.sound.file.FileNames;

/** Arguments that each name a preset or a folder of them. */
final class Sources {
  private Sources() {}

  /** Replaces each folder by its preset files. No argument at all means the user's presets. */
  static List<String> expand(List<String> sources, Library library) {
    if (sources.isEmpty()) {
      return filesIn(library.folder());
    }
    List<String> expanded = new ArrayList<>();
    for (String source : sources) {
      boolean hasSlash = source.contains("/") || source.contains(File.separator);
      Optional<Path> folder =
          FileNames.pathIfAny(source)
              .filter(path -> !source.isEmpty() && Files.isDirectory(path))
              .filter(_ -> hasSlash || library.find(source).isEmpty());
      expanded.addAll(folder.isPresent() ? filesIn(folder.get()) : List.of(source));
    }
    return expanded;
  }

  /** What to call an argument in a message. */
  static String label(String source) {
    return ShareCode.isIn(source) && !PresetFile.isNamed(source) ? "the share code" : source;
  }

  private static List<String> filesIn(Path folder) {
    List<String> files = PresetFile.under(folder).stream().map(FileNames::text).toList();
    if (files.isEmpty()) {
      throw new JobException("there are no presets in " + FileNames.shown(folder));
    }
    return files;
  }
}
