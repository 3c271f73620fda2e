package org.mnml.engine.tone;

import java.util.Arrays;
import org.mnml.engine.kernel.Run;
import org.mnml.sound.AudioThread;

/** A value that glides to its target in a straight line, written out frame by frame for a chunk. */
@AudioThread
final class Ramp {
  /** Long enough that automation sent once a block joins up into a line. */
  static final double GLIDE_SECONDS = 0.02;

  /** Short enough to follow an LFO, long enough that a square one does not click. */
  private static final double MODULATED_GLIDE_SECONDS = 0.003;

  final float[] values = new float[Run.MAX_FRAMES];
  private final int glideFrames;
  private final int modulatedGlideFrames;
  private double target;
  private double step;
  private int remaining;
  private boolean fresh = true;

  /** Whether all of {@link #values} holds the target, so that there is nothing to write. */
  private boolean isFlat;

  Ramp(double sampleRate) {
    glideFrames = (int) Math.ceil(GLIDE_SECONDS * sampleRate);
    modulatedGlideFrames = (int) Math.ceil(MODULATED_GLIDE_SECONDS * sampleRate);
  }

  /** The next target is taken at once. */
  void reset() {
    fresh = true;
    remaining = 0;
    isFlat = false;
  }

  void fill(double newTarget, boolean modulated, int offset, int frames) {
    if (newTarget != target || !isFlat) {
      move(newTarget, modulated, offset, frames);
    }
  }

  private void move(double newTarget, boolean modulated, int offset, int frames) {
    if (newTarget != target && !fresh) {
      double present = target - step * remaining;
      remaining = modulated ? modulatedGlideFrames : glideFrames;
      step = (newTarget - present) / remaining;
    }
    fresh = false;
    target = newTarget;
    int gliding = Math.min(frames, remaining);
    for (int i = offset; i < offset + gliding; i++) {
      values[i] = (float) (target - step * --remaining);
    }
    isFlat = offset == 0 && gliding == 0 && remaining == 0;
    Arrays.fill(values, offset + gliding, isFlat ? values.length : offset + frames, (float) target);
  }

  /** Whether the whole chunk has this value. */
  boolean isFlatAt(double value) {
    return isFlat && target == value;
  }

  boolean restsAt(double value) {
    return remaining == 0 && target == value;
  }
}
