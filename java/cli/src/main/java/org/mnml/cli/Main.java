package org.mnml.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.mnml.cli.app.AppCommand;
import org.mnml.cli.doctor.DoctorCommand;
import org.mnml.cli.examples.ExamplesCommand;
import org.mnml.cli.learn.LearnCommand;
import org.mnml.cli.learn.TempoCommand;
import org.mnml.cli.params.ParamsCommand;
import org.mnml.cli.preset.PresetCommand;
import org.mnml.cli.render.RenderCommand;
import org.mnml.sound.file.FileNames;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code mnml} command. Subcommands print through their {@code CommandLine}'s writers. */
@Command(
    name = "mnml",
    description = "MNML Granular: chop, pitch, stretch and freeze audio.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    synopsisSubcommandLabel = "COMMAND")
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          RenderCommand.class,
          LearnCommand.class,
          TempoCommand.class,
          PresetCommand.class,
          ExamplesCommand.class,
          ParamsCommand.class,
          AppCommand.class,
          DoctorCommand.class,
          CompletionCommand.class,
          CommandLine.HelpCommand.class);

  /** These describe the others, and so need them all. */
  private static final List<Class<?>> DESCRIBING =
      List.of(CompletionCommand.class, CommandLine.HelpCommand.class);

  private Main() {}

  public static void main(String[] args) {
    System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
  }

  /** Runs one command and returns its exit code: 0, 1 for a failed job or 2 for wrong use. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine command =
        commandLine(args)
            .registerConverter(Path.class, FileNames::path)
            .setExpandAtFiles(false) // "@take 1.wav" is a sound, not a list of arguments
            .setOverwrittenOptionsAllowed(true)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setOut(out)
            .setErr(err)
            .setParameterExceptionHandler((e, _) -> Messages.wrongUse(err, e))
            .setExecutionExceptionHandler((e, _, _) -> Messages.failure(err, e));
    try {
      int code = command.execute(args);
      return code == 0 && out.checkError()
          ? Messages.failure(err, new JobException("Cannot write to standard output"))
          : code;
    } catch (VirtualMachineError | LinkageError e) {
      return Messages.failure(err, e);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Reading a command's options is slow in a fresh JVM, so only the one that is named is read. */
  private static CommandLine commandLine(String... args) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(it -> args.length > 0 && !DESCRIBING.contains(it))
            .filter(it -> it.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    CommandLine line = new CommandLine(new Main());
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    return line;
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, UTF_8);
  }
}
