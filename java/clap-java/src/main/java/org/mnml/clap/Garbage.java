package org.mnml.clap;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;

/** Runs the collector at chosen moments. By itself it runs only as memory is allocated. */
public final class Garbage {
  /** In another program's JVM the collector may stop the audio thread, and is not ours to run. */
  private static final boolean IS_OUR_JVM = System.getProperty("mnml.installation") != null;

  private static final Executor WORKER = Workers.serial("mnml-garbage");
  private static final AtomicBoolean IS_QUEUED = new AtomicBoolean();

  /** Well short of the 160 MB at which jvm.options starts the collector. */
  private static final long PILE_BYTES = 112 << 20;

  private static final long LOOK_MILLISECONDS = 400;
  private static final int MOST_LOOKS = 50;

  /** A JIT that works for less than this between two looks counts as idle. */
  private static final long IDLE_MILLISECONDS = 4;

  private static long leastUsedBytes;

  private Garbage() {}

  /**
   * Gives the host back the megabytes of a dropped processor, as a playing plugin allocates none.
   */
  public static void collectSoon() {
    if (IS_OUR_JVM && IS_QUEUED.compareAndSet(false, true)) {
      WORKER.execute(Garbage::collect);
    }
  }

  /**
   * For threads of low priority that allocate much. A pause of the collector begins only when every
   * Java thread has stopped, and so keeps the audio thread waiting for one that has lost its core.
   * These therefore stop here and run the collector themselves, before it would start unasked.
   */
  public static synchronized void collectIfPiledUp() {
    if (IS_OUR_JVM) {
      leastUsedBytes = Math.min(leastUsedBytes, usedBytes());
      if (usedBytes() - leastUsedBytes > PILE_BYTES) {
        System.gc();
        leastUsedBytes = usedBytes();
      }
    }
  }

  private static long usedBytes() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private static void collect() {
    try {
      awaitIdleCompilers();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    IS_QUEUED.set(false);
    System.gc();
  }

  /**
   * The JIT's threads run on through a pause. One that takes the collector's core for its time
   * slice makes the pause last milliseconds.
   */
  private static void awaitIdleCompilers() throws InterruptedException {
    CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
    for (int look = 0; jit != null && look < MOST_LOOKS; look++) {
      long before = jit.getTotalCompilationTime();
      Thread.sleep(LOOK_MILLISECONDS);
      if (jit.getTotalCompilationTime() - before < IDLE_MILLISECONDS) {
        return;
      }
    }
  }
}
