package org.mnml.plugin;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.slf4j.LoggerFactory;

/** Two workers for all instances. Each is a thread only while it has work. */
final class Background {
  private static final long IDLE_SECONDS = 2;

  /** For files and the log. */
  static final Executor SLOW = worker("mnml-files");

  /** For calls to the host, which must not queue behind a file. */
  static final Executor PROMPT = worker("mnml-host-calls");

  private Background() {}

  /** Runs a job on {@link #SLOW} in about a second. */
  static void later(Runnable job) {
    CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, SLOW).execute(job);
  }

  /** Logs on a worker, since starting Logback takes longer than a host should wait. */
  static void warn(String message) {
    SLOW.execute(() -> LoggerFactory.getLogger(Session.class).warn("{}", message));
  }

  static void error(String message, Throwable cause) {
    SLOW.execute(() -> LoggerFactory.getLogger(Session.class).error(message, cause));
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
