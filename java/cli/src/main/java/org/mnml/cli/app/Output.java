package org.mnml.cli.app;

import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;

/**
 * Where the audio goes, and what paces it: the speakers, or the clock if there are none. The engine
 * runs either way, because the display and learning both live on what it has heard.
 */
public final class Output implements AutoCloseable {
  public static final int SAMPLE_RATE = 48_000;
  public static final int BLOCK_FRAMES = 256;
  private static final int FRAME_BYTES = 4;
  private static final int BUFFERED_BLOCKS = 8;
  private static final long NANOS_PER_SECOND = 1_000_000_000;
  private static final String STILL_WORKS =
      ", so nothing can be heard. Learn and Export still work";

  private final byte[] bytes = new byte[BLOCK_FRAMES * FRAME_BYTES];
  private @Nullable SourceDataLine line;
  private volatile Optional<String> problem;
  private long dueNanos = System.nanoTime();

  Output(@Nullable SourceDataLine line, Optional<String> problem) {
    this.line = line;
    this.problem = problem;
  }

  /** The default audio device, if it opens. */
  public static Output speakers() {
    AudioFormat format = new AudioFormat(SAMPLE_RATE, 16, 2, true, false);
    try {
      SourceDataLine line = AudioSystem.getSourceDataLine(format);
      line.open(format, BUFFERED_BLOCKS * BLOCK_FRAMES * FRAME_BYTES);
      line.start();
      return new Output(line, Optional.empty());
    } catch (LineUnavailableException e) {
      return new Output(null, Optional.of("The audio device is busy" + STILL_WORKS));
    } catch (IllegalArgumentException | LinkageError e) {
      return new Output(null, Optional.of("No audio device was found" + STILL_WORKS));
    }
  }

  /** Real time with no sound, on purpose. */
  public static Output silent() {
    return new Output(null, Optional.empty());
  }

  Optional<String> problem() {
    return problem;
  }

  /** Returns when it is time for the next block. */
  void write(float[] left, float[] right, int frames) {
    if (line == null) {
      long now = System.nanoTime();
      dueNanos =
          Math.max(dueNanos, now - NANOS_PER_SECOND / 4) + frames * NANOS_PER_SECOND / SAMPLE_RATE;
      LockSupport.parkNanos(dueNanos - now);
      return;
    }
    for (int i = 0; i < frames; i++) {
      put(left[i], FRAME_BYTES * i);
      put(right[i], FRAME_BYTES * i + 2);
    }
    if (line.write(bytes, 0, frames * FRAME_BYTES) < frames * FRAME_BYTES) {
      problem = Optional.of("The audio device has gone" + STILL_WORKS);
      close();
    }
  }

  @Override
  public void close() {
    if (line != null) {
      line.close();
      line = null;
    }
  }

  private void put(float sample, int at) {
    int value = Math.clamp(Math.round(sample * 32768.0), Short.MIN_VALUE, Short.MAX_VALUE);
    bytes[at] = (byte) value;
    bytes[at + 1] = (byte) (value >> 8);
  }
}
