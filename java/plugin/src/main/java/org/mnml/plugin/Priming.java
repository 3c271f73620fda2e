package org.mnml.plugin;

import org.mnml.engine.param.Parameter;

/**
 * Takes every branch between the shim and the engine on a scratch instance, because the first run
 * of a line loads classes and allocates, and the audio thread must not be the one to do it.
 */
final class Priming {
  /** Low, so that the engine's buffer is small. */
  private static final double SAMPLE_RATE = 4000;

  private static final int FRAMES = 64;
  private static final int BLOCKS = 4;
  private static final int MIDDLE_C = 60;
  private static final int ALL_FLAGS = 2 * Layout.FLAG_SIDECHAIN - 1;

  private static boolean isDone;

  private Priming() {}

  static synchronized void runOnce() {
    if (!isDone) {
      run();
      isDone = true;
    }
  }

  private static void run() {
    BlockWriter writer = new BlockWriter();
    try (Session session = new Session(new SharedValues(writer.memory()), () -> {})) {
      AudioPath path = session.activate(SAMPLE_RATE);
      path.recordSidechainInto(new SidechainRecorder(SAMPLE_RATE, 1));
      BlockReader reader = new BlockReader(writer.memory(), path);
      for (int block = 0; block < BLOCKS; block++) {
        writer.begin(FRAMES, block == 0 ? ALL_FLAGS : 0);
        writer.sample(Layout.INPUT, block, 1);
        writer.transport(block * FRAMES * 2 / SAMPLE_RATE, 120);
        writer.event(1, Layout.VALUE, Parameter.SIZE.id(), 0.5);
        writer.event(1, Layout.VALUE, Parameter.DIVISION.id(), 2);
        writer.event(1, Layout.MODULATE, Parameter.PITCH.id(), 0.1);
        for (int type = Layout.NOTE_ON; type <= Layout.BEND; type++) {
          writer.event(2, type, MIDDLE_C, 1);
        }
        reader.play();
      }
    }
  }
}
