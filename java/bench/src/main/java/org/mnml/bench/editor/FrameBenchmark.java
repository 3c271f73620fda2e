package org.mnml.bench.editor;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.mnml.engine.Settings;
import org.mnml.engine.pattern.Pattern;
import org.mnml.preset.Preset;

/** Frames a second and processor time of the open editor, from one grain to 4096. */
public final class FrameBenchmark {
  private static final double TARGET_FRAMES_PER_SECOND = 60;
  private static final double TARGET_CORE_PERCENT = 10;
  private static final long COMPILE_MILLIS = 7000;
  private static final long SETTLE_MILLIS = 2000;
  private static final long MEASURE_MILLIS = 4000;

  private static final Settings CHOP =
      Rig.with(
          Settings.DEFAULT.withPattern(0, Pattern.PLAIN.dice(5)), "pattern=A", "division=1/16");
  private static final Settings CLOUD =
      Rig.with(
          Settings.DEFAULT,
          "timing=Free",
          "interval=0.25",
          "size=1024",
          "shape=100",
          "spray=3000",
          "pitch_spread=12",
          "pan_spread=100",
          "cpu_guard=Off",
          "lfo1_target=Pitch",
          "lfo1_depth=10",
          "lfo2_target=Mix",
          "lfo2_depth=20");
  private static final Settings THIN_CLOUD =
      Rig.with(CLOUD, "interval=4", "lfo1_depth=0", "lfo2_depth=0");

  private FrameBenchmark() {}

  public static void main(String[] args) throws InterruptedException {
    try (Rig rig = new Rig()) {
      // The JIT compiles the engine, and then the drawing.
      playEveryScene(rig);
      rig.editor.embed(0).join();
      playEveryScene(rig);
      System.out.printf(
          Locale.ROOT,
          "%-32s %10s %22s %22s%n",
          "Of one core, without the X server",
          "frames/s",
          "editor's threads",
          "with JIT and collector");
      measure(rig, "A pattern", CHOP, 1);
      measure(rig, "256 grains", THIN_CLOUD, 1);
      measure(rig, "4096 grains, 2 LFOs", CLOUD, 1);
      measure(rig, "A pattern at scale 2", CHOP, 2);
      rig.editor.close().join();
      measure(rig, "Closed", CHOP, 1);
      System.out.printf(
          Locale.ROOT,
          "Target: %.0f frames a second for under %.0f %%, and nothing when closed%n",
          TARGET_FRAMES_PER_SECOND,
          TARGET_CORE_PERCENT);
    }
  }

  private static void playEveryScene(Rig rig) throws InterruptedException {
    for (Settings scene : List.of(CHOP, THIN_CLOUD, CLOUD)) {
      rig.session.load(Preset.of("Compiling", scene));
      Thread.sleep(COMPILE_MILLIS);
    }
  }

  private static void measure(Rig rig, String scene, Settings settings, double scale)
      throws InterruptedException {
    rig.session.load(Preset.of(scene, settings));
    rig.editor.setScale(scale);
    Thread.sleep(SETTLE_MILLIS);
    Reading before = Reading.of(rig);
    Thread.sleep(MEASURE_MILLIS);
    Reading after = Reading.of(rig);
    double nanos = after.wallNanos - before.wallNanos;
    System.out.printf(
        Locale.ROOT,
        "%-33s %10.1f %20.1f %% %20.1f %%%n",
        scene,
        (after.frames - before.frames) * 1e9 / nanos,
        100 * (after.editorNanos - before.editorNanos) / nanos,
        100 * Math.max(0, after.allButAudioNanos - before.allButAudioNanos) / nanos);
  }

  private record Reading(long wallNanos, long frames, long editorNanos, long allButAudioNanos) {
    static Reading of(Rig rig) {
      long process = ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
      return new Reading(
          System.nanoTime(),
          rig.frames(),
          threadNanos(
              name -> name.matches("AWT-.*|TimerQueue|Java2D.*|mnml-(editor|frames|library)")),
          process - threadNanos("mnml-audio"::equals));
    }

    private static long threadNanos(Predicate<String> names) {
      ThreadMXBean threads = ManagementFactory.getThreadMXBean();
      return Thread.getAllStackTraces().keySet().stream()
          .filter(thread -> names.test(thread.getName()))
          .mapToLong(thread -> Math.max(0, threads.getThreadCpuTime(thread.threadId())))
          .sum();
    }
  }
}
