package org.mnml.learn.stream.model;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.learn.job.Problem;
import org.mnml.learn.job.Tolerance;
import org.mnml.learn.score.Fit;
import org.mnml.learn.signal.Signals;

/**
 * Turns a fitted model into settings, preferring what a person would have done: no latency, a start
 * at the input's start, round numbers. Each is taken only if it costs no more than noise would.
 */
final class Rounding {
  private static final int MOST_DECIMALS = 6;
  private static final List<Term> ROUNDED =
      List.of(Term.RATE, Term.SPEED, Term.INTERVAL, Term.SIZE, Term.DELAY, Term.SHAPE, Term.TILT);

  /** What rounding may cost: this share of the loss, the next of the match, and the floor. */
  private static final double NOISE_OF_LOSS = 0.003;

  private static final double NOISE_OF_MATCH = 0.004;

  private static final double NOISE_FLOOR = 3e-5;

  // As multiples of that noise: what a plain alignment may cost, and one with the dry signal.
  private static final double PLAIN_ALIGNMENT = 2;
  private static final double DRY_ALIGNMENT = 10;

  /** A tenth of Shape changes a clean grain by only about a thousandth of its energy. */
  private static final double LOOSE = 0.2;

  private final Problem problem;
  private final OptionalDouble dryLatency;

  Rounding(Problem problem, OptionalDouble dryLatency) {
    this.problem = problem;
    this.dryLatency = dryLatency;
  }

  /** A model on its way down a quadratic, with the terms that may still move. */
  private static final class Pinning {
    private final Quadratic quadratic;
    private final Set<Term> free;
    private Model model;

    Pinning(Quadratic quadratic, Set<Term> free) {
      this.quadratic = quadratic;
      this.free = EnumSet.copyOf(free);
      model = quadratic.model();
    }

    /** What it would cost to hold a term at a value while the others make up for it. */
    double cost(Term term, double value) {
      return quadratic.lossAt(holding(term, value)) - quadratic.lossAt(model);
    }

    boolean pin(Term term, double value, double allowedCost) {
      boolean allowed = cost(term, value) <= allowedCost;
      if (allowed) {
        model = holding(term, value);
        free.remove(term);
      }
      return allowed;
    }

    private Model holding(Term term, double value) {
      Set<Term> others = EnumSet.copyOf(free);
      others.remove(term);
      return quadratic.lowest(model.with(term, value), others, 0);
    }
  }

  /**
   * @param settings everything that the model's terms do not hold
   */
  Fit fit(Quadratic quadratic, Set<Term> terms, Settings settings) {
    double noise =
        Math.min(NOISE_OF_LOSS * quadratic.loss(), NOISE_OF_MATCH * (1 - quadratic.loss()))
            + NOISE_FLOOR;
    Pinning pinning = new Pinning(quadratic, terms);
    List<Parameter> loose = loose(pinning, noise);
    double latency = dryLatency.orElse(0);
    // Dry signal is the surer clock, and the engine cannot move its grains against it.
    pinning.pin(
        Term.LATENCY, latency, noise * (dryLatency.isPresent() ? DRY_ALIGNMENT : PLAIN_ALIGNMENT));
    if (pinning.free.contains(Term.START) && !pinning.pin(Term.START, 0, PLAIN_ALIGNMENT * noise)) {
      double rate = problem.input().sampleRate();
      double onFrame = Math.rint(pinning.model.get(Term.START) * rate) / rate;
      pinning.pin(Term.START, onFrame, Double.POSITIVE_INFINITY);
    }
    pinning.pin(Term.ORIGIN, 0, PLAIN_ALIGNMENT * noise);
    Settings rounded = settings;
    for (Term term : ROUNDED) {
      if (pinning.free.contains(term)) {
        rounded = rounded.with(parameter(term), round(pinning, term, noise));
      }
    }
    if (pinning.model.get(Term.RATE) == 1) {
      rounded = rounded.with(Parameter.PITCH, 0);
    }
    Model model = pinning.model;
    double firstOnset = model.onset(model.clock().step(model.first())) - model.get(Term.LATENCY);
    double start =
        model.path() == Model.Path.LIVE ? Math.min(0, firstOnset) : model.get(Term.START);
    return new Fit(
        problem.restrict(rounded),
        start,
        model.get(Term.ORIGIN),
        model.get(Term.LATENCY),
        1 - quadratic.loss(),
        loose);
  }

  private double round(Pinning pinning, Term term, double noise) {
    double plain = plain(term, pinning.model);
    for (int decimals = 0; ; decimals++) {
      double scale = Math.pow(10, decimals);
      double rounded = parameter(term).clamp(Math.rint(plain * scale) / scale);
      double allowed =
          decimals == MOST_DECIMALS ? Double.POSITIVE_INFINITY : noise / (1 + decimals);
      if (pinning.pin(term, value(term, rounded, pinning.model), allowed)
          || decimals == MOST_DECIMALS) {
        return rounded;
      }
    }
  }

  private List<Parameter> loose(Pinning pinning, double noise) {
    List<Parameter> loose = new ArrayList<>();
    for (Term term : ROUNDED) {
      if (pinning.free.contains(term)) {
        double plain = plain(term, pinning.model);
        int inwards = parameter(term).toNormal(plain) > 0.5 ? -1 : 1;
        double other = Tolerance.away(parameter(term), plain, inwards);
        if (pinning.cost(term, value(term, other, pinning.model)) < LOOSE * noise) {
          loose.add(parameter(term));
        }
      }
    }
    return loose;
  }

  private Parameter parameter(Term term) {
    return switch (term) {
      case RATE -> Parameter.PITCH;
      case SIZE -> problem.sizeParameter();
      case INTERVAL -> Parameter.INTERVAL;
      case SPEED -> Parameter.SPEED;
      case SHAPE -> Parameter.SHAPE;
      case TILT -> Parameter.TILT;
      case DELAY -> Parameter.DELAY;
      case START, ORIGIN, LATENCY -> throw new IllegalArgumentException(term + " is no parameter");
    };
  }

  private double plain(Term term, Model model) {
    double value = model.get(term);
    return term == Term.RATE ? 12 * Signals.octaves(value) : value / value(term, 1, model);
  }

  private double value(Term term, double plain, Model model) {
    return switch (parameter(term)) {
      case PITCH -> Math.pow(2, plain / 12);
      case GATE -> plain / 100 * model.get(Term.INTERVAL);
      case SIZE, INTERVAL, DELAY -> plain / 1000;
      default -> plain / 100;
    };
  }
}
