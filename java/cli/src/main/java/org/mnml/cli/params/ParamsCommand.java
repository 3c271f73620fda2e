package org.mnml.cli.params;

import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Lists the parameters from their one declaration. */
@Command(name = "params", description = "List every parameter with its range and default.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class ParamsCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Option(names = "--markdown", description = "Print the manual's parameter page.")
  private boolean markdown;

  @Override
  public void run() {
    spec.commandLine().getOut().print(markdown ? ParameterTable.page() : ParameterTable.text());
  }
}
