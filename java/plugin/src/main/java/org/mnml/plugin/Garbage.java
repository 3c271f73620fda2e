package org.mnml.plugin;

import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Has dropped engines collected soon. Each holds megabytes, and a collector left to itself would
 * let gigabytes of the host's memory fill with them first.
 */
final class Garbage {
  /** In another program's JVM the collector may stop the audio thread, and is not ours to run. */
  private static final boolean IS_OUR_JVM = System.getProperty("mnml.installation") != null;

  private static final AtomicBoolean IS_QUEUED = new AtomicBoolean();

  private Garbage() {}

  static void engineDropped() {
    if (IS_OUR_JVM && IS_QUEUED.compareAndSet(false, true)) {
      Background.SLOW.execute(Garbage::collect);
    }
  }

  private static void collect() {
    IS_QUEUED.set(false);
    System.gc();
  }
}
