package org.mnml.cli.preset;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mnml.cli.JobException;
import org.mnml.cli.Messages;
import org.mnml.preset.Bank;
import org.mnml.preset.Library;
import org.mnml.preset.Loaded;
import org.mnml.preset.Preset;
import org.mnml.sound.file.FileNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes a bank. */
@Command(
    name = "pack",
    description = "Make one zip of presets with their samples.",
    customSynopsis = "mnml preset pack [--library=DIR] BANK.zip [PRESET...]")
final class PackCommand extends LibraryCommand {
  @Parameters(
      paramLabel = "PRESET",
      description = "Names, files, codes or folders (default: all your presets).")
  private List<String> arguments = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "BANK",
      description = "The bank to write (default: the argument that ends in .zip).")
  private @Nullable Path output;

  @Override
  void run(Library library) {
    List<String> sources = new ArrayList<>(arguments);
    Path bank = output != null ? output : takeBank(sources);
    if (Files.isRegularFile(bank) && bank.toFile().length() > 0 && !Bank.isBank(bank)) {
      throw new JobException(
          FileNames.shown(bank) + " exists and is not a bank; choose another name");
    }
    List<Loaded<Preset>> presets =
        Sources.expand(sources, library).stream().map(library::resolve).toList();
    Bank.pack(presets.stream().map(Loaded::value).toList(), bank);
    presets.forEach(
        preset ->
            preset.warnings().forEach(warning -> warn(preset.value().name() + ": " + warning)));
    String count = presets.size() + (presets.size() == 1 ? " preset" : " presets");
    out().println(Messages.oneLine("Packed " + count + " into " + FileNames.shown(bank)));
  }

  /** Going by the ending, not the place, means that a forgotten name cannot cost a preset. */
  private Path takeBank(List<String> sources) {
    List<String> zips =
        sources.stream()
            .filter(source -> source.toLowerCase(Locale.ROOT).endsWith(Bank.ENDING))
            .toList();
    if (zips.size() != 1) {
      throw wrongUse("Name one bank to write, ending in " + Bank.ENDING);
    }
    sources.removeAll(zips);
    return FileNames.path(zips.getFirst());
  }
}
