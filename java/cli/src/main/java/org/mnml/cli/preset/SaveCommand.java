package org.mnml.cli.preset;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mnml.cli.Messages;
import org.mnml.cli.options.PresetOptions;
import org.mnml.cli.options.SampleOption;
import org.mnml.engine.param.Parameter;
import org.mnml.preset.Library;
import org.mnml.preset.Preset;
import org.mnml.preset.PresetFile;
import org.mnml.sound.file.FileNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Keeps the options that made a good render. */
@Command(name = "save", description = "Save settings as a preset, replacing your own of that name.")
final class SaveCommand extends LibraryCommand {
  @Parameters(
      paramLabel = "NAME|FILE",
      description = "A name in your library, or a file that ends in .mnml.")
  private String target = "";

  @Mixin private PresetOptions settings = new PresetOptions();
  @Mixin private SampleOption sample = new SampleOption();

  @Option(names = "--author", paramLabel = "TEXT", description = "Who made it.")
  private @Nullable String author;

  @Option(names = "--description", paramLabel = "TEXT", description = "What it is for.")
  private @Nullable String description;

  @Option(
      names = "--tag",
      paramLabel = "TAG",
      split = ",",
      description = "Tags, in place of the preset's.")
  private List<String> tags = new ArrayList<>();

  @Override
  void run(Library library) {
    Preset preset = settings.preset(sample, () -> library);
    preset = author == null ? preset : preset.withAuthor(author);
    preset = description == null ? preset : preset.withDescription(description);
    preset = tags.isEmpty() ? preset : preset.withTags(tags);
    if (preset.settings().isOn(Parameter.PAD)) {
      warn("A preset does not store Pad; only a song keeps it");
    }
    Path file;
    if (PresetFile.isNamed(target)) {
      file = FileNames.path(target);
      PresetFile.write(file, preset.withName(PresetFile.stem(target)));
    } else {
      file = library.save(preset.withName(target)).file().orElseThrow();
    }
    out().println(Messages.oneLine("Saved " + FileNames.shown(file)));
  }
}
