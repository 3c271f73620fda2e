package org.mnml.learn.stream.lattice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.mnml.engine.param.Parameter;
import org.mnml.learn.job.Problem;
import org.mnml.learn.stream.lattice.ReadOffsets.ReadOffset;
import org.mnml.learn.stream.lattice.ReadOffsets.ReadPath;
import org.mnml.learn.stream.model.Clock;
import org.mnml.learn.stream.model.Constraints;
import org.mnml.learn.stream.model.Fitter;
import org.mnml.learn.stream.model.Model;
import org.mnml.learn.stream.model.Model.Path;
import org.mnml.learn.stream.model.Term;

/** Turns what correlation saw into models that are close enough to polish. */
public final class InitialModels {
  /** Above this, a read point cannot be told from the write head within an excerpt. */
  private static final double FASTEST_SPEED = 0.98;

  private static final int GRID_MATCHES = 2;

  /** At a rate this near 1, live grains all have one offset. */
  private static final double UNISON = 1e-3;

  /** In seconds. A shorter slope of time over the lattice is no clock. */
  private static final double SHORTEST_INTERVAL = 1e-3;

  /** No read point outruns the write head by more than a fit's error. */
  private static final double FASTEST_LINE = 1.05;

  /** A read point this near real time is the write head. */
  private static final double LIVE_SPEED = 0.002;

  /** Grains whose rate is this near the read point's speed read along one line. */
  private static final double IN_STEP = 0.05;

  /** The share of all weight that a single offset needs. */
  private static final double DOMINANT = 0.4;

  /** An uneven clock is tried if it folds this well beside the best even one. */
  private static final double UNEVEN_CLOCK = 0.8;

  private final Problem problem;
  private final Fitter fitter;
  private final double rate;
  private final double guard;

  public InitialModels(Problem problem, Fitter fitter, double rate, double guard) {
    this.problem = problem;
    this.fitter = fitter;
    this.rate = rate;
    this.guard = guard;
  }

  /** Models for each even spacing along each path that the read point may have taken. */
  public List<Model> spaced(ReadOffsets offsets, double size, double sampleSeconds) {
    List<Model> models = new ArrayList<>();
    boolean stretches = problem.allows(Parameter.STRETCH, true);
    ReadPath live = offsets.readPath(1, 1);
    List<Lattice> lattices = Lattice.among(live.grains(), sampleSeconds);
    for (Lattice lattice : lattices) {
      if (Math.abs(1 - rate) > UNISON) {
        models.add(model(lattice, lattice.spacing() / (1 - rate), size, Path.LIVE));
      }
    }
    List<ReadPath> readPaths = new ArrayList<>();
    if (stretches) {
      readPaths.add(offsets.readPath(0, FASTEST_SPEED));
      if (rate > 1 && !lattices.isEmpty()) {
        // Early grains are held back by the write head, and may outnumber the stretched ones.
        readPaths.add(offsets.without(lattices.getFirst().members()).readPath(0, FASTEST_SPEED));
      }
      for (ReadPath readPath : readPaths.stream().distinct().toList()) {
        for (Lattice lattice : Lattice.among(readPath.grains(), sampleSeconds)) {
          double interval =
              Regression.of(lattice.members(), lattice::index, ReadOffset::time).slope();
          if (Math.abs(interval) > SHORTEST_INTERVAL
              && rate + lattice.spacing() / interval < FASTEST_LINE) {
            models.add(model(lattice, interval, size, Path.LINE));
          }
        }
      }
    }
    readPaths.add(live);
    for (ReadPath readPath : readPaths.stream().distinct().toList()) {
      GridMatch.among(readPath.grains(), problem, rate, sampleSeconds).stream()
          .limit(GRID_MATCHES)
          .map(match -> model(match, size))
          .forEach(models::add);
    }
    return models;
  }

