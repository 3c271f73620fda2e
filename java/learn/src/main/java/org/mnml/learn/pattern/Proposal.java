package org.mnml.learn.pattern;

import static org.mnml.engine.param.Parameter.DELAY;
import static org.mnml.engine.param.Parameter.GLIDE;
import static org.mnml.engine.param.Parameter.PITCH;
import static org.mnml.engine.param.Parameter.REVERSE;
import static org.mnml.engine.param.Parameter.STRETCH;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.mnml.engine.Settings;
import org.mnml.engine.pattern.Step;
import org.mnml.learn.job.Problem;
import org.mnml.learn.signal.Signals;

/** A latency, a motion and a grid, with a first reading of each step, before any fit. */
record Proposal(double latency, Settings settings, List<LaneSearch.Reading> readings) {
  /**
   * To be fitted, a proposal must explain this share of what dry signal does not, or that of all.
   */
  private static final double PROMISING = 0.1;

  private static final double ONLY_LEVELS = 0.7;

  /** With this share of what dry signal does not explain, no more are made. */
  private static final double CONVINCING = 0.35;

  private static final double BUSIEST = 0.7;

  // In nepers of what is left: what each of these has to earn.
  private static final double HALVING_COST = 0.05;
  private static final double LANES_COST = 0.1;
  private static final double LAG_COST = 0.025;

  /** The same for a grid other than sixteenths, and for a motion, once a fit has failed. */
  private static final double RARITY_COST = 0.2;

  /** Whitening two sounds apart leaves the rest of even a perfect match unexplained. */
  private static final double NOISELESS = 0.9;

  /** How much its steps explain, less a cost for each thing that helps them to. */
  double merit() {
    // A tape's grid is hardly heard, so there the usual one is the simplest, and not the coarsest.
    double halvings =
        MotionSearch.isTape(settings)
            ? octavesFromUsual()
            : Signals.octaves(Problem.BAR_BEATS / beats());
    return -Math.log(1 - NOISELESS * LaneSearch.total(readings).share())
        - HALVING_COST * halvings
        - LANES_COST * busy()
        - (settings.isOn(DELAY) || settings.isOn(STRETCH) ? LAG_COST : 0);
  }

  /**
   * The merit once the best proposal has failed. Tied, pitched or gliding steps mislead a first
   * reading, so what musicians usually set then counts for more.
   */
  double meritInDoubt() {
    boolean moves = Stream.of(DELAY, STRETCH, GLIDE, PITCH, REVERSE).anyMatch(settings::isOn);
    return merit() - RARITY_COST * ((beats() == GainFold.SIXTEENTH ? 0 : 1) + (moves ? 1 : 0));
  }

  /** Steps that differ only in level leave nothing beyond what dry signal explains in each. */
  boolean isPromising() {
    StepCorrelator.Match total = LaneSearch.total(readings);
    return total.shareBeyondDry() > PROMISING || total.share() > ONLY_LEVELS;
  }

  /** Where nearly every step needs a lane, a knob may say the same better. */
  boolean isConvincing() {
    return LaneSearch.total(readings).shareBeyondDry() > CONVINCING && busy() < BUSIEST;
  }

  boolean isHalfAsFine(Proposal other) {
    return settings.get(DELAY) == other.settings.get(DELAY)
        && latency == other.latency
        && beats() == 2 * other.beats();
  }

  /** The share of the steps that are heard which need a lane. */
  private double busy() {
    List<Step> heard =
        readings.stream()
            .filter(LaneSearch.Reading::isLikely)
            .map(LaneSearch.Reading::best)
            .toList();
    return 1 - Collections.frequency(heard, Step.PLAIN) / (heard.size() + Signals.TINY);
  }

  private double octavesFromUsual() {
    return Math.abs(Signals.octaves(beats() / GainFold.SIXTEENTH));
  }

  private double beats() {
    return Problem.stepBeats(settings);
  }
}
