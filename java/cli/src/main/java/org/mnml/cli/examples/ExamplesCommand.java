package org.mnml.cli.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mnml.cli.JobException;
import org.mnml.cli.Messages;
import org.mnml.cli.options.TempoOption;
import org.mnml.sound.Audio;
import org.mnml.sound.AudioFiles;
import org.mnml.sound.DemoLoop;
import org.mnml.sound.file.FileNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes each of the guide's recipes as a pair of files to compare. */
@Command(
    name = "examples",
    description = "Write a dry and a wet example of each recipe in the guide.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class ExamplesCommand implements Runnable {
  private static final double SAMPLE_RATE = 48_000;
  private static final double LONGEST_INPUT_SECONDS = 30;
  private static final double TAIL_SECONDS = 1.5;

  @Spec private CommandSpec spec;
  @Mixin private TempoOption tempo;

  @Parameters(paramLabel = "DIR", description = "The folder to write to. It is made if need be.")
  private Path folder;

  @Option(
      names = "--input",
      paramLabel = "FILE",
      description = "Uses the first 30 s of this sound, in place of the built-in drums and melody.")
  private @Nullable Path input;

  @Override
  public void run() {
    Audio drums = withTail(input == null ? DemoLoop.audio(SAMPLE_RATE) : read(input));
    Audio notes = input == null ? withTail(Melody.audio(SAMPLE_RATE)) : drums;
    prepareFolder();
    for (Example example : Example.ALL) {
      Audio dry = example.wantsNotes() ? notes : drums;
      AudioFiles.write(fileOf(example, "dry"), dry);
      AudioFiles.write(fileOf(example, "wet"), example.render(dry, tempo.bpm()));
      spec.commandLine()
          .getOut()
          .println(Messages.oneLine(FileNames.shown(fileOf(example, "wet"))));
    }
  }

  private Audio read(Path file) {
    return AudioFiles.read(
        file,
        LONGEST_INPUT_SECONDS,
        warning -> Messages.warn(spec.commandLine().getErr(), warning));
  }

  private void prepareFolder() {
    try {
      Files.createDirectories(folder);
      for (Example example : Example.ALL) {
        for (Path file : List.of(fileOf(example, "dry"), fileOf(example, "wet"))) {
          if (input != null && Files.exists(file) && Files.isSameFile(file, input)) {
            throw new JobException(
                FileNames.shown(file)
                    + " is the input, and would be written over; choose another folder");
          }
        }
      }
    } catch (IOException e) {
      String cause = Files.exists(folder) ? "it is not a folder" : "it cannot be made";
      throw new JobException("Cannot write to " + FileNames.shown(folder) + ": " + cause);
    }
  }

  private Path fileOf(Example example, String kind) {
    return folder.resolve(example.presetName() + " - " + kind + ".wav");
  }

  private static Audio withTail(Audio audio) {
    int frames = audio.frames() + (int) (TAIL_SECONDS * audio.sampleRate());
    float[][] channels = {
      Arrays.copyOf(audio.left(), frames), Arrays.copyOf(audio.right(), frames)
    };
    return new Audio(channels, audio.sampleRate());
  }
}