  private Model model(GridMatch match, double size) {
    List<ReadOffset> centres = new ArrayList<>();
    match
        .members()
        .forEach(
            (grain, it) ->
                centres.add(
                    new ReadOffset(
                        it.time() - match.interval() * match.clock().step(grain), 0, it.weight())));
    double centre = ReadOffsets.mean(centres).time();
    double speed = rate + match.spacing() / match.interval();
    return blank(
            size, match.interval(), Math.abs(speed - 1) < LIVE_SPEED ? Path.LIVE : Path.LINE, speed)
        .with(match.clock())
        .through(centre, rate * centre + match.offset())
        .withFirst(Collections.min(match.members().keySet()) - 1);
  }

  /** Models for grains that all read along one line, if a single offset outweighs the others. */
  public List<Model> inStep(ReadOffsets offsets) {
    double speed = problem.allows(Parameter.STRETCH, true) ? Math.min(1, rate) : 1;
    List<ReadOffset> grains = offsets.readPath(speed, speed).grains();
    if (grains.isEmpty() || Math.abs(rate - speed) > IN_STEP || Math.abs(rate - 1) < IN_STEP) {
      return List.of();
    }
    ReadOffset strongest = Collections.max(grains, Comparator.comparingDouble(ReadOffset::weight));
    return strongest.weight() < DOMINANT * ReadOffsets.mean(grains).weight()
        ? List.of()
        : gated(strongest.offset(), Path.LINE);
  }

  /** Models for a periodic gain on the input read at this offset. */
  public List<Model> gated(double offset, Path path) {
    Gating gating = new Gating(fitter, rate, offset);
    double period = gating.period();
    List<Model> models = new ArrayList<>();
    for (Gating.Gate gate : gating.gates(period)) {
      models.add(model(gate, offset, path));
    }
    // A dotted or swung clock has no one period, so it is tried from the input's first bar line.
    double best = UNEVEN_CLOCK * gating.score(period, Clock.EVEN, 0);
    List<Model> uneven = List.of();
    for (int division : path == Path.LIVE ? problem.divisions() : List.<Integer>of()) {
      double step = problem.stepSeconds(division);
      for (Clock clock : Constraints.clocks(problem, division)) {
        double score = clock.equals(Clock.EVEN) ? 0 : gating.score(step, clock, -offset);
        if (score > best) {
          best = score;
          uneven =
              gating.gates(step, clock, -offset).stream()
                  .map(gate -> new Gating.Gate(step, gate.size(), gate.shape(), -offset, false))
                  .map(gate -> model(gate, offset, path).with(clock))
                  .toList();
        }
      }
    }
    models.addAll(uneven);
    return models;
  }

  private Model model(Gating.Gate gate, double offset, Path path) {
    double centre = gate.onset() + gate.size() / 2;
    Model model =
        blank(gate.size(), gate.period(), path, rate)
            .with(Term.SHAPE, gate.shape())
            .through(centre, rate * centre + offset);
    return model.withFirst(model.grainAt(-offset / rate - gate.period() / 2));
  }

  /** The interval is negative where later grains have lower offsets. */
  private Model model(Lattice lattice, double interval, double size, Path path) {
    ReadOffset mean =
        ReadOffsets.mean(
            lattice.members().stream()
                .map(it -> new ReadOffset(it.time() - interval * lattice.index(it), 0, it.weight()))
                .toList());
    long first =
        lattice.members().stream()
            .mapToLong(it -> lattice.index(it) * (long) Math.signum(interval))
            .min()
            .orElse(0);
    return blank(size, Math.abs(interval), path, rate + lattice.spacing() / interval)
        .through(mean.time(), rate * mean.time() + lattice.offset())
        .withFirst((int) first - 1);
  }

  private Model blank(double size, double interval, Path path, double speed) {
    double delay = problem.isFree(Parameter.DELAY) ? 0 : problem.base().get(Parameter.DELAY) / 1000;
    return Model.of(rate, Math.clamp(size, Term.SIZE.min, Term.SIZE.max), interval, guard)
        .with(Term.DELAY, delay)
        .with(Term.TILT, problem.neutral().get(Parameter.TILT) / 100)
        .with(Term.SPEED, speed)
        .with(path);
  }
}
