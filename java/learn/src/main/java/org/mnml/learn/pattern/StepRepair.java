package org.mnml.learn.pattern;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mnml.engine.Settings;
import org.mnml.engine.pattern.Pattern;
import org.mnml.engine.pattern.Step;
import org.mnml.learn.job.Job;
import org.mnml.learn.job.Problem;
import org.mnml.learn.signal.Signals;

/**
 * Tries other steps, on the real engine, at the places that are explained worst: the runners-up of
 * the lane search, and other values of the Gate lane. One render tries a change at many places.
 */
final class StepRepair {
  /**
   * A place is poor if it leaves this many times the median place's share, and at least the least.
   */
  private static final double POOR_RATIO = 4;

  private static final double LEAST_POOR = 0.01;

  /** A change must leave no more than this share of the residual around its place. */
  private static final double BETTER = 0.5;

  private static final double[] GATES = {25, 50, 75, 125, 150, 200, 300, 400};

  /** A grain may run this share of its Gate lane into a step without covering it. */
  private static final double OVERHANG = 0.02;

  private final Problem problem;
  private final Residual residual;
  private final Job job;

  /** Other steps from one place on. */
  private record Change(int place, List<Step> steps) {}

  private record Gain(Change change, double removed) {}

  StepRepair(Problem problem, Residual residual, Job job) {
    this.problem = problem;
    this.residual = residual;
    this.job = job;
  }

  Levels.Levelled repair(Levels.Levelled levelled, List<LaneSearch.Reading> readings) {
    Settings settings = levelled.settings();
    Pattern pattern = Problem.patternOf(settings);
    Grid grid = Grid.of(problem, settings);
    float[] played = residual.play(settings);
    float[] wet = residual.target().clone();
    Signals.addScaled(residual.dry(), (float) -residual.gains(played).dry(), wet);
    float[] left = residual.left(played);
    BitSet poor = poor(grid, pattern.length(), left, wet);
    double gate = problem.sizeSeconds(settings) / problem.intervalSeconds(settings);
    List<Gain> gains =
        job
            .map(
                batches(changes(pattern, readings, poor, gate), pattern.length()),
                batch -> gains(batch, settings, grid, wet, left))
            .stream()
            .flatMap(List::stream)
            .sorted(Comparator.comparingDouble(Gain::removed).reversed())
            .toList();
    if (gains.isEmpty()) {
      return levelled;
    }
    List<Change> best =
        batches(gains.stream().map(Gain::change).toList(), pattern.length()).getFirst();
    Levels.Levelled repaired = new Levels(problem, residual, job).fit(changed(settings, best));
    return residual.loss(repaired.settings()) < residual.gains(played).loss() ? repaired : levelled;
  }

  /** None if most places are poor, since the cause is then not in the steps. */
  private BitSet poor(Grid grid, int length, float[] left, float[] wet) {
    double mean = Signals.energy(wet) / length;
    double[] shares = new double[length];
    for (Grid.Cell cell : grid.cells()) {
      shares[grid.place(cell.ordinal(), length)] +=
          Signals.dot(left, left, 0, residual.at(cell.start()), residual.at(cell.end())) / mean;
    }
    double[] heard = DoubleStream.of(shares).filter(it -> it > 0).sorted().toArray();
    double limit =
        Math.max(LEAST_POOR, heard.length == 0 ? 0 : POOR_RATIO * heard[heard.length / 2]);
    BitSet poor = new BitSet();
    IntStream.range(0, length).filter(i -> shares[i] > limit).forEach(poor::set);
    return poor;
  }

  private static List<Change> changes(
      Pattern pattern, List<LaneSearch.Reading> readings, BitSet poor, double gate) {
    List<Change> changes = new ArrayList<>();
    for (int place = 0; place < pattern.length(); place++) {
      Step step = pattern.step(place);
      for (Step other : poor.get(place) ? readings.get(place).steps() : List.<Step>of()) {
        changes.add(new Change(place, List.of(other)));
      }
      for (double lane : GATES) {
        int covered = (int) Math.ceil((gate - OVERHANG) * lane / 100);
        int end = place + Math.max(1, covered);
        if (step.isRest() || end > pattern.length()) {
          continue;
        }
        if (!poor.get(place, end).isEmpty()) {
          List<Step> steps = new ArrayList<>(Collections.nCopies(end - place, Step.REST));
          steps.set(0, step.withGate(lane));
          changes.add(new Change(place, steps));
        }
        // A short grain is also the first strike of a ratchet, and reads as a quiet one.
        if (step.ratchet() > 1 && lane < Step.PLAIN.gate() && step.level() < Step.PLAIN.level()) {
          changes.add(new Change(place, List.of(step.withRatchet(1).withGate(lane))));
        }
      }
    }
    return changes;
  }

  /** Groups changes so that none in a group touch the same place. Earlier ones come first. */
  private static List<List<Change>> batches(List<Change> changes, int length) {
    List<List<Change>> batches = new ArrayList<>();
    List<BitSet> taken = new ArrayList<>();
    for (Change change : changes) {
      BitSet places = new BitSet(length);
      places.set(change.place, change.place + change.steps.size());
      int batch =
          IntStream.range(0, taken.size())
              .filter(i -> !taken.get(i).intersects(places))
              .findFirst()
              .orElse(taken.size());
      if (batch == taken.size()) {
        taken.add(new BitSet(length));
        batches.add(new ArrayList<>());
      }
      taken.get(batch).or(places);
      batches.get(batch).add(change);
    }
    return batches;
  }

  private List<Gain> gains(
      List<Change> batch, Settings settings, Grid grid, float[] wet, float[] left) {
    if (job.hasSpent(PatternSearch.BUDGET_SHARE)) {
      return List.of();
    }
    float[] played = residual.play(changed(settings, batch));
    List<Gain> gains = new ArrayList<>();
    for (Change change : batch) {
      double before = 0;
      double wanted = 0;
      double shared = 0;
      double energy = Signals.TINY;
      for (Grid.Cell cell : grid.cellsAt(change.place, Problem.patternOf(settings).length())) {
        int from = residual.at(cell.start());
        int to = residual.at(grid.start(cell.ordinal() + change.steps.size()));
        before += Signals.dot(left, left, 0, from, to);
        wanted += Signals.dot(wet, wet, 0, from, to);
        shared += Signals.dot(wet, played, 0, from, to);
        energy += Signals.dot(played, played, 0, from, to);
      }
      double after = wanted - shared * shared / energy;
      if (after < BETTER * before) {
        gains.add(new Gain(change, before - after));
      }
    }
    return gains;
  }

  private Settings changed(Settings settings, List<Change> changes) {
    List<Step> steps = new ArrayList<>(Problem.patternOf(settings).steps());
    for (Change change : changes) {
      for (int i = 0; i < change.steps.size(); i++) {
        steps.set(change.place + i, change.steps.get(i));
      }
    }
    return problem.withPattern(settings, new Pattern(steps));
  }
}
