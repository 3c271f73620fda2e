package org.mnml.editor.display;

import org.mnml.engine.Scene;

/** Which stretch of the live buffer is in view: up to the present, and back past every grain. */
final class Framing {
  private static final double[] SPAN_SECONDS = {4, 8, 14, 24};
  private static final double PATIENCE_SECONDS = 4;

  private int span;
  private double roomySeconds;
  private double rightFrame;

  double seconds() {
    return SPAN_SECONDS[span];
  }

  double rightFrame() {
    return rightFrame;
  }

  /** The head moves a block at a time, and the view glides after it at an even pace. */
  void glide(Scene scene, double elapsedSeconds) {
    double expected = rightFrame + elapsedSeconds * scene.sampleRate;
    double error = scene.headFrame - expected;
    rightFrame =
        Math.abs(error) > 0.5 * scene.sampleRate
            ? (double) scene.headFrame
            : Math.min((double) scene.headFrame, expected + 0.05 * error);
  }

  /** Widens at once, but narrows only after a while, so that the picture does not pump. */
  void fit(Scene scene, double elapsedSeconds) {
    double oldest = scene.readFrame;
    for (int i = 0; i < scene.markCount; i++) {
      oldest = Math.min(oldest, (double) scene.markFrame[i]);
    }
    double needed = (scene.headFrame - oldest) / scene.sampleRate;
    while (span < SPAN_SECONDS.length - 1 && needed > 0.96 * seconds()) {
      span++;
    }
    boolean roomy = span > 0 && needed < 0.8 * SPAN_SECONDS[span - 1];
    roomySeconds = roomy ? roomySeconds + elapsedSeconds : 0;
    if (roomySeconds > PATIENCE_SECONDS) {
      span--;
      roomySeconds = 0;
    }
  }
}
