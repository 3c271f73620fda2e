package org.mnml.learn.stream.lattice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mnml.learn.job.Problem;
import org.mnml.learn.stream.lattice.ReadOffsets.ReadOffset;
import org.mnml.learn.stream.model.Clock;
import org.mnml.learn.stream.model.Constraints;

/**
 * Grains that lie on one of the request's Divisions. With the step known, two grains fix the whole
 * pattern, so this finds slow and dotted clocks that leave too few even spacings for a {@link
 * Lattice}.
 *
 * @param members the grains on it, by their number from a bar line
 * @param offset the offset of grain 0
 * @param spacing the change of offset a step
 */
record GridMatch(
    double interval,
    Clock clock,
    Map<Integer, ReadOffset> members,
    double offset,
    double spacing,
    double score) {
  /** In seconds: how much further than an Interval a snippet may lie from its grain's onset. */
  private static final double TIME_SLACK = 0.05;

  private static final int MOST_GRAINS = 48;
  private static final int PAIRED_GRAINS = 14;
  private static final int LONGEST_PERIOD = 22;
  private static final double TOLERANCE_SAMPLES = 2;

  /** In steps: a snippet's time places its grain only this well. */
  private static final double TIME_TOLERANCE = 0.4;

  /** How far outside 0 to 1 a measured speed may lie. */
  private static final double SPEED_TOLERANCE = 0.01;

  /** The error in an offset that each step from the anchor adds. */
  private static final double DRIFT_SAMPLES = 0.2;

  /** Scores grow with this power of the step. */
  private static final double COARSENESS_EXPONENT = 0.2;

  /** The error grows over no more steps than this. */
  private static final double DRIFTING_STEPS = 10;

  /** Two grains fit any grid. */
  private static final int FEWEST_MEMBERS = 3;

  /** Guesses that one grain has this number, and another is {@code apart} grains later. */
  private record Guess(double interval, Clock clock, int grain, int apart) {
    double steps() {
      return clock.step(grain + apart) - clock.step(grain);
    }
  }

  /** Every match of at least three grains, best first. */
  static List<GridMatch> among(
      List<ReadOffset> grains, Problem problem, double rate, double sampleSeconds) {
    List<ReadOffset> strongest =
        grains.stream()
            .sorted(Comparator.comparingDouble(ReadOffset::weight).reversed())
            .limit(MOST_GRAINS)
            .toList();
    List<ReadOffset> paired = strongest.subList(0, Math.min(PAIRED_GRAINS, strongest.size()));
    List<GridMatch> matches = new ArrayList<>();
    for (Guess guess : guesses(problem)) {
      for (ReadOffset from : paired) {
        for (ReadOffset to : paired) {
          double miss = (to.time() - from.time()) / guess.interval - guess.steps();
          double spacing = (to.offset() - from.offset()) / guess.steps();
          double speed = rate + spacing / guess.interval;
          if (Math.abs(miss) < TIME_TOLERANCE
              && speed > -SPEED_TOLERANCE
              && speed < 1 + SPEED_TOLERANCE
              && Math.abs(spacing) > 4 * TOLERANCE_SAMPLES * sampleSeconds) {
            matches.add(gather(strongest, guess, from, spacing, sampleSeconds));
          }
        }
      }
    }
    matches.removeIf(match -> match.members.size() < FEWEST_MEMBERS);
    matches.sort(Comparator.comparingDouble(GridMatch::score).reversed());
    return matches;
  }

  private static List<Guess> guesses(Problem problem) {
    List<Guess> guesses = new ArrayList<>();
    for (int division : problem.divisions()) {
      for (Clock clock : Constraints.clocks(problem, division)) {
        for (int grain = 0; grain < clock.period() && clock.period() <= LONGEST_PERIOD; grain++) {
          guesses.add(new Guess(problem.stepSeconds(division), clock, grain, 1));
          guesses.add(new Guess(problem.stepSeconds(division), clock, grain, 2));
        }
      }
    }
    return guesses;
  }

  private static GridMatch gather(
      List<ReadOffset> grains, Guess guess, ReadOffset from, double spacing, double sampleSeconds) {
    Clock clock = guess.clock;
    double offset = from.offset() - spacing * clock.step(guess.grain);
    Map<Integer, ReadOffset> members = new HashMap<>();
    Map<ReadOffset, Double> steps = new HashMap<>();
    double score = 0;
    for (ReadOffset found : grains) {
      double step = (found.offset() - offset) / spacing;
      int grain = clock.nearest(step);
      double apart = clock.step(grain) - clock.step(guess.grain);
      double tolerance =
          (TOLERANCE_SAMPLES + DRIFT_SAMPLES * Math.min(DRIFTING_STEPS, Math.abs(apart)))
              * sampleSeconds;
      if (Math.abs((step - clock.step(grain)) * spacing) < tolerance
          && Math.abs(found.time() - from.time() - apart * guess.interval)
              < guess.interval + TIME_SLACK
          && members.putIfAbsent(grain, found) == null) {
        steps.put(found, clock.step(grain));
        score += Math.sqrt(found.weight());
      }
    }
    Regression line =
        Regression.of(
            List.copyOf(members.values()), it -> steps.getOrDefault(it, 0.0), ReadOffset::offset);
    // A finer grid holds all of a coarser one's grains, and has to earn its empty steps.
    return new GridMatch(
        guess.interval,
        clock,
        members,
        line.intercept(),
        line.slope(),
        score * Math.pow(guess.interval, COARSENESS_EXPONENT));
  }
}
