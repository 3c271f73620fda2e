package org.mnml.sound.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.mnml.sound.lazy.Block;
import org.mnml.sound.lazy.Sound;
import org.mnml.sound.lazy.Sounds;
import org.mnml.sound.lazy.Source;

/**
 * An open audio file as a lazy sound. Streams that are chained in it play one after another, at the
 * highest rate and with the most channels among them.
 */
public final class SoundFile implements AutoCloseable {
  public static final int MAX_CHANNELS = 64;
  public static final int MIN_SAMPLE_RATE = 1000;
  public static final int MAX_SAMPLE_RATE = 768_000;

  private final Path path;
  private final OpenStreams open;
  private final Sound sound;

  private SoundFile(Path path, boolean streaming) {
    this.path = path;
    this.open = OpenStreams.of(path, streaming);
    int channels = open.streams().stream().mapToInt(stream -> stream.channels).max().orElseThrow();
    List<Sound> parts = new ArrayList<>();
    for (DecodedStream stream : open.streams()) {
      parts.add(new Sound(new Part(open, stream, channels)));
    }
    this.sound = parts.size() == 1 ? parts.getFirst() : Sounds.seq(parts);
  }

  /** For reading in any order. A lossy file gives the same samples whatever that order is. */
  public static SoundFile open(Path path) {
    return new SoundFile(path, false);
  }

  /** For reading from start to end, which spares a lossy decoder from starting over each chunk. */
  public static SoundFile stream(Path path) {
    return new SoundFile(path, true);
  }

  /**
   * Loads the decoding libraries now and not on first use.
   *
   * @throws org.mnml.sound.SoundException naming the package to install
   */
  public static void linkDecoders() {
    Sndfile.get();
    Mpg123.get();
  }

  /** The file's audio, with NaN and infinity as silence. It can be read until {@link #close}. */
  public Sound sound() {
    return sound;
  }

  /** One line for the user, with the cause, if the sound is not all that the file once held. */
  public List<String> warnings() {
    if (open.losses().isEmpty()) {
      return List.of();
    }
    String warning =
        String.format(
            Locale.ROOT,
            "Read only %.2f s of %s: %s",
            sound.seconds(),
            FileNames.shown(path),
            open.losses().getFirst());
    return List.of(FileErrors.oneLine(warning));
  }

  @Override
  public void close() {
    open.close();
  }

  /** A stream with its channels on the speakers of a chain that may have more. */
  private static final class Part extends Source {
    private final OpenStreams open;
    private final DecodedStream stream;
    private final int width;

    Part(OpenStreams open, DecodedStream stream, int width) {
      super(width, stream.sampleRate, stream.frames);
      this.open = open;
      this.stream = stream;
      this.width = width;
    }

    @Override
    protected Block compute(long from, int count) {
      Block run = open.run(stream, from, count);
      if (stream.channels == width) {
        return run;
      }
      // Mono plays on the left and the right.
      Block wide = new Block(width, count);
      for (int c = 0; c < Math.max(2, stream.channels); c++) {
        System.arraycopy(run.channel(c), 0, wide.channel(c), 0, count);
      }
      return wide;
    }
  }
}
