package org.mnml.sound;

import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The threads that compute ahead for every playback. They end when there is nothing to do. */
final class Workers {
  private static final ScheduledThreadPoolExecutor POOL = pool();

  private Workers() {}

  static void execute(Runnable task) {
    POOL.execute(task);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // tasks report their own failures
  static void executeAfter(long delayMillis, Runnable task) {
    POOL.schedule(task, delayMillis, TimeUnit.MILLISECONDS);
  }

  private static ScheduledThreadPoolExecutor pool() {
    var threads = Thread.ofPlatform().name("mnml-sound-", 1).daemon().priority(Thread.MIN_PRIORITY);
    var pool = new ScheduledThreadPoolExecutor(2, threads.factory());
    pool.setKeepAliveTime(5, TimeUnit.SECONDS);
    pool.allowCoreThreadTimeOut(true);
    return pool;
  }
}
