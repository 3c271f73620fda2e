package org.mnml.learn.job;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import org.mnml.learn.Method;
import org.mnml.learn.Trial;

/** One search's workers, deadline and record. Interrupting the thread that made it cancels it. */
public final class Job implements AutoCloseable {
  private final long startNanos = System.nanoTime();
  private final Thread owner = Thread.currentThread();
  private final double budgetSeconds;
  private final ExecutorService workers;
  private final ObjDoubleConsumer<Stage> listener;
  private final Runnable betweenSteps;
  private final List<Trial> trials = new ArrayList<>();
  private double fraction;
  private volatile boolean cutShort;
  private volatile boolean closed;

  public Job(
      Duration budget,
      int threads,
      ThreadFactory factory,
      ObjDoubleConsumer<Stage> listener,
      Runnable betweenSteps) {
    this.betweenSteps = betweenSteps;
    this.budgetSeconds = budget.getSeconds() + budget.getNano() * 1e-9;
    this.workers = Executors.newFixedThreadPool(threads, factory);
    this.listener = listener;
  }

  /** Applies a function to each item on the workers, keeping their order. Calls may not nest. */
  public <T, R> List<R> map(List<T> items, Function<T, R> function) {
    List<Callable<R>> tasks = new ArrayList<>();
    for (T item : items) {
      tasks.add(() -> function.apply(item));
    }
    try {
      List<R> results = new ArrayList<>();
      for (Future<R> future : workers.invokeAll(tasks)) {
        results.add(future.get());
      }
      return results;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  /** Throws {@link CancellationException} once the search is cancelled. */
  public void checkpoint() {
    if (closed || owner.isInterrupted()) {
      throw new CancellationException();
    }
    betweenSteps.run();
  }

  /** A checkpoint that also says whether a stage, allowed this share of the budget, must stop. */
  public boolean hasSpent(double share) {
    checkpoint();
    boolean spent = seconds() > share * budgetSeconds;
    if (spent) {
      cutShort = true;
    }
    return spent;
  }

  /** Whether the budget stopped any stage. */
  public boolean wasCutShort() {
    return cutShort;
  }

  public double seconds() {
    return (System.nanoTime() - startNanos) * 1e-9;
  }

  public void progress(Stage stage) {
    progress(stage, 0);
  }

  /** Reports that a share of a stage is done. The bar never goes back. */
  public synchronized void progress(Stage stage, double done) {
    double reached = stage.fraction(done);
    fraction = Math.clamp(Math.max(reached, seconds() / budgetSeconds), fraction, 1);
    listener.accept(stage, fraction);
  }

  public synchronized void tried(Method method, double match) {
    trials.add(new Trial(method, seconds(), Math.clamp(1 - match, 0, 1)));
  }

  public synchronized List<Trial> trials() {
    return List.copyOf(trials);
  }

  @Override
  public void close() {
    closed = true;
    workers.shutdownNow();
  }
}
