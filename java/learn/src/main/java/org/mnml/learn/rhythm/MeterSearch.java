package org.mnml.learn.rhythm;

import org.mnml.learn.signal.Signals;

/** Finds the tempo, step, swing and phase whose grid catches most of a sound's onsets. */
final class MeterSearch {
  /** How far an onset may stray from its step: a gate is exact, and a drummer less so. */
  private static final double GATED_TIMING = 0.008;

  private static final double PLAYED_TIMING = 0.014;

  /** A proposed tempo is tried this many steps each way, each of this share. */
  private static final int TEMPO_STEPS = 4;

  private static final double TEMPO_STEP = 0.0007;
  private static final double PHASE_STEP = 0.004;
  private static final double SWING_STEP = 0.02;

  // The share of the onsets that a less usual grid has to earn.
  private static final double SWING_COST = 0.04;
  private static final double TRIPLET_COST = 0.08;

  /** The same for a grid half a step out of phase with the sound's start. */
  private static final double PHASE_COST = 0.04;

  /** The same for each doubling of the tempo, whose steps would catch a few ratchets too. */
  private static final double DOUBLING_COST = 0.15;

  /** How much it counts that the level repeats with the bar, beside the onsets that are caught. */
  private static final double REPEAT_WEIGHT = 0.7;

  /** Levels are compared down to this depth. */
  private static final double DEPTH_DECIBELS = -80;

  /** As the Swing knob has it. */
  private static final double WIDEST_SWING = 0.75;

  /** Keeps the clarity of a very fine grid finite. */
  private static final double MOST_CHANCE = 0.9;

  // The steps in a bar.
  private static final int EIGHTHS = 8;
  private static final int EIGHTH_TRIPLETS = 12;
  private static final int SIXTEENTHS = 16;
  private static final int SIXTEENTH_TRIPLETS = 24;

  private final Envelope envelope;
  private final Onsets onsets;
  private final double timing;
  private final double weight;

  /**
   * A meter and how well it fits.
   *
   * @param clarity the share of the onsets that it catches, of those that chance would not
   */
  record Rated(Meter meter, double clarity, double merit) {}

  MeterSearch(Envelope envelope, Onsets onsets) {
    this.envelope = envelope;
    this.onsets = onsets;
    timing = onsets.gated() ? GATED_TIMING : PLAYED_TIMING;
    weight = onsets.all().stream().mapToDouble(Onsets.Onset::weight).sum() + Signals.TINY;
  }

  double timing() {
    return timing;
  }

  /**
   * The best meter near one tempo.
   *
   * @param start how long after a bar line the sound starts, to within half a step
   */
  Rated near(double bpm, double start) {
    Rated best =
        new Rated(new Meter(bpm, SIXTEENTHS, Meter.STRAIGHT, start), 0, Double.NEGATIVE_INFINITY);
    double reach = best.meter.stepSeconds() / 2;
    for (int change = -TEMPO_STEPS; change <= TEMPO_STEPS; change++) {
      double tempo = bpm * (1 + change * TEMPO_STEP);
      for (double shift = -reach; shift <= reach; shift += PHASE_STEP) {
        double cost = PHASE_COST * Math.abs(shift) / reach;
        double phase = start + shift;
        best = better(best, new Meter(tempo, SIXTEENTHS, Meter.STRAIGHT, phase), cost);
        for (double swing = Meter.STRAIGHT + SWING_STEP;
            swing <= WIDEST_SWING;
            swing += SWING_STEP) {
          best = better(best, new Meter(tempo, SIXTEENTHS, swing, phase), cost + SWING_COST);
          best =
              better(
                  best, new Meter(tempo, EIGHTHS, swing, phase), cost + TRIPLET_COST + SWING_COST);
        }
        best =
            better(
                best,
                new Meter(tempo, EIGHTH_TRIPLETS, Meter.STRAIGHT, phase),
                cost + TRIPLET_COST);
        best =
            better(
                best,
                new Meter(tempo, SIXTEENTH_TRIPLETS, Meter.STRAIGHT, phase),
                cost + 2 * TRIPLET_COST);
      }
    }
    // A sound that starts on the grid as nearly as its onsets can tell was cut there.
    Meter found = best.meter;
    Meter meter =
        Math.abs(found.start() - start) < GATED_TIMING
            ? new Meter(found.bpm(), found.barSteps(), found.swing(), start)
            : found;
    double bar = meter.barSeconds();
    double repeat = Math.max(repetition(bar), repetition(2 * bar));
    double haste = DOUBLING_COST * Signals.octaves(meter.bpm());
    return new Rated(meter, best.clarity, best.merit + REPEAT_WEIGHT * repeat - haste);
  }

  private Rated better(Rated best, Meter meter, double cost) {
    double caught = 0;
    for (Onsets.Onset onset : onsets.all()) {
      caught += onset.weightAt(meter.distance(onset.time()) / timing);
    }
    double chance = Math.min(MOST_CHANCE, Math.sqrt(2 * Math.PI) * timing / meter.stepSeconds());
    double merit = caught / weight - cost;
    return merit > best.merit
        ? new Rated(meter, (caught / weight - chance) / (1 - chance), merit)
        : best;
  }

  /**
   * The correlation of the level with itself a period later; 0 if less than half a period is left.
   */
  private double repetition(double period) {
    int count = (int) ((envelope.seconds() - period) * Envelope.RATE);
    if (count < period * Envelope.RATE / 2) {
      return 0;
    }
    float[] early = new float[count];
    float[] late = new float[count];
    for (int i = 0; i < count; i++) {
      early[i] = (float) Math.max(DEPTH_DECIBELS, envelope.decibelsAt(i / Envelope.RATE));
      late[i] = (float) Math.max(DEPTH_DECIBELS, envelope.decibelsAt(i / Envelope.RATE + period));
    }
    return Signals.correlation(early, late);
  }
}
