package org.mnml.engine.kernel;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.mnml.sound.AudioThread;

/**
 * The kernel in use. Vector code allocates and crawls until the JIT's last tier has compiled it, so
 * the audio thread gets each loop only once a background thread has seen it allocate nothing.
 */
public final class Kernels {
  private static final int CALLS_A_ROUND = 20;

  /** The JIT takes a loop after 300 calls with the plugin's options, and 5000 or more without. */
  private static final int HURRIED_ROUNDS = 1000;

  /**
   * After those, a minute of patience. It is counted in naps, since a computer may be suspended.
   */
  private static final int NAPS = 600;

  private static final int NAP_MILLISECONDS = 100;

  /** Enough long calls that a loop compiled only in part would still show itself. */
  private static final int CLEAN_CALLS = 500;

  /** With the start-up cache's profiles, enough to take the scalar loops through both tiers. */
  private static final int SCALAR_ROUNDS = 40;

  private static final long MILLISECOND = 1_000_000;
  private static final int NARROWEST_LANES = 8;
  private static final int LONGEST_CALL = 8;
  private static final StagedKernel CURRENT = new StagedKernel();
  private static volatile int lanes = 1;

  private Kernels() {}

  @AudioThread
  public static Kernel current() {
    return CURRENT;
  }

  /**
   * How many frames all of the current kernel's loops take at once: 1 until the upgrade is over.
   */
  public static int lanes() {
    return lanes;
  }

  /**
   * Runs each vector loop until it is compiled, then puts it to use.
   *
   * @return false if this processor or JVM cannot run them well, and scalar ones stay
   */
  public static boolean upgrade() throws InterruptedException {
    ThreadMXBean threads = allocationCounter();
    if (!VectorKernel.suitsProcessor() || threads == null) {
      return false;
    }
    // The calls go the way that the audio thread's will, so that the change surprises no compiled
    // code.
    StagedKernel trial = new StagedKernel();
    LoopRunner runner = new LoopRunner(trial, VectorKernel.lanes());
    for (Loop loop : Loop.values()) {
      Kernel vector = new VectorKernel(loop != Loop.READ_CUBIC);
      trial.use(loop, vector);
      if (!compile(runner, loop, threads)) {
        return false;
      }
      CURRENT.use(loop, vector);
    }
    lanes = VectorKernel.lanes();
    return true;
  }

  /** Null unless the JVM has a JIT and counts what a thread allocates. */
  private static @Nullable ThreadMXBean allocationCounter() {
    return ManagementFactory.getCompilationMXBean() != null
            && ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads
            && threads.isThreadAllocatedMemoryEnabled()
        ? threads
        : null;
  }

  /**
   * Loads the vector kernel's classes, and runs too little of it for the JIT to learn its width.
   * The staged kernel's profile then has both kernels, so its code outlasts the change.
   */
  public static void loadVectorClasses() {
    allocationCounter();
    StagedKernel staged = new StagedKernel();
    for (Loop loop : Loop.values()) {
      staged.use(loop, new VectorKernel());
    }
    new LoopRunner(staged, NARROWEST_LANES).callEach();
  }

  /**
   * They play until the upgrade, and are too slow for Quality High and Align until they are
   * compiled.
   */
  public static void hurryScalarLoops() {
    LoopRunner runner = new LoopRunner(CURRENT, NARROWEST_LANES);
    for (int round = 0; round < SCALAR_ROUNDS; round++) {
      for (int call = 0; call < CALLS_A_ROUND; call++) {
        runner.callEach();
      }
      LockSupport.parkNanos(MILLISECOND);
    }
  }

  private static boolean compile(LoopRunner runner, Loop loop, ThreadMXBean threads)
      throws InterruptedException {
    for (int round = 0; round < HURRIED_ROUNDS + NAPS; round++) {
      for (int call = 0; call < CALLS_A_ROUND; call++) {
        runner.call(loop, LONGEST_CALL / 2);
      }
      if (allocatesNothing(runner, loop, threads)) {
        return true;
      }
      // Leaves the processor to the compiler.
      Thread.sleep(round < HURRIED_ROUNDS ? 1 : NAP_MILLISECONDS);
    }
    return false;
  }

  private static boolean allocatesNothing(LoopRunner runner, Loop loop, ThreadMXBean threads) {
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int call = 0; call < CLEAN_CALLS; call++) {
      runner.call(loop, 1 + call % LONGEST_CALL);
      if (threads.getCurrentThreadAllocatedBytes() != before) {
        return false;
      }
    }
    return true;
  }
}
