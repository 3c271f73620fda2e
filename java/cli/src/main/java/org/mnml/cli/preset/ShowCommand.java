package org.mnml.cli.preset;

import org.mnml.preset.Library;
import org.mnml.preset.PresetFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Prints a preset as the plugin understands it. */
@Command(name = "show", description = "Print a preset as a clean .mnml document, with every value.")
final class ShowCommand extends LibraryCommand {
  @Parameters(paramLabel = "PRESET", description = PRESET)
  private String preset = "";

  @Override
  void run(Library library) {
    out().print(PresetFile.text(reported(library.resolve(preset))));
  }
}
