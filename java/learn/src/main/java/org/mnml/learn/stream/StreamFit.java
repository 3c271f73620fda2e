package org.mnml.learn.stream;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.mnml.engine.param.Parameter;
import org.mnml.learn.job.Job;
import org.mnml.learn.job.Problem;
import org.mnml.learn.score.Fit;
import org.mnml.learn.signal.Pyramid;
import org.mnml.learn.stream.lattice.InitialModels;
import org.mnml.learn.stream.lattice.ReadOffsets;
import org.mnml.learn.stream.lattice.ReadOffsets.ReadOffset;
import org.mnml.learn.stream.model.Constraints;
import org.mnml.learn.stream.model.Fitter;
import org.mnml.learn.stream.model.FreeFit;
import org.mnml.learn.stream.model.Model;
import org.mnml.learn.stream.model.Model.Path;
import org.mnml.learn.stream.model.Quadratic;
import org.mnml.learn.stream.model.Term;
import org.mnml.learn.stream.rate.RateRefinement.Refined;
import org.mnml.learn.stream.rate.Snippets;

/** From one read rate to the fits that it allows. */
public final class StreamFit {
  /** The engine's distance from the write head when it interpolates. */
  private static final int GUARD_FRAMES = 2;

  private static final int SHORTEST_SNIPPET = 128;
  private static final int LONGEST_SNIPPET = 8192;

  /** For each further look at the target, the loss below which it is not needed. */
  private static final double[] ENOUGH = {0, FreeFit.SOLVED, 0.1, 0.3, 0.6};

  /** A gate that leaves more than this of what is not dry is no gate. */
  private static final double GATED = 0.85;

  /** The share of the budget after which no new fit is begun. */
  private static final double BUDGET_SHARE = 0.6;

  /** A grain is first taken to last this many of the snippets that matched it best. */
  private static final double SNIPPETS_A_GRAIN = 1.5;

  /** A fit that leaves this share is chance. */
  private static final double HOPELESS = 0.97;

  /** The share of the best fit's match that one on another path needs. */
  private static final double OTHER_PATH = 0.2;

  /** The same for one on the same path at another interval. */
  private static final double OTHER_INTERVAL = 0.8;

  /** Gates within this loss of the best are polished too. */
  private static final double NEAR_GATE = 0.1;

  /** A fit that leaves less than this share has used up its spacing. */
  private static final double KNOWN = 0.8;

  /** Spacings within this share of each other lead to the same fit. */
  private static final double SAME_SPACING = 2e-3;

  private static final int MOST_ON_A_PATH = 3;

  private final Problem problem;
  private final Job job;
  private final Pyramid input;
  private final Pyramid target;

  public StreamFit(Problem problem, Job job, Pyramid input, Pyramid target) {
    this.problem = problem;
    this.job = job;
    this.input = input;
    this.target = target;
  }

  /** Grains that read at this rate, each from its own offset. */
  public List<Fit> spaced(Refined refined, OptionalDouble dryLatency) {
    double rate = refined.rate();
    Snippets snippets = refined.snippets();
    Fitter fitter = new Fitter(input, target, rate, dryLatency, job);
    double guard = rate == 1 ? 0 : GUARD_FRAMES / problem.input().sampleRate();
    InitialModels starts = new InitialModels(problem, fitter, rate, guard);
    FreeFit free = new FreeFit(fitter, problem.isFree(Parameter.TILT));
    List<Quadratic> quadratics = new ArrayList<>();
    double lowest = 1;
    int usual = refined.length();
    int[] lengths = {usual, usual, usual / 2, usual * 2, usual / 4};
    for (int i = 0; i < lengths.length && lowest > ENOUGH[i] && !job.hasSpent(BUDGET_SHARE); i++) {
      if (lengths[i] < SHORTEST_SNIPPET || lengths[i] > LONGEST_SNIPPET) {
        continue;
      }
      ReadOffsets offsets =
          ReadOffsets.of(
              i == 1 ? snippets.with(snippets.whitening().other()) : snippets,
              rate,
              lengths[i],
              job);
      if (rate == 1 && dryLatency.isPresent()) {
        offsets = offsets.without(List.of(new ReadOffset(0, -dryLatency.getAsDouble(), 0)));
      }
      double size = SNIPPETS_A_GRAIN * snippets.seconds(usual, rate);
      List<Model> rough = new ArrayList<>(starts.spaced(offsets, size, 1 / snippets.inputRate()));
      if (i == 0) {
        rough.addAll(starts.inStep(offsets));
      }
      for (Path path : List.of(Path.LIVE, Path.LINE)) {
        List<Model> fresh =
            rough.stream().filter(it -> it.path() == path && isNew(it, quadratics)).toList();
        if (lowest > FreeFit.SOLVED) {
          quadratics.addAll(free.best(fresh, lowest));
          lowest = quadratics.stream().mapToDouble(Quadratic::loss).min().orElse(1);
        }
      }
    }
    Constraints constraints = new Constraints(problem, fitter, dryLatency);
    List<Fit> fits = new ArrayList<>();
    finalists(quadratics).forEach(quadratic -> fits.addAll(constraints.settle(quadratic)));
    return fits;
  }

