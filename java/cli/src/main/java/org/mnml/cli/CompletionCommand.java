package org.mnml.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the completion script, made from the commands as they are declared. */
@Command(
    name = "completion",
    description = {
      "Print the Tab completion script for bash and zsh.",
      "To use it in this shell: source <(mnml completion)"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class CompletionCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    spec.commandLine().getOut().print(AutoComplete.bash("mnml", spec.root().commandLine()));
  }
}
