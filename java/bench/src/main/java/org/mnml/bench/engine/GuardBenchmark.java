package org.mnml.bench.engine;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import org.jtransforms.fft.DoubleFFT_1D;
import org.mnml.engine.Granulator;
import org.mnml.engine.Settings;
import org.mnml.engine.Warmup;
import org.mnml.engine.guard.GuardScheduler;
import org.mnml.engine.param.Parameter;
import org.mnml.sound.Audio;
import org.mnml.sound.AudioFiles;
import org.mnml.sound.Resampling;

/**
 * A cloud that costs twice the guard's budget, played in real time: in full, under the guard, and
 * with as many grains dropped at random. The argument is the audio file to loop.
 */
public final class GuardBenchmark {
  private static final int RATE = 48_000;
  private static final int BLOCK = 128;
  private static final double DEADLINE_NANOS = 1e9 * BLOCK / RATE;
  private static final int SETTLING_FRAMES = 3 * RATE;
  private static final int FRAMES = SETTLING_FRAMES + 10 * RATE;

  private final float[] input = new float[FRAMES];

  private static final class Take {
    final float[] audio = new float[FRAMES];
    double load;
    double kept;
    int late;
  }

  private GuardBenchmark(Audio loop) {
    for (int i = 0; i < FRAMES; i++) {
      input[i] = loop.left()[i % loop.frames()];
    }
  }

  public static void main(String[] arguments) {
    Warmup.await();
    new GuardBenchmark(Resampling.to(AudioFiles.read(Path.of(arguments[0])), RATE)).run();
  }

  /** Quality High, so that the load can be reached within the grain limit on any machine. */
  private static Settings cloud(double grains) {
    return Settings.DEFAULT
        .with(Parameter.TIMING, "Free")
        .with(Parameter.QUALITY, "High")
        .with(Parameter.SHAPE, 100)
        .with(Parameter.PITCH, 7)
        .with(Parameter.SPRAY, 2000)
        .with(Parameter.LEVEL_SPREAD, 50)
        .with(Parameter.SIZE, 100)
        .with(Parameter.INTERVAL, 100 / grains)
        .with(Parameter.CPU_GUARD, "Off");
  }

  private void run() {
    double grains = 256 * 2 * GuardScheduler.BUDGET / play(cloud(256), false).load;
    Settings settings = cloud(grains);
    Take full = play(settings, true);
    Take guarded = play(settings.with(Parameter.CPU_GUARD, "On"), true);
    Take random = play(settings.with(Parameter.CHANCE, 100 * guarded.kept), true);
    System.out.printf(
        Locale.ROOT,
        "%.0f grains; the guard kept %.0f %%; %d blocks%n",
        grains,
        100 * guarded.kept,
        FRAMES / BLOCK);
    System.out.println("          load/budget  late  loudness dB  worst band dB  difference dB");
    report("full", full, full);
    report("guard", guarded, full);
    report("random", random, full);
  }

  private Take play(Settings settings, boolean paced) {
    Take take = new Take();
    float[] right = new float[FRAMES];
    double settledBlocks = (double) (FRAMES - SETTLING_FRAMES) / BLOCK;
    try (Granulator engine = new Granulator(RATE)) {
      engine.load(settings);
      engine.scope().watch(true);
      long origin = System.nanoTime();
      for (int at = 0; at < FRAMES; at += BLOCK) {
        if (paced) {
          LockSupport.parkNanos(origin + (long) (at * DEADLINE_NANOS / BLOCK) - System.nanoTime());
        }
        long start = System.nanoTime();
        engine.process(input, input, take.audio, right, at, BLOCK);
        double share = (System.nanoTime() - start) / DEADLINE_NANOS;
        take.late += share > 1 ? 1 : 0;
        if (at >= SETTLING_FRAMES) {
          take.load += share / settledBlocks;
          take.kept += engine.scope().latest().keptShare / settledBlocks;
        }
      }
    }
    return take;
  }

  private static void report(String name, Take take, Take full) {
    float[] difference = new float[FRAMES];
    for (int i = 0; i < FRAMES; i++) {
      difference[i] = take.audio[i] - full.audio[i];
    }
    double[] bands = thirdOctaves(take.audio);
    double[] fullBands = thirdOctaves(full.audio);
    double worst = 0;
    for (int band = 0; band < bands.length; band++) {
      worst = Math.max(worst, Math.abs(10 * Math.log10(bands[band] / fullBands[band])));
    }
    double fullPower = Arrays.stream(fullBands).sum();
    System.out.printf(
        Locale.ROOT,
        "%-8s %12.2f %5d %12.2f %14.2f %14.1f%n",
        name,
        take.load / GuardScheduler.BUDGET,
        take.late,
        10 * Math.log10(Arrays.stream(bands).sum() / fullPower),
        worst,
        10 * Math.log10(Arrays.stream(thirdOctaves(difference)).sum() / fullPower));
  }

  /** Power in the bands from 50 Hz to 16 kHz, once the cloud has settled. */
  private static double[] thirdOctaves(float[] audio) {
    double[] data = new double[FRAMES - SETTLING_FRAMES];
    Arrays.setAll(data, i -> audio[SETTLING_FRAMES + i]);
    new DoubleFFT_1D(data.length).realForward(data);
    double[] bands = new double[25];
    for (int bin = 1; bin < data.length / 2; bin++) {
      int band =
          (int) Math.floor(3 * Math.log((double) bin * RATE / data.length / 50) / Math.log(2));
      if (band >= 0 && band < bands.length) {
        bands[band] += data[2 * bin] * data[2 * bin] + data[2 * bin + 1] * data[2 * bin + 1];
      }
    }
    return bands;
  }
}
