package org.mnml.learn.stream.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.learn.job.Problem;
import org.mnml.learn.score.Fit;
import org.mnml.learn.stream.model.Model.Path;

/** Brings a free fit under the request's locks, the grid, and the way that the engine starts. */
public final class Constraints {
  /** On an uneven clock the free fit holds one bar's grains, or one of each swung pair. */
  private static final double[] STEP_RATIOS = {1, 3, 1.5, 0.75, 0.5};

  /** Little is needed, since the model is already near its lowest point. */
  private static final double DAMPING = 0.001;

  /** In seconds: how far a free fit's Size may be off, however short it is. */
  private static final double LEAST_SIZE_ERROR = 0.002;

  private static final double NEAR_STEP = 0.04;

  private static final int FREE_TIMING = -1;

  /** A read point this near real time may be the write head's. */
  private static final double NEAR_LIVE = 0.03;

  /** In seconds. A shorter lag is taken as an error of alignment. */
  private static final double LEAST_DELAY = 0.002;

  /** The share by which a free fit's Size may be off. */
  private static final double SIZE_ERROR = 0.05;

  /** A later model must explain this share more to win. */
  private static final double TIE = 2e-4;

  /** No more grains than this are tried as the one on a bar line. */
  private static final int MOST_BAR_LINES = 300;

  private final Problem problem;
  private final Fitter fitter;
  private final OptionalDouble dryLatency;

  /** A model on one of the engine's clocks: a Division, or {@link #FREE_TIMING}. */
  private record Timed(Model model, int division) {}

  private record Scored(Model model, double loss) {}

  public Constraints(Problem problem, Fitter fitter, OptionalDouble dryLatency) {
    this.problem = problem;
    this.fitter = fitter;
    this.dryLatency = dryLatency;
  }

  /** The clocks that a Division may run on: one for each round value of Swing, if that is free. */
  public static List<Clock> clocks(Problem problem, int division) {
    double steps = Problem.stepsInBar(division);
    return problem.isFree(Parameter.SWING)
        ? IntStream.rangeClosed((int) Parameter.SWING.min(), (int) Parameter.SWING.max())
            .mapToObj(swing -> Clock.of(steps, swing / 100.0))
            .toList()
        : List.of(Clock.of(steps, problem.base().get(Parameter.SWING) / 100));
  }

  /** The nearest answers that the request allows, the plainer first. */
  public List<Fit> settle(Quadratic free) {
    List<Fit> fits = new ArrayList<>();
    for (Model onPath : paths(free)) {
      for (Timed timed : timings(free, onPath)) {
        Set<Term> terms = freeTerms(timed);
        Model locked = locked(timed.model, terms);
        Quadratic quadratic = started(fitter.polish(locked, terms).model(), terms);
        fits.add(new Rounding(problem, dryLatency).fit(quadratic, terms, timed(timed, quadratic)));
      }
    }
    return fits;
  }

  private List<Model> paths(Quadratic free) {
    Model model = free.model();
    boolean nearLive = Math.abs(model.get(Term.SPEED) - 1) < NEAR_LIVE;
    List<Model> models = new ArrayList<>();
    boolean stretches = problem.allows(Parameter.STRETCH, true);
    if (model.path() == Path.LIVE ? problem.allows(Parameter.STRETCH, false) : !stretches) {
      return List.of(model.path() == Path.LIVE ? model : on(Path.LIVE, free));
    }
    if (nearLive && problem.allows(Parameter.STRETCH, false)) {
      models.add(on(Path.LIVE, free));
    }
    models.add(model.path() == Path.LINE ? model : on(Path.LINE, free));
    return models;
  }

  private static Model on(Path path, Quadratic free) {
    Set<Term> terms = EnumSet.of(Term.INTERVAL, Term.ORIGIN, Term.LATENCY);
    return free.lowest(free.model().with(path), terms, 0);
  }

