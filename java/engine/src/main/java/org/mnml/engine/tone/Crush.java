package org.mnml.engine.tone;

import org.mnml.engine.control.Controls;
import org.mnml.engine.param.Parameter;
import org.mnml.sound.AudioThread;

/**
 * An early sampler: it holds each sample, from 48 kHz down to 2 kHz, and stores it in 12 bits down
 * to 4. The levels are spaced as squares, so that soft sounds are roughened and not lost.
 */
@AudioThread
final class Crush {
  private static final double HIGHEST_RATE = 48_000;
  private static final double LOWEST_RATE = 2000;

  /** Levels each side of zero. */
  private static final double MOST_LEVELS = 2048;

  private static final double FEWEST_LEVELS = 8;
  private static final double RATE_SPAN = StrictMath.log(LOWEST_RATE / HIGHEST_RATE);
  private static final double LEVELS_SPAN = StrictMath.log(FEWEST_LEVELS / MOST_LEVELS);

  static final double RING_SECONDS = 1 / LOWEST_RATE;

  private final Controls controls;
  private final double sampleRate;
  private final Ramp amount;
  private final Ramp blend;
  private final Ramp feedback;
  private float tunedAmount;
  private double cyclesPerFrame;
  private double levels;

  /** A sample is taken when this reaches 1. It waits there in silence, so that sleep is exact. */
  private double phase = 1;

  private float heldLeft;
  private float heldRight;

  Crush(Controls controls, double sampleRate) {
    this.controls = controls;
    this.sampleRate = sampleRate;
    amount = new Ramp(sampleRate);
    blend = new Ramp(sampleRate);
    feedback = new Ramp(sampleRate);
    tune(0);
  }

  void reset() {
    amount.reset();
    blend.reset();
    feedback.reset();
    stop();
  }

  private void stop() {
    phase = 1;
    heldLeft = 0;
    heldRight = 0;
  }

  private void tune(float share) {
    tunedAmount = share;
    cyclesPerFrame = Math.min(1, HIGHEST_RATE / sampleRate * StrictMath.exp(RATE_SPAN * share));
    levels = MOST_LEVELS * StrictMath.exp(LEVELS_SPAN * share);
  }

  void plan(int offset, int frames) {
    double share = controls.share(Parameter.CRUSH);
    amount.fill(share, controls.isModulated(Parameter.CRUSH), offset, frames);
    blend.fill(share > 0 ? 1 : 0, false, offset, frames);
    feedback.fill(share > 0 ? controls.share(Parameter.FEEDBACK) : 0, true, offset, frames);
  }

  boolean isRinging() {
    return phase != 1 || heldLeft != 0 || heldRight != 0;
  }

  void process(float[] left, float[] right, int frames) {
    if (blend.isFlatAt(0) && !isRinging()) {
      return;
    }
    for (int i = 0; i < frames; i++) {
      float share = blend.values[i];
      float size =
          Math.abs(left[i]) + Math.abs(right[i]) + Math.abs(heldLeft) + Math.abs(heldRight);
      if (share == 0 || size == 0) {
        stop();
        continue;
      }
      if (phase >= 1) {
        take(left[i], right[i], i);
      }
      phase += cyclesPerFrame;
      left[i] = left[i] * (1 - share) + heldLeft * share;
      right[i] = right[i] * (1 - share) + heldRight * share;
    }
  }

  private void take(float left, float right, int frame) {
    phase -= 1;
    if (amount.values[frame] != tunedAmount) {
      tune(amount.values[frame]);
    }
    // Rounding to the nearest level would lift a fading echo back to the lowest one for ever.
    // With this bias, in levels, every pass of the loop loses at least as much as rounding adds.
    double bias = (1 - Math.sqrt(feedback.values[frame])) / 2;
    heldLeft = quantise(left, bias);
    heldRight = quantise(right, bias);
  }

  private float quantise(float sample, double bias) {
    double root = Math.floor(Math.sqrt(Math.abs(sample)) * levels + bias) / levels;
    return Math.copySign((float) (root * root), sample);
  }
}
