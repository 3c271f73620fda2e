package org.mnml.engine;

import java.util.concurrent.CountDownLatch;
import org.mnml.engine.kernel.Kernels;
import org.slf4j.LoggerFactory;

/**
 * Gets the engine compiled on a background thread, and then changes it to the vector kernel. The
 * output is the same to the bit before and after, so nothing but speed waits on this.
 */
public final class Warmup {
  private static final int SCENES_BEFORE_VECTORS = 24;

  /** The JIT's last tier takes a method after 5000 calls, and some are called once a block. */
  private static final int SCENES = 480;

  private static final int BLOCKS_PER_SCENE = 16;
  private static final CountDownLatch DONE = new CountDownLatch(1);
  private static boolean started;

  private Warmup() {}

  /** Begins the warm-up, unless it has begun. */
  public static synchronized void start() {
    if (!started) {
      started = true;
      Thread thread = new WarmupThread();
      thread.setDaemon(true);
      thread.start();
    }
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

  private static final class WarmupThread extends Thread {
    WarmupThread() {
      super("mnml-warmup");
    }

    @Override
    public void run() {
      try {
        Rehearsal rehearsal = new Rehearsal(12_000);
        for (int scene = 0; scene < SCENES; scene++) {
          if (scene == SCENES_BEFORE_VECTORS) {
            upgrade();
          }
          rehearsal.play(scene, BLOCKS_PER_SCENE, scene % 4 == 1 ? 128 : 32);
        }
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