  private List<Timed> timings(Quadratic free, Model model) {
    double interval = model.get(Term.INTERVAL);
    List<Timed> near = new ArrayList<>();
    for (int division : problem.divisions()) {
      double step = problem.stepSeconds(division);
      boolean only = problem.divisions().size() == 1 && !problem.allows(Parameter.TIMING, false);
      for (double factor : STEP_RATIOS) {
        boolean close = Math.abs(step / factor / interval - 1) < NEAR_STEP;
        if (factor == 1 ? close || only : close && free.loss() > FreeFit.SOLVED) {
          Model exact = pinned(free, model, step / factor);
          onGrid(exact, division, factor).ifPresent(it -> near.add(new Timed(it, division)));
        }
      }
    }
    List<Timed> timings = new ArrayList<>();
    near.stream()
        .min(Comparator.comparingDouble(it -> fitter.loss(it.model)))
        .ifPresent(timings::add);
    if (problem.allows(Parameter.TIMING, false) && model.clock().equals(Clock.EVEN)) {
      timings.add(new Timed(model, FREE_TIMING));
    }
    return timings;
  }

  private static Model pinned(Quadratic free, Model model, double interval) {
    Set<Term> terms = EnumSet.of(Term.ORIGIN, Term.LATENCY);
    if (model.path() != Path.LIVE) {
      terms.add(Term.SPEED);
    }
    if (model.get(Term.RATE) != 1) {
      terms.add(Term.RATE);
    }
    return free.lowest(model.with(Term.INTERVAL, interval), terms, 0);
  }

  /** The model on a Division's clock, with a bar line on whichever grain suits it best. */
  private Optional<Model> onGrid(Model model, int division, double factor) {
    if (!model.clock().equals(Clock.EVEN)) {
      return factor == 1 ? Optional.of(model) : Optional.empty();
    }
    List<Model> options = new ArrayList<>();
    for (Clock clock : clocks(problem, division)) {
      if (clock.equals(Clock.EVEN)) {
        options.addAll(factor == 1 ? List.of(model) : List.of());
        continue;
      }
      int from = model.grainAt(0) - (clock.period() > 2 ? model.grainAt(0) - model.grainAt(-1) : 0);
      int to = clock.period() > 2 ? model.grainAt(fitter.seconds()) : from + 2;
      for (int grain = from; grain < Math.min(to, from + MOST_BAR_LINES); grain++) {
        Model moved = model.from(grain).spaced(factor, clock);
        options.add(moved.withFirst(moved.grainAt(0)));
      }
    }
    return options.size() == 1 ? Optional.of(options.getFirst()) : lowest(options);
  }

  private Set<Term> freeTerms(Timed timed) {
    Set<Term> terms = EnumSet.of(Term.ORIGIN, Term.LATENCY);
    addIf(problem.isFree(Parameter.PITCH) && timed.model.get(Term.RATE) != 1, Term.RATE, terms);
    addIf(problem.isFree(problem.sizeParameter()), Term.SIZE, terms);
    addIf(
        problem.isFree(Parameter.INTERVAL) && timed.division == FREE_TIMING, Term.INTERVAL, terms);
    addIf(problem.isFree(Parameter.SPEED) && timed.model.path() != Path.LIVE, Term.SPEED, terms);
    addIf(problem.isFree(Parameter.SHAPE), Term.SHAPE, terms);
    addIf(problem.isFree(Parameter.TILT), Term.TILT, terms);
    return terms;
  }

  private static void addIf(boolean condition, Term term, Set<Term> terms) {
    if (condition) {
      terms.add(term);
    }
  }

  private Model locked(Model model, Set<Term> terms) {
    Settings base = problem.base();
    Model locked = model;
    if (!problem.isFree(Parameter.PITCH)) {
      locked = locked.with(Term.RATE, Math.pow(2, base.get(Parameter.PITCH) / 12));
    }
    if (!terms.contains(Term.INTERVAL) && problem.divisions().stream().noneMatch(onStep(model))) {
      locked = locked.with(Term.INTERVAL, base.get(Parameter.INTERVAL) / 1000);
    }
    if (!terms.contains(Term.SIZE)) {
      double gated = base.get(Parameter.GATE) / 100 * locked.get(Term.INTERVAL);
      double size = base.isOn(Parameter.SIZE_MODE) ? gated : base.get(Parameter.SIZE) / 1000;
      locked = locked.with(Term.SIZE, size);
    }
    if (!terms.contains(Term.SPEED) && model.path() != Path.LIVE) {
      locked = locked.with(Term.SPEED, Math.min(1, base.get(Parameter.SPEED) / 100));
    }
    if (!terms.contains(Term.SHAPE)) {
      locked = locked.with(Term.SHAPE, base.get(Parameter.SHAPE) / 100);
    }
    return fitter.quadratic(model).lowest(locked, terms, DAMPING);
  }

