package org.mnml.engine.guard;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongSupplier;
import org.mnml.sound.AudioThread;

/**
 * Shares one budget among all instances. Once an epoch, whichever audio thread gets here first
 * decides who must reduce; the others do not wait for it.
 */
public final class GuardScheduler {
  /** The share of each audio thread's time that all instances together may use. */
  public static final double BUDGET = 0.4;

  /** A stream of this many grains is never reduced. */
  public static final int FEWEST_GRAINS = 64;

  static final double EPOCH_SECONDS = 0.03;

  /** The scheduler of every instance in this process. */
  public static final GuardScheduler SHARED = alone();

  private static final long EPOCH_NANOS = (long) (EPOCH_SECONDS * 1e9);
  private static final long STALE_NANOS = 500_000_000;
  private static final double AIM = 0.92;
  private static final double RECOVER_BELOW = 0.85;
  private static final double RECOVERY_PER_EPOCH = 1.03;

  /** The most that one instance gives up in an epoch while another could give up some too. */
  private static final double FAIR_CUT = 0.5;

  private final double budget;
  private final LongSupplier nanos;
  private final int cores = Runtime.getRuntime().availableProcessors();
  private final AtomicInteger planners = new AtomicInteger();
  private volatile Load[] loads = new Load[0];
  private volatile long plannedNanos;

  public GuardScheduler(double budget, LongSupplier nanos) {
    this.budget = budget;
    this.nanos = nanos;
    plannedNanos = nanos.getAsLong();
  }

  /** A scheduler that no instance has joined. */
  public static GuardScheduler alone() {
    return new GuardScheduler(BUDGET, new SystemClock());
  }

  synchronized Load join() {
    Load[] more = Arrays.copyOf(loads, loads.length + 1);
    more[more.length - 1] = new Load();
    loads = more;
    return more[more.length - 1];
  }

  synchronized void leave(Load load) {
    loads = Arrays.stream(loads).filter(other -> other != load).toArray(Load[]::new);
  }

  @AudioThread
  long nanos() {
    return nanos.getAsLong();
  }

  @AudioThread
  void planIfDue(long now) {
    // A little early, so that an instance's own epoch never just misses the scheduler's.
    if (now - plannedNanos >= EPOCH_NANOS * 3 / 4 && planners.compareAndSet(0, 1)) {
      plannedNanos = now;
      plan(loads, now);
      planners.set(0);
    }
  }

  private void plan(Load[] all, long now) {
    double total = 0;
    long threads = 0;
    for (Load load : all) {
      if (isRunning(load, now)) {
        // However many threads there are, one instance runs on one.
        if (load.expectedShare() > budget) {
          cut(load, 1 - AIM * budget / load.expectedShare());
        }
        total += load.expectedShare();
        threads |= 1L << load.threadId;
      }
    }
    double limit = budget * Math.min(cores, Long.bitCount(threads));
    if (total > limit) {
      reduce(all, now, total - AIM * limit);
    } else if (total < RECOVER_BELOW * limit) {
      recover(all, now);
    }
  }

  /**
   * The linear search: each instance in turn is tried alone, then together with those before it. If
   * even all together save too little, they all cut deeper.
   */
  private static void reduce(Load[] all, long now, double excess) {
    double together = 0;
    int end = 0;
    while (end < all.length && together < excess) {
      Load load = all[end++];
      double saving = saving(load, now);
      if (saving >= excess) {
        cut(load, excess / load.expectedShare());
        return;
      }
      together += saving;
    }
    for (int i = 0; i < end; i++) {
      double saving = saving(all[i], now);
      if (saving > 0) {
        cut(all[i], saving * excess / together / all[i].expectedShare());
      }
    }
  }

  private static double saving(Load load, long now) {
    boolean reducible =
        isRunning(load, now) && load.wanted > FEWEST_GRAINS && load.grains() > FEWEST_GRAINS;
    return reducible
        ? load.expectedShare() * Math.min(FAIR_CUT, 1 - FEWEST_GRAINS / load.grains())
        : 0;
  }

  private static void cut(Load load, double share) {
    if (load.wanted > FEWEST_GRAINS) {
      load.allowance = Math.max(FEWEST_GRAINS, load.grains() * (1 - share));
    }
  }

  private void recover(Load[] all, long now) {
    for (Load load : all) {
      if (isRunning(load, now) && load.expectedShare() < RECOVER_BELOW * budget) {
        double more = load.allowance * RECOVERY_PER_EPOCH;
        load.allowance = more > load.wanted ? Load.UNLIMITED : more;
      }
    }
  }

  private static boolean isRunning(Load load, long now) {
    return load.reported && now - load.reportedNanos < STALE_NANOS;
  }

  /** Not a lambda, whose first use would add to the plugin's start. */
  public static final class SystemClock implements LongSupplier {
    @Override
    public long getAsLong() {
      return System.nanoTime();
    }
  }
}
