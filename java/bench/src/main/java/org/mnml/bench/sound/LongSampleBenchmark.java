package org.mnml.bench.sound;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.mnml.engine.Settings;
import org.mnml.engine.Warmup;
import org.mnml.engine.param.Parameter;
import org.mnml.sound.AudioFiles;
import org.mnml.sound.Playback;
import org.mnml.sound.SampleSpec;

/**
 * Chooses a ten-minute file in each format, or each file named, while an engine plays in real time,
 * then reverses it again and again. Exits with 1 if one takes more than 100 ms to sound or a block
 * is late or silent.
 */
public final class LongSampleBenchmark {
  private static final double MAX_START_MILLIS = 100;
  private static final int REVERSALS = 10;
  private static final int PLAY_MILLIS = 300;
  private static final double POSITION = 0.4;

  /** Sixteen grains that move through the sample. Sync would add a wait for the next step. */
  private static final Settings CLOUD =
      Settings.DEFAULT
          .with(Parameter.SOURCE, "Sample")
          .with(Parameter.POSITION, 100 * POSITION)
          .with(Parameter.TIMING, "Free")
          .with(Parameter.INTERVAL, 5)
          .with(Parameter.SIZE, 80)
          .with(Parameter.SPRAY, 100)
          .with(Parameter.STRETCH, "On")
          .with(Parameter.SPEED, 100);

  private LongSampleBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    List<Path> files =
        args.length > 0 ? Stream.of(args).map(Path::of).toList() : LongFiles.create();
    // As in the plugin: the engine is warm, and the file dialog has linked the decoders.
    AudioFiles.prepareAndWait();
    Warmup.await();
    System.out.println("A ten-minute sample, 128 frames a block at 48 kHz");
    System.out.println(
        "file        sounds after  slowest reversal  slowest block  most CPU  late  silent");
    boolean met = true;
    for (Path file : files) {
      met &= measure(file);
    }
    System.out.println("Real-time priority: " + (PacedEngine.wasRealTime() ? "yes" : "refused"));
    System.out.println(met ? "Targets met" : "TARGET MISSED");
    System.exit(met ? 0 : 1);
  }

  private static boolean measure(Path file) throws InterruptedException {
    try (PacedEngine engine = new PacedEngine(CLOUD)) {
      Thread.sleep(PLAY_MILLIS);
      long chosen = System.nanoTime();
      SampleSpec spec = SampleSpec.choose(file);
      Playback playing = Playback.open(spec, POSITION);
      engine.granulator.setSample(playing);
      double startMillis = (engine.awaitSound() - chosen) / 1e6;

      Thread.sleep(PLAY_MILLIS);
      engine.resetCounts();
      long slowestNanos = 0;
      for (int i = 0; i < REVERSALS; i++) {
        long asked = System.nanoTime();
        spec = spec.with(spec.edits().withReverse(!spec.edits().reverse()));
        Playback next = Playback.open(spec, playing.position());
        engine.granulator.setSample(next);
        slowestNanos = Math.max(slowestNanos, System.nanoTime() - asked);
        playing.close();
        playing = next;
        Thread.sleep(PLAY_MILLIS);
      }
      playing.close();
      System.out.printf(
          Locale.ROOT,
          "%-12s %8.0f ms %14.0f ms %11.2f ms %6.2f ms %5d %7d%n",
          file.getFileName(),
          startMillis,
          slowestNanos / 1e6,
          engine.worstNanos.get() / 1e6,
          engine.worstCpuNanos.get() / 1e6,
          engine.lateBlocks.get(),
          engine.silentBlocks.get());
      return startMillis <= MAX_START_MILLIS
          && engine.lateBlocks.get() + engine.silentBlocks.get() == 0;
    }
  }
}
