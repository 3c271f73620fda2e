package org.mnml.learn.stream.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Fits the grains as they are, before any lock or grid applies. Even a locked Shape is free here,
 * because soft windows pull on Size from much further away than hard ones.
 */
public final class FreeFit {
  /** A loss so small that nothing else need be tried. */
  public static final double SOLVED = 0.03;

  private static final double HOPELESS = 0.992;

  /** A rough model must explain this share of what the best fit does. */
  private static final double WORTH_POLISHING = 0.2;

  /** A neighbour must explain this share more. */
  private static final double BETTER_NEIGHBOUR = 0.01;

  /** Sizes are tried this far apart, which is about as far as a polish reaches. */
  private static final double SIZE_RATIO = 1.6;

  /** In seconds. A shorter latency is within reach of aligning. */
  private static final double LEAST_LATENCY = 0.002;

  private static final int MOST_NEIGHBOURS = 3;

  private final Fitter fitter;
  private final boolean tilts;

  private record Scored(Model model, double loss) {}

  public FreeFit(Fitter fitter, boolean tilts) {
    this.fitter = fitter;
    this.tilts = tilts;
  }

  /**
   * Polishes the most promising of some rough models, if it comes near a loss already reached, and
   * then its neighbours. Each result is lower than the last.
   */
  public List<Quadratic> best(List<Model> rough, double lossToBeat) {
    Optional<Scored> start = lowest(rough.stream().map(it -> fitter.aligned(it, 0)).toList());
    if (start.isEmpty()
        || start.get().loss > Math.min(HOPELESS, 1 - WORTH_POLISHING * (1 - lossToBeat))) {
      return List.of();
    }
    Quadratic quadratic = polish(resized(start.get()).model);
    List<Quadratic> quadratics = new ArrayList<>(List.of(quadratic));
    for (int round = 0; round < MOST_NEIGHBOURS && quadratic.loss() > SOLVED; round++) {
      Scored other = lowest(neighbours(quadratic.model())).orElseThrow();
      if (other.loss > quadratic.loss() - BETTER_NEIGHBOUR * (1 - quadratic.loss())) {
        break;
      }
      quadratic = polish(other.model);
      quadratics.add(quadratic);
    }
    return quadratics;
  }

  public Quadratic polish(Model model) {
    Set<Term> free = EnumSet.of(Term.SIZE, Term.INTERVAL, Term.SHAPE, Term.ORIGIN, Term.LATENCY);
    if (model.get(Term.RATE) != 1) {
      free.add(Term.RATE);
    }
    if (model.path() != Model.Path.LIVE) {
      free.add(Term.SPEED);
    }
    if (tilts) {
      free.add(Term.TILT);
    }
    return fitter.polish(model, free);
  }

  private Scored resized(Scored start) {
    Scored best = start;
    for (double factor : new double[] {SIZE_RATIO, 1 / SIZE_RATIO}) {
      while (Model.canLast(best.model.get(Term.SIZE) * factor)) {
        Scored next = score(best.model.resized(best.model.get(Term.SIZE) * factor));
        if (next.loss >= best.loss) {
          break;
        }
        best = next;
      }
      if (!best.equals(start)) {
        break;
      }
    }
    return best;
  }

  /** Every second or third grain is a lattice too, and so is one with gaps. */
  private List<Model> neighbours(Model model) {
    List<Model> models = new ArrayList<>();
    for (int factor = 2; factor <= 3 && model.clock().equals(Clock.EVEN); factor++) {
      models.add(model.spaced(1.0 / factor, Clock.EVEN));
      for (int offset = 0; offset < factor; offset++) {
        models.add(model.from(offset).spaced(factor, Clock.EVEN));
      }
    }
    models.add(model.withFirst(model.grainFrom(0)));
    if (model.path() == Model.Path.LIVE && Math.abs(model.get(Term.LATENCY)) > LEAST_LATENCY) {
      // A steady note also matches itself a few cycles on.
      models.add(fitter.aligned(model.atLatency(0), LEAST_LATENCY));
    }
    models.add(model.withFirst(model.grainAt(-model.get(Term.SIZE))));
    return models;
  }

  private Optional<Scored> lowest(List<Model> models) {
    return models.stream().map(this::score).min(Comparator.comparingDouble(Scored::loss));
  }

  private Scored score(Model model) {
    return new Scored(model, fitter.loss(model));
  }
}
