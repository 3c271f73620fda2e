package org.mnml.cli.render;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.mnml.cli.JobException;
import org.mnml.cli.UsageException;
import org.mnml.sound.file.AudioFileWriter;
import org.mnml.sound.file.Depth;
import org.mnml.sound.file.FileFormat;
import org.mnml.sound.file.FileNames;
import org.mnml.sound.lazy.Sound;

/** The file that a render will write. With no {@code rate} it keeps the input's. */
record Output(Path path, FileFormat format, Depth depth, OptionalInt rate) {
  /** Sees through symbolic links, hard links and other spellings of a path. */
  void refuseToReplace(Path source, String role) {
    try {
      if (Files.exists(path) && Files.exists(source) && Files.isSameFile(path, source)) {
        throw new UsageException(
            "Refusing to write over %s, %s; give the output another name"
                .formatted(role, FileNames.shown(source)));
      }
    } catch (IOException e) {
      throw new JobException("Cannot tell whether " + FileNames.shown(path) + " is " + role);
    }
  }

  Sound atItsRate(Sound sound) {
    int sampleRate = rate.orElse((int) sound.sampleRate());
    if (!format.holdsRate(sampleRate)) {
      throw new JobException(
          "%s cannot hold a sample rate of %s Hz; convert with --rate 48000"
              .formatted(format.label(), sampleRate));
    }
    return sound.resample(sampleRate);
  }

  AudioFileWriter create(Sound sound) {
    var layout = new AudioFileWriter.Layout(sound.channels(), sound.sampleRate(), sound.frames());
    return AudioFileWriter.create(path, format, depth, layout);
  }

  boolean clips() {
    return depth != Depth.FLOAT;
  }
}
