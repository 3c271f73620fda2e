package org.mnml.editor.model;

import java.awt.EventQueue;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Work that may touch a disk, done in order on a thread that exists only while there is some. The
 * result comes back on the Swing thread, open window or not, and a failure becomes a notice.
 */
public final class Jobs {
  private final Notices notices;
  private final Executor worker =
      new ThreadPoolExecutor(
          0,
          1,
          1,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          Thread.ofPlatform().name("mnml-editor").daemon().priority(Thread.MIN_PRIORITY).factory());

  Jobs(Notices notices) {
    this.notices = notices;
  }

  public <T> void run(Callable<T> work, Consumer<T> then) {
    run(work, then, notices::complain);
  }

  public <T> void run(Callable<T> work, Consumer<T> then, Consumer<String> failed) {
    worker.execute(
        () -> {
          try {
            T result = work.call();
            EventQueue.invokeLater(() -> then.accept(result));
          } catch (Exception | OutOfMemoryError e) {
            EventQueue.invokeLater(() -> failed.accept(describe(e)));
          }
        });
  }

  private static String describe(Throwable failure) {
    return switch (failure) {
      case AccessDeniedException e -> "No permission to open " + e.getFile();
      case NoSuchFileException e -> e.getFile() + " does not exist";
      case OutOfMemoryError _ -> "There is not enough memory for that";
      default -> failure.getMessage() != null ? failure.getMessage() : failure.toString();
    };
  }
}
