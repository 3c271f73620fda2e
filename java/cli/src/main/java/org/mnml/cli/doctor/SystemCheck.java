package org.mnml.cli.doctor;

import java.lang.foreign.Arena;
import java.lang.foreign.SymbolLookup;
import java.nio.file.Files;
import java.util.List;
import org.mnml.sound.SoundException;
import org.mnml.sound.file.SoundFile;

/** What the product needs from the system, and settings that get in its way. */
final class SystemCheck {
  private record Need(String library, String debianPackage) {}

  private static final List<Need> EDITOR_NEEDS =
      List.of(
          new Need("libX11.so.6", "libx11-6"),
          new Need("libXext.so.6", "libxext6"),
          new Need("libXi.so.6", "libxi6"),
          new Need("libXrender.so.1", "libxrender1"),
          new Need("libXtst.so.6", "libxtst6"),
          new Need("libfreetype.so.6", "libfreetype6"),
          new Need("libfontconfig.so.1", "libfontconfig1"));

  private static final List<String> FLATPAK_HOSTS =
      List.of(
          "com.bitwig.BitwigStudio", "fm.reaper.Reaper", "org.ardour.Ardour", "org.rncbc.qtractor");

  private SystemCheck() {}

  static void run(Machine machine, Report report) {
    checkDecoders(report);
    checkEditor(machine, report);
    String options = machine.variable("MNML_JAVA_OPTIONS");
    if (!options.isBlank()) {
      report.note("MNML_JAVA_OPTIONS is set, and a wrong option stops Java starting: " + options);
    }
    for (String host : FLATPAK_HOSTS) {
      if (Files.isDirectory(machine.home().resolve(".var/app").resolve(host))) {
        report.note(host + " is a Flatpak, which cannot see plugins under /usr");
      }
    }
  }

  private static void checkDecoders(Report report) {
    try {
      SoundFile.linkDecoders();
      report.ok("Audio files: libsndfile and libmpg123 load");
    } catch (SoundException e) {
      report.problem(e.getMessage(), "The plugin still processes live audio without it.");
    }
  }

  private static void checkEditor(Machine machine, Report report) {
    List<String> missing =
        EDITOR_NEEDS.stream()
            .filter(need -> !loads(need.library()))
            .map(Need::debianPackage)
            .toList();
    if (!missing.isEmpty()) {
      report.problem(
          "The editor cannot open, because libraries are missing",
          "Install the packages " + String.join(" ", missing) + ".");
    } else if (machine.variable("DISPLAY").isEmpty()) {
      report.note("DISPLAY is not set here; the editor needs X11 or XWayland");
    } else {
      report.ok("Editor: the X11 and font libraries load");
    }
  }

  @SuppressWarnings("restricted")
  private static boolean loads(String library) {
    try {
      SymbolLookup.libraryLookup(library, Arena.global());
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
