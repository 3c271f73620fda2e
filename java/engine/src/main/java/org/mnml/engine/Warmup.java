package org.mnml.engine;

import java.util.concurrent.CountDownLatch;
import org.mnml.engine.align.SearchWarmup;
import org.mnml.engine.kernel.HotSpot;
import org.mnml.engine.kernel.Kernels;
import org.slf4j.LoggerFactory;

/**
 * Gets the vector kernel compiled on a background thread, and then the rest of the engine. The
 * output is the same to the bit before and after, so nothing but speed waits on this.
 */
public final class Warmup {
  /** The JIT's last tier takes a method after 5000 calls, and some are called once a block. */
  private static final int SCENES = 480;

  /** With the start-up cache's profiles, 128 calls are enough, and no branch need be shown. */
  private static final int SCENES_WITH_PROFILES = 60;

  private static final int BLOCKS_PER_SCENE = 16;
  private static final CountDownLatch GO_ON = new CountDownLatch(1);
  private static final CountDownLatch DONE = new CountDownLatch(1);
  private static boolean started;

  private Warmup() {}

  /**
   * Begins only the first step, which gets the scalar loops of Align and Quality High compiled. The
   * rest waits for {@link #start}, and so leaves the JIT to what the caller plays meanwhile.
   */
  public static synchronized void prime() {
    if (!started) {
      started = true;
      Thread thread = new WarmupThread();
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Begins the warm-up, unless it has begun. */
  public static void start() {
    prime();
    GO_ON.countDown();
  }

  /** Begins it if need be, and returns when it is over or this thread is interrupted. */
  public static void await() {
    start();
    try {
      DONE.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * Takes the warm-up's place in a run that records the JIT's profiles for later ones. It stays on
   * the scalar kernel, since a profile of one vector width would spoil the code for another.
   */
  public static synchronized void train() {
    started = true;
    hurryScalarCode();
    Kernels.loadVectorClasses();
    rehearse(SCENES);
    DONE.countDown();
  }

  /** Long loops that are seldom called, and that a busy JIT would otherwise take last. */
  private static void hurryScalarCode() {
    SearchWarmup.run();
    Kernels.hurryScalarLoops();
    // The first tier has had time for the search by now, and this shows its code to the last.
    SearchWarmup.run();
  }

  private static void rehearse(int scenes) {
    Rehearsal rehearsal = new Rehearsal(12_000);
    for (int scene = 0; scene < scenes; scene++) {
      rehearsal.play(scene, BLOCKS_PER_SCENE, scene % 4 == 1 ? 128 : 32);
    }
  }

  /** The cache covers only the installation that started the JVM. */
  private static boolean hasProfiles() {
    return HotSpot.isOn("AOTReplayTraining")
        && ClassLoader.getSystemClassLoader().equals(Warmup.class.getClassLoader());
  }

  private static final class WarmupThread extends Thread {
    WarmupThread() {
      super("mnml-warmup");
    }

    @Override
    public void run() {
      try {
        hurryScalarCode();
        GO_ON.await();
        upgrade();
        rehearse(hasProfiles() ? SCENES_WITH_PROFILES : SCENES);
      } catch (InterruptedException e) {
        interrupt();
      } finally {
        DONE.countDown();
      }
    }

    private static void upgrade() throws InterruptedException {
      try {
        if (!Kernels.upgrade()) {
          LoggerFactory.getLogger(Warmup.class)
              .info("Vector code does not suit this processor or JVM; the scalar kernel stays");
        }
      } catch (LinkageError e) {
        LoggerFactory.getLogger(Warmup.class)
            .info(
                "This JVM lacks a module that the vector kernel needs; the scalar kernel stays", e);
      }
    }
  }
}
