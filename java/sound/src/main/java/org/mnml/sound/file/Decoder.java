package org.mnml.sound.file;

import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** An open audio file with a position, for one thread at a time. */
interface Decoder extends AutoCloseable {
  long UNKNOWN_FRAMES = Long.MAX_VALUE;

  static Decoder open(Path path) throws IOException {
    FileChannel file = FileErrors.openRegular(path);
    try {
      if (!Header.isMpeg(file)) {
        return new SndfileDecoder(file);
      }
      file.close();
      return new MpegDecoder(path);
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  int channels();

  int sampleRate();

  /** The length, or UNKNOWN_FRAMES if the file does not say. */
  long frames();

  /** Whether decoded frames depend on those before them. */
  boolean hasMemory();

  /**
   * Forgets all that was decoded, and moves to a place from which decoding onwards gives the right
   * audio by {@code frame}. Returns that place, or a negative number if it cannot seek.
   */
  long seekBefore(long frame) throws IOException;

  /** Decodes interleaved floats and returns how many frames: fewer only at the end or a fault. */
  int read(MemorySegment samples, int frames) throws IOException;

  @Override
  void close() throws IOException;
}
