package org.mnml.learn.job;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A search that is run when its result is first asked for, and not again. For one thread. */
public final class Once<T> implements Supplier<T> {
  private final Supplier<T> search;
  private @Nullable T found;

  public Once(Supplier<T> search) {
    this.search = search;
  }

  public boolean hasRun() {
    return found != null;
  }

  @Override
  public T get() {
    if (found == null) {
      found = search.get();
    }
    return found;
  }
}
