package org.mnml.plugin;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Two workers for all instances. Each is a thread only while it has work. */
final class Background {
  private static final long IDLE_SECONDS = 2;

  /** For files, and whatever else may take long. */
  static final Executor SLOW = worker("mnml-files");

  /** For calls to the host, which must not queue behind a file. */
  static final Executor PROMPT = worker("mnml-host-calls");

  private Background() {}

  /** Runs a job on {@link #SLOW} in about a second. */
  static void later(Runnable job) {
    CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, SLOW).execute(job);
  }

  private static Executor worker(String name) {
    return new ThreadPoolExecutor(
        0,
        1,
        IDLE_SECONDS,
        TimeUnit.SECONDS,
        new LinkedBlockingQueue<>(),
        Thread.ofPlatform().name(name).daemon().factory());
  }
}
