package org.mnml.preset;

import java.time.Duration;
import java.util.function.Supplier;

/** Polls until interrupted, and tells a listener whenever what it sees has changed. */
final class Watcher implements Runnable {
  private final Supplier<Object> look;
  private final Duration period;
  private final Runnable listener;
  private Object last;

  /** Takes the first look at once, so that no change after this call is missed. */
  Watcher(Supplier<Object> look, Duration period, Runnable listener) {
    this.look = look;
    this.period = period;
    this.listener = listener;
    this.last = look.get();
  }

  @Override
  public void run() {
    try {
      while (true) {
        Thread.sleep(period);
        Object now = look.get();
        if (!now.equals(last) && !Thread.currentThread().isInterrupted()) {
          last = now;
          listener.run();
        }
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }
}