  private Predicate<Integer> onStep(Model model) {
    return division -> Math.abs(problem.stepSeconds(division) - model.get(Term.INTERVAL)) < 1e-9;
  }

  /** Chooses when the engine started, and counts steps from near the input's start. */
  private Quadratic started(Model model, Set<Term> terms) {
    double latency = dryLatency.orElse(0);
    List<Model> options = new ArrayList<>();
    if (model.path() == Path.LIVE) {
      boolean delays =
          problem.isFree(Parameter.DELAY) && model.get(Term.LATENCY) > latency + LEAST_DELAY;
      Model live = delays ? model.delayed(latency) : model;
      addIf(delays, Term.DELAY, terms);
      // With the input, or some time before it.
      int cold = live.grainAt(live.get(Term.LATENCY));
      int warm = live.grainAt(live.get(Term.LATENCY) - live.get(Term.SIZE)) - 1;
      IntStream.of(cold, cold + 1, cold - 1, warm)
          .distinct()
          .forEach(grain -> options.add(live.withFirst(grain)));
    } else {
      Model stretched = model.stretched(latency);
      double start = stretched.get(Term.START);
      if (problem.isFree(Parameter.DELAY) && start < -LEAST_DELAY) {
        stretched =
            stretched.with(Term.START, 0).with(Term.DELAY, -start * (1 - model.get(Term.SPEED)));
        terms.add(Term.DELAY);
      } else {
        terms.add(Term.START);
      }
      int cold = stretched.grainAt(stretched.get(Term.START) + latency);
      for (int grain = cold; grain <= cold + 1; grain++) {
        options.add(heldBack(stretched.withFirst(grain)));
      }
    }
    Model best = lowest(options).orElseThrow();
    int nearest = best.grainAt(best.get(Term.LATENCY)) + best.clock().period() / 2;
    int origin = best.clock().periodStart(best.clock().period() == 2 ? nearest - 1 : nearest);
    return fitter.polish(best.from(origin), terms);
  }

  /** Brings held-back grains into phase, through Size, which is what sets their start. */
  private Model heldBack(Model model) {
    if (!model.isHeldBack(model.clock().step(model.first()))) {
      return model;
    }
    double rate = model.get(Term.RATE);
    double reach = (LEAST_SIZE_ERROR + SIZE_ERROR * model.get(Term.SIZE)) * (rate - 1) / rate;
    double size = model.get(Term.SIZE) + fitter.heldBackLag(model, reach) * rate / (rate - 1);
    return problem.isFree(problem.sizeParameter()) && Model.canLast(size)
        ? model.with(Term.SIZE, size)
        : model;
  }

  /** The earliest of the models that fit best. */
  private Optional<Model> lowest(List<Model> models) {
    return models.stream()
        .map(model -> new Scored(model, fitter.loss(model)))
        .reduce((a, b) -> b.loss < a.loss - TIE * (1 - a.loss) ? b : a)
        .map(Scored::model);
  }

  /** The settings that the model's terms do not hold. */
  private Settings timed(Timed timed, Quadratic quadratic) {
    boolean syncs = timed.division != FREE_TIMING;
    return problem
        .neutral()
        .with(Parameter.TIMING, syncs ? 1 : 0)
        .with(Parameter.DIVISION, syncs ? timed.division : problem.base().get(Parameter.DIVISION))
        .with(Parameter.SWING, 100 * quadratic.model().clock().swing())
        .with(Parameter.STRETCH, quadratic.model().path() == Path.LIVE ? 0 : 1);
  }
}
