package org.mnml.sound;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.mnml.sound.file.AudioFileWriter;
import org.mnml.sound.file.FileFormat;
import org.mnml.sound.file.FileNames;
import org.mnml.sound.file.SoundFile;
import org.mnml.sound.lazy.Sound;
import org.slf4j.LoggerFactory;

/** Whole audio files to and from memory. Every failure is a {@link SoundException}. */
public final class AudioFiles {
  /** The most that is read into memory, in frames times channels: 11 min of stereo at 48 kHz. */
  public static final int MAX_SAMPLES = 1 << 26;

  private AudioFiles() {}

  /** Reads a file of any supported format, whatever its ending, with all its channels. */
  public static Audio read(Path path) {
    return read(path, Double.POSITIVE_INFINITY);
  }

  /** Reads no more than the first {@code maxSeconds}. Warnings go to the log. */
  public static Audio read(Path path, double maxSeconds) {
    return read(path, maxSeconds, AudioFiles::log);
  }

  /** As {@link #read(Path, double)}, with a line for the user if the file is cut or damaged. */
  public static Audio read(Path path, double maxSeconds, Consumer<String> warnings) {
    try (SoundFile file = SoundFile.stream(path)) {
      file.warnings().forEach(warnings);
      Sound sound = file.sound();
      long frames = Math.min(sound.frames(), Math.round(maxSeconds * sound.sampleRate()));
      if (frames * sound.channels() > MAX_SAMPLES) {
        throw new SoundException(
            "%s is too long to load whole: the limit at its rate is %s seconds"
                .formatted(
                    FileNames.shown(path),
                    (long) (MAX_SAMPLES / sound.sampleRate() / sound.channels())));
      }
      return sound.slice(0, frames).toAudio();
    }
  }

  /** Writes the format that the ending names, WAV as 32-bit float. A failure leaves no file. */
  public static void write(Path path, Audio audio) {
    FileFormat format = FileFormat.forName(path);
    var layout =
        new AudioFileWriter.Layout(audio.channelCount(), audio.sampleRate(), audio.frames());
    try (var writer = AudioFileWriter.create(path, format, format.defaultDepth(), layout)) {
      writer.write(audio.channels(), audio.frames());
      writer.commit();
    }
  }

  /** Readies the decoders in the background, so that the first file chosen opens at once. */
  @SuppressWarnings("FutureReturnValueIgnored")
  public static void prepare() {
    Rehearsal.startDecoders();
  }

  /** As {@link #prepare}, but returns when they are ready. */
  public static void prepareAndWait() {
    Rehearsal.startDecoders().join();
  }

  static void log(String warning) {
    LoggerFactory.getLogger(AudioFiles.class).warn("{}", warning);
  }
}
