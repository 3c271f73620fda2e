package org.mnml.learn;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.invoke.MethodHandle;
import java.util.Optional;
import java.util.concurrent.ThreadFactory;

/** Threads that give way to audio. Linux ignores Java's priorities, so they ask it themselves. */
final class LowPriority {
  /**
   * A tenth of a normal thread's share. Not the very lowest: the JVM stops all its threads together
   * for a moment now and then, and the audio thread then waits for a starved worker.
   */
  static final int NICENESS = 10;

  private static final int PRIO_PROCESS = 0;
  private static final int SCHED_BATCH = 3;

  /** To Linux, both calls take 0 to mean this thread alone. Elsewhere it means the whole host. */
  private static final int THIS_THREAD = 0;

  private static final boolean IS_LINUX = "Linux".equals(System.getProperty("os.name"));

  private LowPriority() {}

  static ThreadFactory threads(String name) {
    ThreadFactory plain =
        Thread.ofPlatform().name(name, 1).daemon().priority(Thread.MIN_PRIORITY).factory();
    return work ->
        plain.newThread(
            () -> {
              lowerThisThread();
              work.run();
            });
  }

  private static void lowerThisThread() {
    if (!IS_LINUX) {
      return;
    }
    try (Arena arena = Arena.ofConfined()) {
      // A batch thread never preempts on waking, and drops any real-time class that it inherited.
      if (Calls.SET_SCHEDULER.isPresent()) {
        Calls.SET_SCHEDULER.get().invoke(THIS_THREAD, SCHED_BATCH, arena.allocate(JAVA_INT));
      }
      // This fails only for a thread that is nicer already.
      if (Calls.SET_PRIORITY.isPresent()) {
        Calls.SET_PRIORITY.get().invoke(PRIO_PROCESS, THIS_THREAD, NICENESS);
      }
    } catch (Throwable e) {
      System.getLogger(LowPriority.class.getName())
          .log(System.Logger.Level.WARNING, "Learning runs at normal priority", e);
    }
  }

  /** Linked by the first worker, so that no host thread waits for it. */
  private static final class Calls {
    static final Optional<MethodHandle> SET_SCHEDULER =
        link("sched_setscheduler", FunctionDescriptor.of(JAVA_INT, JAVA_INT, JAVA_INT, ADDRESS));
    static final Optional<MethodHandle> SET_PRIORITY =
        link("setpriority", FunctionDescriptor.of(JAVA_INT, JAVA_INT, JAVA_INT, JAVA_INT));

    @SuppressWarnings("restricted")
    private static Optional<MethodHandle> link(String name, FunctionDescriptor type) {
      Linker linker = Linker.nativeLinker();
      return linker.defaultLookup().find(name).map(symbol -> linker.downcallHandle(symbol, type));
    }
  }
}