  /**
   * The lowest on each path, and close seconds at other intervals. The model lacks the engine's
   * level compensation, so it may rank dense grains wrongly.
   */
  private static List<Quadratic> finalists(List<Quadratic> quadratics) {
    List<Quadratic> finalists = new ArrayList<>();
    for (Quadratic quadratic :
        quadratics.stream().sorted(Comparator.comparingDouble(Quadratic::loss)).toList()) {
      double lowest = finalists.isEmpty() ? 0 : finalists.getFirst().loss();
      List<Quadratic> rivals =
          finalists.stream().filter(it -> it.model().path() == quadratic.model().path()).toList();
      boolean wanted =
          rivals.isEmpty()
              ? quadratic.loss() < HOPELESS
                  && (finalists.isEmpty() || 1 - quadratic.loss() > OTHER_PATH * (1 - lowest))
              : rivals.size() < MOST_ON_A_PATH
                  && 1 - quadratic.loss() > OTHER_INTERVAL * (1 - lowest)
                  && rivals.stream().noneMatch(it -> isSameSpacing(it.model(), quadratic.model()));
      if (wanted) {
        finalists.add(quadratic);
      }
    }
    return finalists;
  }

  /** Grains at unison that all have this latency, over dry signal or not. */
  public List<Fit> gated(double latency, double dryLatency) {
    OptionalDouble dry = OptionalDouble.of(dryLatency);
    Fitter overDry = new Fitter(input, target, 1, dry, job);
    List<Fitter> fitters = new ArrayList<>(List.of(overDry));
    if (latency == dryLatency) {
      // The grains themselves may be all that was taken for dry signal.
      fitters.addFirst(new Fitter(input, target, 1, OptionalDouble.empty(), job));
    }
    List<Model> models =
        new InitialModels(problem, fitters.getFirst(), 1, 0).gated(-latency, Path.LIVE);
    List<Fit> fits = new ArrayList<>();
    if (models.stream().allMatch(model -> overDry.loss(model) > GATED)) {
      return fits;
    }
    for (Fitter fitter : fitters) {
      List<Double> losses = models.stream().map(fitter::loss).toList();
      FreeFit free = new FreeFit(fitter, problem.isFree(Parameter.TILT));
      for (int i = 0; i < models.size() && !job.hasSpent(BUDGET_SHARE); i++) {
        if (losses.get(i) < Math.min(GATED, Collections.min(losses) + NEAR_GATE)) {
          fits.addAll(new Constraints(problem, fitter, dry).settle(free.polish(models.get(i))));
        }
      }
    }
    return fits;
  }

  /** Whether a start leads anywhere else than the fits already made, or than a part of one. */
  private static boolean isNew(Model model, List<Quadratic> quadratics) {
    return quadratics.stream()
        .filter(quadratic -> quadratic.loss() < KNOWN && quadratic.model().path() == model.path())
        .filter(quadratic -> quadratic.model().clock().equals(model.clock()))
        .flatMap(
            quadratic ->
                DoubleStream.of(1, 2, 3, 1 / 2.0, 1 / 3.0)
                    .mapToObj(factor -> quadratic.model().spaced(factor, model.clock())))
        .noneMatch(known -> isSameSpacing(known, model));
  }

  private static boolean isSameSpacing(Model a, Model b) {
    return a.clock().equals(b.clock()) && Math.abs(spacing(a) / spacing(b) - 1) < SAME_SPACING;
  }

  private static double spacing(Model model) {
    return (model.get(Term.SPEED) - model.get(Term.RATE)) * model.get(Term.INTERVAL);
  }
}
