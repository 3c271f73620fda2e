package org.mnml.preset;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Adds presets to a library, all or none, under names that nothing there has. */
final class Importer {
  private final Library library;
  private final Map<String, Library.Entry> byName = new HashMap<>();
  private final List<Path> created = new ArrayList<>();

  Importer(Library library) {
    this.library = library;
    library.entries().forEach(entry -> byName.putIfAbsent(Words.searchable(entry.name()), entry));
  }

  List<Library.Added> addAll(List<Preset> presets) {
    List<Library.Added> added = new ArrayList<>();
    try {
      for (Preset preset : presets) {
        added.add(add(preset));
      }
      created.clear();
      return added;
    } catch (IOException e) {
      throw PresetException.cannot("add to", library.folder(), e);
    } finally {
      takeBack();
    }
  }

  private Library.Added add(Preset preset) throws IOException {
    Preset collected = new SampleFolder(library.folder()).collect(preset);
    for (int copy = 1; ; copy++) {
      Preset named = collected.withName(numbered(preset.name(), copy));
      Library.Entry taken = byName.get(Words.searchable(named.name()));
      if (taken == null) {
        return new Library.Added(create(named), true);
      }
      if (withoutPath(taken.preset()).equals(withoutPath(named))) {
        return new Library.Added(taken, false);
      }
    }
  }

  private Library.Entry create(Preset preset) throws IOException {
    byte[] bytes = PresetFile.bytes(preset);
    Path file = library.freeFile(preset.name());
    AtomicFile.create(file, out -> out.write(bytes));
    created.add(file);
    Library.Entry entry = library.entryOf(file);
    byName.put(Words.searchable(entry.name()), entry);
    return entry;
  }

  private void takeBack() {
    for (Path file : created) {
      try {
        Files.deleteIfExists(file);
      } catch (IOException e) {
        throw PresetException.cannot("take back", file, e);
      }
    }
  }

  private static String numbered(String name, int copy) {
    String number = copy == 1 ? "" : " " + copy;
    return name.substring(0, Math.min(name.length(), Preset.MAX_NAME_LENGTH - number.length()))
        + number;
  }

  private static Preset withoutPath(Preset preset) {
    return SampleFolder.fileOf(preset)
        .map(file -> SampleFolder.withFile(preset, SampleFolder.nameOf(file), file.hash()))
        .orElse(preset);
  }
}
