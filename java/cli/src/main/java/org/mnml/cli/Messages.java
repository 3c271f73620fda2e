package org.mnml.cli;

import java.io.PrintWriter;
import java.util.List;
import org.mnml.engine.param.ParameterException;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.UnmatchedArgumentException;

/** Errors and warnings on standard error, each one line that names the cause. */
public final class Messages {
  private static final int MAX_LINE_LENGTH = 1000;

  private Messages() {}

  public static void warn(PrintWriter err, String message) {
    print(err, "warning: " + message);
  }

  /** The text with no line break or terminal escape left in it. */
  public static String oneLine(String text) {
    String line = text.strip().replaceAll("\\R\\s*", " ").replaceAll("\\p{Cc}", "?");
    int half = MAX_LINE_LENGTH / 2;
    return line.length() <= MAX_LINE_LENGTH
        ? line
        : line.substring(0, half) + " ... " + line.substring(line.length() - half);
  }

  static int wrongUse(PrintWriter err, CommandLine.ParameterException e) {
    List<String> similar =
        e instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
    String advice =
        similar.isEmpty()
            ? "see '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'"
            : "did you mean '" + similar.getFirst() + "'?";
    print(err, cause(e) + " (" + advice + ")");
    return ExitCode.USAGE;
  }

  /** The project's own exceptions carry a message for the user. Any other is a fault of ours. */
  static int failure(PrintWriter err, Throwable e) {
    if (e.getClass().getName().startsWith("org.mnml.")) {
      print(err, String.valueOf(e.getMessage()));
    } else if (e instanceof OutOfMemoryError) {
      print(err, "Out of memory");
    } else {
      LoggerFactory.getLogger(Main.class).error("A command failed: {}", e.toString(), e);
      print(err, "Unexpected " + e + " ('mnml doctor' names the log that has the details)");
    }
    return e instanceof ParameterException || e instanceof UsageException
        ? ExitCode.USAGE
        : ExitCode.SOFTWARE;
  }

  private static String cause(CommandLine.ParameterException e) {
    if (e instanceof UnmatchedArgumentException extra
        && !extra.isUnknownOption()
        && !extra.getUnmatched().isEmpty()) {
      boolean wantsCommand = !e.getCommandLine().getSubcommands().isEmpty();
      return (wantsCommand ? "Unknown command '" : "Unexpected argument '")
          + extra.getUnmatched().getFirst()
          + "'";
    }
    return String.valueOf(e.getMessage());
  }

  private static void print(PrintWriter err, String message) {
    err.println("mnml: " + oneLine(message));
  }
}
