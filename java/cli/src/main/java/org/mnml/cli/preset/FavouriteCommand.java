package org.mnml.cli.preset;

import org.mnml.preset.Library;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Stars a preset, as the editor's browser does. */
@Command(name = "favourite", aliases = "favorite", description = "Mark a preset as a favourite.")
final class FavouriteCommand extends LibraryCommand {
  @Parameters(paramLabel = "NAME", description = "A preset's name.")
  private String name = "";

  @Option(names = "--remove", description = "Take the mark off.")
  private boolean remove;

  @Override
  void run(Library library) {
    library.setFavourite(library.resolve(name).value().name(), !remove);
  }
}
