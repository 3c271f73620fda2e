package org.mnml.cli.doctor;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.SequencedSet;
import org.mnml.cli.JobException;
import org.mnml.cli.Version;
import org.mnml.preset.Library;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Examines the installation and changes nothing. */
@Command(
    name = "doctor",
    description = "Show what is installed where, and why a host might not load it.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class DoctorCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    int problems = examine(Machine.current(), spec.commandLine().getOut());
    if (problems > 0) {
      throw new JobException("Found " + problems + (problems == 1 ? " problem" : " problems"));
    }
  }

  /** Prints the report and returns how many problems it holds. */
  static int examine(Machine machine, PrintWriter out) {
    out.printf(
        "%s, Java %s, %s %s%n",
        Version.line(),
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"));
    Report report = new Report(out);
    report.section("Plugins");
    SequencedSet<Path> runtimes = PluginCheck.run(machine, report);
    machine.ownRuntime().ifPresent(runtimes::add);
    if (!runtimes.isEmpty()) {
      report.section("Runtime");
      runtimes.forEach(runtime -> RuntimeCheck.run(runtime, report));
    }
    report.section("System");
    SystemCheck.run(machine, report);
    report.section("Presets");
    checkPresets(Library.of(machine.environment()), report);
    report.section("Log");
    LogCheck.run(machine.stateFolder(), report);
    return report.problems();
  }

  private static void checkPresets(Library library, Report report) {
    List<Library.Entry> entries = library.entries();
    long factory = entries.stream().filter(Library.Entry::isFactory).count();
    report.ok(
        "Factory presets: %s. Yours: %s, in %s"
            .formatted(factory, entries.size() - factory, library.folder()));
    library.problems().forEach(report::note);
  }
}
