package org.mnml.bench.sound;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.invoke.MethodHandle;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.mnml.engine.Granulator;
import org.mnml.engine.Settings;

/** An engine on a thread of its own that takes a block whenever a sound card would. */
final class PacedEngine implements AutoCloseable {
  private static final int RATE = 48_000;
  private static final int BLOCK_FRAMES = 128;
  static final long BLOCK_NANOS = 1_000_000_000L * BLOCK_FRAMES / RATE;

  private static final int SCHED_FIFO = 1;
  private static final int PRIORITY = 70;
  private static volatile boolean realTime;

  final Granulator granulator = new Granulator(RATE);

  /** Blocks that took longer to compute than to play. */
  final AtomicInteger lateBlocks = new AtomicInteger();

  final AtomicInteger silentBlocks = new AtomicInteger();
  final AtomicLong worstNanos = new AtomicLong();

  /** Processor time alone, which leaves out what a virtual machine's host takes away. */
  final AtomicLong worstCpuNanos = new AtomicLong();

  private final Thread thread;
  private volatile long firstSoundNanos;
  private volatile boolean running = true;

  PacedEngine(Settings settings) {
    granulator.load(settings);
    thread = Thread.ofPlatform().daemon().start(this::play);
  }

  /** Waits for the first block that is not silent, and returns the time of its end. */
  long awaitSound() throws InterruptedException {
    for (int waitedMillis = 0; firstSoundNanos == 0; waitedMillis++) {
      if (waitedMillis > 5000) {
        throw new IllegalStateException("the sample never sounded");
      }
      Thread.sleep(1);
    }
    return firstSoundNanos;
  }

  void resetCounts() {
    lateBlocks.set(0);
    silentBlocks.set(0);
    worstNanos.set(0);
    worstCpuNanos.set(0);
  }

  static boolean wasRealTime() {
    return realTime;
  }

  /** Asks for the scheduling that a host gives its audio thread. */
  @SuppressWarnings("restricted")
  private static boolean becomeRealTime() {
    Linker linker = Linker.nativeLinker();
    MethodHandle setScheduler =
        linker.downcallHandle(
            linker.defaultLookup().findOrThrow("sched_setscheduler"),
            FunctionDescriptor.of(JAVA_INT, JAVA_INT, JAVA_INT, ADDRESS));
    try (Arena arena = Arena.ofConfined()) {
      return (int) setScheduler.invokeExact(0, SCHED_FIFO, arena.allocateFrom(JAVA_INT, PRIORITY))
          == 0;
    } catch (Throwable e) {
      throw new IllegalStateException("C code throws nothing", e);
    }
  }

  private void play() {
    realTime = becomeRealTime();
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    float[] silence = new float[BLOCK_FRAMES];
    float[] left = new float[BLOCK_FRAMES];
    float[] right = new float[BLOCK_FRAMES];
    for (long due = System.nanoTime(); running; due += BLOCK_NANOS) {
      LockSupport.parkNanos(due - System.nanoTime());
      long cpuStart = threads.getCurrentThreadCpuTime();
      long start = System.nanoTime();
      granulator.process(silence, silence, left, right, 0, BLOCK_FRAMES);
      long end = System.nanoTime();
      worstCpuNanos.set(
          Math.max(worstCpuNanos.get(), threads.getCurrentThreadCpuTime() - cpuStart));
      worstNanos.set(Math.max(worstNanos.get(), end - start));
      lateBlocks.addAndGet(end - start > BLOCK_NANOS ? 1 : 0);
      if (left[0] == 0 && left[BLOCK_FRAMES / 2] == 0 && left[BLOCK_FRAMES - 1] == 0) {
        silentBlocks.incrementAndGet();
      } else if (firstSoundNanos == 0) {
        firstSoundNanos = end;
      }
    }
    granulator.close();
  }

  @Override
  public void close() {
    running = false;
    LockSupport.unpark(thread);
  }
}
