package org.mnml.plugin;

import java.util.concurrent.atomic.AtomicBoolean;
import org.mnml.engine.Warmup;

/**
 * Gives the host back the megabytes of a dropped engine, or of the warm-up. The collector runs only
 * as memory is allocated, and a playing plugin allocates none.
 */
final class Garbage {
  /** In another program's JVM the collector may stop the audio thread, and is not ours to run. */
  private static final boolean IS_OUR_JVM = System.getProperty("mnml.installation") != null;

  private static final AtomicBoolean IS_QUEUED = new AtomicBoolean();

  private Garbage() {}

  static void collectSoon() {
    if (IS_OUR_JVM && IS_QUEUED.compareAndSet(false, true)) {
      Background.SLOW.execute(Garbage::collect);
    }
  }

  static void collectAfterWarmup() {
    Runnable wait =
        () -> {
          Warmup.await();
          collectSoon();
        };
    Thread.ofPlatform().name("mnml-after-warmup").daemon().start(wait);
  }

  private static void collect() {
    IS_QUEUED.set(false);
    System.gc();
  }
}
