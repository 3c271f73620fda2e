package org.mnml.cli.preset;

import picocli.CommandLine.Command;

/** Groups the preset subcommands. */
@Command(
    name = "preset",
    description = "List, check, save and share presets.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      ListCommand.class,
      ShowCommand.class,
      CheckCommand.class,
      SaveCommand.class,
      FavouriteCommand.class,
      ShareCommand.class,
      ImportCommand.class,
      PackCommand.class,
    })
public final class PresetCommand {}
