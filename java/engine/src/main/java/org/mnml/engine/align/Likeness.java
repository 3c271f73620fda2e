package org.mnml.engine.align;

import org.jspecify.annotations.Nullable;
import org.mnml.engine.control.Chance;
import org.mnml.engine.grain.Grain;
import org.mnml.engine.grain.GrainPlan;
import org.mnml.engine.time.Frames;
import org.mnml.sound.AudioThread;

/**
 * How alike an aligned cloud's grains really are, for its level. The fit that a search finds cannot
 * say: the best of many fits flatters, and partials drift apart within a grain. So each new grain
 * is compared with one other, picked by chance, over audio that the search did not look at.
 */
@AudioThread
final class Likeness {
  private static final int REMEMBERED = 256;

  /** The measure is a mean over the grains that sound at once, and over this many at the least. */
  private static final double FEWEST_PAIRS = 12;

  /**
   * This many standard errors are added. A few loud hits make the mean uncertain, and a guess that
   * is too low costs far more level than one that is too high.
   */
  private static final double MARGIN = 0.7;

  private final Grain[] recent = new Grain[REMEMBERED];
  private long started;
  private double product;
  private double energy;
  private double variance;

  Likeness() {
    for (int i = 0; i < recent.length; i++) {
      recent[i] = new Grain();
    }
  }

  void clear() {
    for (Grain grain : recent) {
      grain.source = null;
    }
    started = 0;
    product = 0;
    energy = 0;
    variance = 0;
  }

  void remember(Grain grain, int voice) {
    Grain copy = recent[(int) (started++ % REMEMBERED)];
    copy.follow(grain);
    copy.voice = voice;
  }

  /** The mean correlation of pairs, weighted by their power; 1 until there has been one. */
  double mean() {
    return energy > 0
        ? Math.min(1, (Math.max(0, product) + MARGIN * Math.sqrt(variance)) / energy)
        : 1;
  }

  /**
   * Compares two windows a third of a grain ahead, or as far behind if that is not recorded yet.
   */
  void measure(GrainPlan plan, int voice, Correlator correlator) {
    Grain other = partner(plan, voice);
    if (other == null) {
      return;
    }
    double head = other.readPlace(Frames.atOrAfter(plan.time) - other.startFrame());
    double start = plan.start + plan.rate * (Frames.atOrAfter(plan.time) - plan.time);
    double away = Math.abs(plan.rate) * plan.size / 3;
    double room = plan.recorded - Math.max(head, start) - 2;
    long end =
        (long) Math.floor(start + (plan.rate > 0 && away < room ? away : Math.min(-away, room)));
    correlator.compare(plan.source, end, end + Math.round(head - start));
    double share = 1 / Math.max(FEWEST_PAIRS, plan.overlap);
    double surprise =
        share * (correlator.product - (energy > 0 ? product / energy : 1) * correlator.meanEnergy);
    variance = (1 - share) * (1 - share) * variance + surprise * surprise;
    product += share * (correlator.product - product);
    energy += share * (correlator.meanEnergy - energy);
  }

  /**
   * A like grain in the first half of its life, since most of what overlaps is that near in time.
   */
  private @Nullable Grain partner(GrainPlan plan, int voice) {
    double wanted = plan.time - Chance.unit(started, voice) * plan.size / 2;
    Grain partner = null;
    int known = (int) Math.min(started, REMEMBERED);
    for (int back = 0; back < known; back++) {
      Grain grain = recent[(int) ((started - 1 - back) % REMEMBERED)];
      if (grain.voice == voice
          && Leaders.runsWith(grain, plan)
          && Leaders.isAlike(grain, plan.semitones)
          && grain.endFrame() > plan.time) {
        partner = grain;
        if (grain.startFrame() <= wanted) {
          break;
        }
      }
    }
    return partner;
  }
}
