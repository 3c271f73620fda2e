package org.mnml.sound.file;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.SequencedMap;
import org.mnml.sound.SoundException;
import org.mnml.sound.lazy.Block;
import org.mnml.sound.lazy.Sound;
import org.mnml.sound.lazy.Source;

/** An open audio file as a lazy sound. It is decoded in fixed chunks, as they are asked for. */
public final class SoundFile extends Source implements AutoCloseable {
  public static final int MAX_CHANNELS = 64;
  public static final int MIN_SAMPLE_RATE = 1000;
  public static final int MAX_SAMPLE_RATE = 768_000;

  private static final int CHUNK_FRAMES = 1 << 15;

  /** Computing outwards from a play position works on two chunks in each direction. */
  private static final int RECENT_CHUNKS = 4;

  private static final long NOWHERE = Long.MAX_VALUE;

  private final Path path;
  private final long length;
  private final boolean streaming;
  private final MemorySegment interleaved;
  private final float[] copied;
  private final SequencedMap<Long, Block> recent = new LinkedHashMap<>(8, 1, true);
  private Decoder decoder;
  private long position;
  private boolean closed;

  private SoundFile(Path path, Decoder decoder, long length, boolean streaming) {
    super(decoder.channels(), decoder.sampleRate(), length);
    this.path = path;
    this.decoder = decoder;
    this.length = length;
    this.streaming = streaming;
    this.interleaved = chunkBuffer(decoder);
    this.copied = new float[CHUNK_FRAMES * decoder.channels()];
  }

  /** For reading in any order. A lossy file gives the same samples whatever that order is. */
  public static SoundFile open(Path path) {
    return open(path, false);
  }

  /** For reading from start to end, which spares a lossy decoder from starting over each chunk. */
  public static SoundFile stream(Path path) {
    return open(path, true);
  }

  /**
   * Loads the decoding libraries now and not on first use.
   *
   * @throws SoundException naming the package to install
   */
  public static void linkDecoders() {
    Sndfile.get();
    Mpg123.get();
  }

  /** The file's audio, with NaN and infinity as silence. It can be read until {@link #close}. */
  public Sound sound() {
    return new Sound(this);
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      recent.clear();
      try {
        decoder.close();
      } catch (IOException e) {
        throw FileErrors.reading(path, FileErrors.cause(e));
      }
    }
  }

  @Override
  protected synchronized Block compute(long from, int count) {
    if (closed) {
      throw FileErrors.reading(path, "it has been closed");
    }
    Block run = new Block(decoder.channels(), count);
    for (int done = 0; done < count; ) {
      int within = (int) ((from + done) % CHUNK_FRAMES);
      int part = Math.min(count - done, CHUNK_FRAMES - within);
      chunk(from + done - within).copyTo(within, run, done, part);
      done += part;
    }
    return run;
  }

  private Block chunk(long start) {
    Block chunk = recent.get(start);
    if (chunk == null) {
      try {
        chunk = decode(start, (int) Math.min(CHUNK_FRAMES, length - start));
      } catch (IOException e) {
        position = NOWHERE;
        throw FileErrors.reading(path, FileErrors.cause(e));
      }
      recent.put(start, chunk);
    }
    return chunk;
  }

  private Block decode(long start, int count) throws IOException {
    moveTo(start);
    read(count);
    int channels = decoder.channels();
    // Chunks never leave this class, so the oldest one's arrays can be used again.
    Block chunk =
        recent.size() < RECENT_CHUNKS
            ? new Block(channels, CHUNK_FRAMES)
            : recent.pollFirstEntry().getValue();
    // One bulk copy: until it is compiled, access to single floats is very slow.
    MemorySegment.copy(interleaved, JAVA_FLOAT, 0, copied, 0, count * channels);
    for (int c = 0; c < channels; c++) {
      float[] samples = chunk.channel(c);
      for (int i = 0; i < count; i++) {
        samples[i] = copied[i * channels + c];
      }
    }
    chunk.silenceNonFinite();
    return chunk;
  }

  private void moveTo(long frame) throws IOException {
    if (position == frame && (streaming || !decoder.hasMemory())) {
      return;
    }
    position = decoder.seekBefore(frame);
    if (position < 0 || position > frame) {
      // Some codecs cannot seek, and a failed seek leaves others unusable.
      Decoder fresh = Decoder.open(path);
      if (fresh.channels() != decoder.channels()) {
        fresh.close();
        throw new IOException("it changed while it was being read");
      }
      Decoder stale = decoder;
      decoder = fresh;
      position = 0;
      stale.close();
    }
    while (position < frame) {
      read((int) Math.min(CHUNK_FRAMES, frame - position));
    }
  }

  private void read(int count) throws IOException {
    int got = decoder.read(interleaved, count);
    position += got;
    if (got < count) {
      double rate = decoder.sampleRate();
      throw new IOException(
          String.format(
              Locale.ROOT,
              "it is damaged or cut short at %.2f s of %.2f s",
              position / rate,
              length / rate));
    }
  }

  private static SoundFile open(Path path, boolean streaming) {
    try {
      Decoder decoder = Decoder.open(path);
      try {
        requireSupported(decoder);
        long length = decoder.frames() == Decoder.UNKNOWN_FRAMES ? count(path) : decoder.frames();
        return new SoundFile(path, decoder, length, streaming);
      } catch (IOException e) {
        decoder.close();
        throw e;
      }
    } catch (IOException e) {
      throw FileErrors.reading(path, FileErrors.cause(e));
    }
  }

  private static void requireSupported(Decoder decoder) throws IOException {
    if (decoder.channels() > MAX_CHANNELS) {
      throw new IOException(
          "it has " + decoder.channels() + " channels, and the limit is " + MAX_CHANNELS);
    }
    if (decoder.sampleRate() < MIN_SAMPLE_RATE || decoder.sampleRate() > MAX_SAMPLE_RATE) {
      throw new IOException(
          "its sample rate of %s Hz is outside %s to %s Hz"
              .formatted(decoder.sampleRate(), MIN_SAMPLE_RATE, MAX_SAMPLE_RATE));
    }
  }

  /**
   * A file that was written to a pipe, or never finished, has to be decoded to learn its length.
   */
  private static long count(Path path) throws IOException {
    try (Decoder decoder = Decoder.open(path)) {
      MemorySegment buffer = chunkBuffer(decoder);
      long frames = 0;
      for (int got = CHUNK_FRAMES; got == CHUNK_FRAMES; frames += got) {
        got = decoder.read(buffer, CHUNK_FRAMES);
      }
      return frames;
    }
  }

  private static MemorySegment chunkBuffer(Decoder decoder) {
    return Arena.ofAuto().allocate(JAVA_FLOAT, (long) CHUNK_FRAMES * decoder.channels());
  }
}
