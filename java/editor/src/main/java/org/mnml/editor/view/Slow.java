package org.mnml.editor.view;

import java.util.function.Supplier;

/** A reading that changes only a few times a second, since nobody can read sixty. */
final class Slow<T> {
  private static final long PERIOD_NANOS = 250_000_000;

  private final Supplier<T> source;
  private T value;
  private long readNanos = System.nanoTime();

  Slow(Supplier<T> source) {
    this.source = source;
    value = source.get();
  }

  T get() {
    long now = System.nanoTime();
    if (now - readNanos > PERIOD_NANOS) {
      readNanos = now;
      value = source.get();
    }
    return value;
  }
}
