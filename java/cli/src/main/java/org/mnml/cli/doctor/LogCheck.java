package org.mnml.cli.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;

/** Shows the last failure in the log. It is only a note, as it may have been mended since. */
final class LogCheck {
  private static final int MAX_LOG_BYTES = 2 << 20;

  private LogCheck() {}

  static void run(Path folder, Report report) {
    Path log = folder.resolve("mnml.log");
    Path crash = folder.resolve("jvm-crash.log");
    try {
      Optional<String> failure = lastLine(log, " ERROR ");
      if (failure.isEmpty()) {
        failure = lastLine(folder.resolve("mnml.1.log"), " ERROR ");
      }
      if (failure.isPresent()) {
        report.note("The last failure in " + log + ":");
        report.more(failure.get());
      } else {
        report.ok("No failure is logged in " + log);
      }
      lastLine(log, " WARN ").ifPresent(line -> report.note("The last warning: " + line));
      if (Files.exists(crash)) {
        var time = Files.getLastModifiedTime(crash).toInstant().truncatedTo(ChronoUnit.SECONDS);
        report.note("Java crashed at " + time + " and left " + crash);
      }
    } catch (IOException e) {
      report.problem(log + " cannot be read", "Check its permissions.");
    }
  }

  private static Optional<String> lastLine(Path log, String level) throws IOException {
    if (!Files.isRegularFile(log)) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(log)) {
      in.skipNBytes(Math.max(0, Files.size(log) - MAX_LOG_BYTES));
      List<String> lines = new String(in.readAllBytes(), UTF_8).lines().toList();
      return lines.reversed().stream().filter(line -> line.contains(level)).findFirst();
    }
  }
}
