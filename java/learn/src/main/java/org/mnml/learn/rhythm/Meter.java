package org.mnml.learn.rhythm;

import org.mnml.learn.job.Problem;
import org.mnml.learn.pattern.Grid;

/**
 * A grid that a sound's onsets lie on.
 *
 * @param barSteps the steps in a bar
 * @param swing the place of every second step within its pair, 0.5 to 0.75
 * @param start how long after a bar line the sound starts, in seconds
 */
record Meter(double bpm, int barSteps, double swing, double start) {
  static final double STRAIGHT = 0.5;

  double barSeconds() {
    return Problem.BAR_BEATS * 60 / bpm;
  }

  double stepSeconds() {
    return barSeconds() / barSteps;
  }

  Grid grid(double seconds) {
    return new Grid(stepSeconds(), barSeconds(), swing, start, seconds);
  }

  /** How far a time of the sound lies from the nearest step. */
  double distance(double time) {
    double pair = 2 * stepSeconds();
    double within = (time + start) / pair - Math.floor((time + start) / pair);
    return pair * Math.min(Math.abs(within - swing), Math.min(within, 1 - within));
  }
}
