package org.mnml.sound;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.LoggerFactory;

/**
 * Plays a small file through each decoder, once a process. The first use of foreign functions and
 * of SHA-256 takes a third of a second, which would otherwise fall on the first file chosen.
 */
final class Rehearsal {
  private static final AtomicBoolean STARTED = new AtomicBoolean();
  private static final CompletableFuture<Void> DONE = new CompletableFuture<>();

  private Rehearsal() {}

  static CompletableFuture<Void> start() {
    if (STARTED.compareAndSet(false, true)) {
      Workers.execute(Rehearsal::run);
    }
    return DONE.copy();
  }

  private static void run() {
    try {
      for (String ending : List.of(".wav", ".mp3")) {
        play(Files.createTempFile("mnml-", ending));
      }
    } catch (IOException | SoundException e) {
      LoggerFactory.getLogger(Rehearsal.class).info("Decoders are not ready: {}", e.getMessage());
    } finally {
      DONE.complete(null);
    }
  }

  private static void play(Path file) throws IOException {
    try {
      AudioFiles.write(file, new Audio(new float[2][1 << 16], 48_000));
      SampleSpec spec = SampleSpec.choose(file).referenced();
      Playback.open(spec.with(Edits.NONE.withReverse(true))).close();
    } finally {
      Files.deleteIfExists(file);
    }
  }
}
