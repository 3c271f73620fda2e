package org.mnml.bench.sound;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.mnml.sound.lazy.Block;
import org.mnml.sound.lazy.Corner;
import org.mnml.sound.lazy.Sound;
import org.mnml.sound.lazy.SoundReader;
import org.mnml.sound.lazy.Sounds;

/**
 * The three tasks of Nishino and Cheok's "Lazy Evaluation in Microsound Synthesis", played in
 * cycles of 256 frames at 44.1 kHz. Eager runs the same arithmetic over each whole sound before the
 * first cycle. Exits with 1 if a target is missed.
 */
public final class LazyBenchmark {
  private static final double RATE = 44_100;
  private static final int CYCLE_FRAMES = 256;
  private static final int[] SECONDS = {10, 30, 120};
  private static final int TRIALS = 9;
  private static final int FIRST_BLOCK_TRIALS = 501;
  private static final double MAX_TOTAL_RATIO = 1.25;

  /** A first block that grew with the length would grow twelve times from 10 s to 120 s. */
  private static final double MAX_FIRST_BLOCK_GROWTH = 2;

  private record Task(String name, LongFunction<Sound> ofFrames) {}

  private record Cost(double firstMillis, double totalMillis, double checksum) {}

  private static final List<Task> TASKS =
      List.of(
          new Task("ring modulation", LazyBenchmark::ringModulation),
          new Task("additive", LazyBenchmark::additive),
          new Task("FM", LazyBenchmark::fm));

  private LazyBenchmark() {}

  public static void main(String[] args) {
    for (int round = 0; round < 300; round++) {
      for (Task task : TASKS) {
        eager(task, 20_000);
        lazy(task, 20_000, round % 2 == 0);
      }
    }
    System.out.println("Lazy against eager sounds: medians, in ms");
    System.out.println(
        "task             length  first: eager    lazy  total: eager    lazy  ratio  all kept");
    boolean met = true;
    for (Task task : TASKS) {
      met &= measure(task);
    }
    System.out.println(met ? "Targets met" : "TARGET MISSED");
    System.exit(met ? 0 : 1);
  }

  private static boolean measure(Task task) {
    boolean met = true;
    double[] firstMillis = firstBlockMillis(task);
    for (int length = 0; length < SECONDS.length; length++) {
      int seconds = SECONDS[length];
      long frames = (long) (seconds * RATE);
      Cost[][] trials = new Cost[3][TRIALS];
      for (int trial = 0; trial < TRIALS; trial++) {
        trials[0][trial] = eager(task, frames);
        trials[1][trial] = lazy(task, frames, false);
        trials[2][trial] = lazy(task, frames, true);
      }
      Cost eager = median(trials[0]);
      Cost lazy = median(trials[1]);
      Cost kept = median(trials[2]);
      if (eager.checksum() != lazy.checksum() || eager.checksum() != kept.checksum()) {
        throw new IllegalStateException("eager and lazy made different audio for " + task.name());
      }
      double ratio = lazy.totalMillis() / eager.totalMillis();
      double keptRatio = kept.totalMillis() / eager.totalMillis();
      System.out.printf(
          Locale.ROOT,
          "%-16s %4d s %13.2f %7.3f %13.2f %7.2f %6.2f %9.2f%n",
          task.name(),
          seconds,
          eager.firstMillis(),
          firstMillis[length],
          eager.totalMillis(),
          lazy.totalMillis(),
          ratio,
          keptRatio);

      met &= Math.max(ratio, keptRatio) < MAX_TOTAL_RATIO;
      met &= firstMillis[length] < MAX_FIRST_BLOCK_GROWTH * firstMillis[0];
    }
    return met;
  }

  /** The lengths take turns: after a long run, a first block mostly measures cold caches. */
  private static double[] firstBlockMillis(Task task) {
    float[][] cycle = new float[1][CYCLE_FRAMES];
    double[][] millis = new double[SECONDS.length][FIRST_BLOCK_TRIALS];
    for (int trial = 0; trial < FIRST_BLOCK_TRIALS; trial++) {
      for (int length = 0; length < SECONDS.length; length++) {
        long start = System.nanoTime();
        try (SoundReader reader = task.ofFrames().apply((long) (SECONDS[length] * RATE)).reader()) {
          reader.read(cycle, CYCLE_FRAMES);
          millis[length][trial] = millisSince(start);
        }
      }
    }
    return Arrays.stream(millis).mapToDouble(LazyBenchmark::median).toArray();
  }

  private static Cost eager(Task task, long frames) {
    float[] cycle = new float[CYCLE_FRAMES];
    long start = System.nanoTime();
    Block whole = task.ofFrames().apply(frames).run(0, (int) frames);
    double first = millisSince(start);
    double checksum = 0;
    for (int at = 0; at < frames; at += CYCLE_FRAMES) {
      System.arraycopy(whole.channel(0), at, cycle, 0, (int) Math.min(CYCLE_FRAMES, frames - at));
      checksum += cycle[0];
    }
    return new Cost(first, millisSince(start), checksum);
  }

  /**
   * With {@code keepAll} a second reader stays at the start, so no block is freed: as the paper.
   */
  private static Cost lazy(Task task, long frames, boolean keepAll) {
    float[][] cycle = new float[1][CYCLE_FRAMES];
    long start = System.nanoTime();
    Sound sound = task.ofFrames().apply(frames);
    try (SoundReader reader = sound.reader();
        SoundReader _ = keepAll ? sound.reader() : null) {
      reader.read(cycle, CYCLE_FRAMES);
      double first = millisSince(start);
      double checksum = cycle[0][0];
      while (reader.read(cycle, CYCLE_FRAMES) > 0) {
        checksum += cycle[0][0];
      }
      return new Cost(first, millisSince(start), checksum);
    }
  }

  private static Sound ringModulation(long frames) {
    return Sounds.multiply(List.of(Sounds.noise(1, frames, RATE), Sounds.sine(440, frames, RATE)));
  }

  private static Sound additive(long frames) {
    List<Sound> partials =
        Stream.of(1, 2, 3, 4).map(n -> Sounds.sine(220 * n, frames, RATE).gain(0.4 / n)).toList();
    List<Corner> corners = List.of(new Corner(frames / 10, 1, 0), new Corner(frames, 0, 0));
    return Sounds.multiply(List.of(Sounds.add(partials), Sounds.envelope(corners, RATE)));
  }

  /** 1000 Hz swung by 15 Hz at 6 Hz, which is a phase swing of 15 / 6 radians. */
  private static Sound fm(long frames) {
    return Sounds.fm(1000, Sounds.sine(6, frames, RATE).gain(15.0 / 6));
  }

  private static Cost median(Cost[] trials) {
    return new Cost(
        median(Arrays.stream(trials).mapToDouble(Cost::firstMillis).toArray()),
        median(Arrays.stream(trials).mapToDouble(Cost::totalMillis).toArray()),
        trials[0].checksum());
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  private static double millisSince(long startNanos) {
    return (System.nanoTime() - startNanos) / 1e6;
  }
}
