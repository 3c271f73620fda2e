package org.mnml.engine.guard;

import org.mnml.engine.grain.GrainPool;
import org.mnml.sound.AudioThread;

/** One instance's part in the guard: it times its own blocks and obeys its allowance. */
@AudioThread
public final class CpuGuard implements AutoCloseable {
  private final GuardScheduler scheduler;
  private final GrainPool pool;
  private final Triage triage;
  private final Load load;
  private final double sampleRate;
  private long startedNanos;
  private long busyNanos;
  private long frames;
  private long grainFrames;
  private double lastShare;
  private double lastRendered;

  public CpuGuard(GuardScheduler scheduler, GrainPool pool, Triage triage, double sampleRate) {
    this.scheduler = scheduler;
    this.pool = pool;
    this.triage = triage;
    this.sampleRate = sampleRate;
    load = scheduler.join();
  }

  /** Lifts any reduction and leaves the scheduler's sums. */
  public void reset() {
    load.reported = false;
    load.allowance = Load.UNLIMITED;
    busyNanos = 0;
    frames = 0;
    grainFrames = 0;
    lastShare = 0;
    triage.allow(Load.UNLIMITED);
  }

  public void begin() {
    startedNanos = scheduler.nanos();
  }

  public void count(int grains, int chunkFrames) {
    frames += chunkFrames;
    grainFrames += (long) grains * chunkFrames;
  }

  /** An instance that may not be reduced still counts towards the others' load. */
  public void end(boolean reducible) {
    long now = scheduler.nanos();
    busyNanos += now - startedNanos;
    if (frames < GuardScheduler.EPOCH_SECONDS * sampleRate) {
      return;
    }
    report(busyNanos / 1e9 / (frames / sampleRate), (double) grainFrames / frames, reducible, now);
    scheduler.planIfDue(now);
    triage.allow(reducible ? load.allowance : Load.UNLIMITED);
    busyNanos = 0;
    frames = 0;
    grainFrames = 0;
  }

  /**
   * Reports the lighter of the last two epochs, since one stall of the machine falls in only one.
   */
  private void report(double share, double rendered, boolean reducible, long now) {
    load.share = Math.min(share, lastShare);
    load.rendered = share < lastShare ? rendered : lastRendered;
    load.wanted = reducible ? pool.count() : 0;
    load.threadId = Thread.currentThread().threadId();
    load.reportedNanos = now;
    load.reported = true;
    lastShare = share;
    lastRendered = rendered;
  }

  /** Time spent as a share of the audio's duration. */
  public double load() {
    return load.share;
  }

  @Override
  public void close() {
    scheduler.leave(load);
  }
}
