package org.mnml.cli.doctor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Compares a runtime with its list of contents, as the plugin does before it starts Java. */
final class RuntimeCheck {
  private static final String REMEDY =
      "Until this is mended the plugin passes audio dry. " + PluginCheck.REINSTALL;

  private RuntimeCheck() {}

  static void run(Path folder, Report report) {
    List<String> listed;
    try {
      listed = Files.readAllLines(folder.resolve("contents.txt"));
    } catch (IOException e) {
      listed = List.of();
    }
    List<String> faults =
        listed.stream()
            .map(line -> faultOf(folder, line))
            .filter(fault -> !fault.isEmpty())
            .toList();
    if (listed.isEmpty()) {
      report.problem("The runtime is missing from " + folder, REMEDY);
    } else if (faults.isEmpty()) {
      report.ok(folder + ": all " + listed.size() + " files are in place");
    } else {
      String others = faults.size() == 1 ? "" : " (and " + (faults.size() - 1) + " more)";
      report.problem("The runtime is damaged: " + faults.getFirst() + others, REMEDY);
    }
  }

  /** A line is a size, a space and a relative path. */
  private static String faultOf(Path folder, String line) {
    if (!line.matches("\\d{1,18} [^\\x00]+")) {
      return folder.resolve("contents.txt") + " has changed";
    }
    int space = line.indexOf(' ');
    Path file = folder.resolve(line.substring(space + 1));
    try {
      if (Files.size(file) != Long.parseLong(line.substring(0, space))) {
        return file + " has changed";
      }
      return Files.isReadable(file) ? "" : file + " is not readable";
    } catch (IOException e) {
      return file + " is missing";
    }
  }
}
