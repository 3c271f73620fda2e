package org.mnml.learn.stream;

import static org.mnml.engine.param.Parameter.*;
import static org.mnml.engine.param.Parameter.CHANCE;
import static org.mnml.engine.param.Parameter.CUTOFF;
import static org.mnml.engine.param.Parameter.FEEDBACK;
import static org.mnml.engine.param.Parameter.FILTER;
import static org.mnml.engine.param.Parameter.JITTER;
import static org.mnml.engine.param.Parameter.LEVEL_SPREAD;
import static org.mnml.engine.param.Parameter.PAN_SPREAD;
import static org.mnml.engine.param.Parameter.RESONANCE;
import static org.mnml.engine.param.Parameter.RETRIGGER;
import static org.mnml.engine.param.Parameter.REVERSE;
import static org.mnml.engine.param.Parameter.SCALE;
import static org.mnml.engine.param.Parameter.SIZE_SPREAD;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.learn.job.Job;
import org.mnml.learn.job.Problem;
import org.mnml.learn.score.Fit;
import org.mnml.learn.score.Scorer;
import org.mnml.learn.score.Scorer.Score;

/**
 * Tries, on the real engine, the free parameters that the model leaves out. A random one can only
 * be found here if the target was made with the same Seed.
 */
final class ParameterScan {
  /** Resonance is heard less, so it is narrowed by longer steps. */
  private static final double RESONANCE_STEP = 0.25;

  /** Cutoff is narrowed by these shares of its travel. */
  private static final double[] CUTOFF_STEPS = {0.1, 0.025};

  private static final List<Parameter> SCANNED =
      List.of(
          RETRIGGER,
          FEEDBACK,
          CHANCE,
          REVERSE,
          LEVEL_SPREAD,
          PAN_SPREAD,
          SIZE_SPREAD,
          JITTER,
          SCALE);

  /** The share of the match that a new parameter must add, to be more than fitting noise. */
  private static final double WORTHWHILE = 0.02;

  /** A filter's phase shift looks like up to this much latency to the model. */
  private static final double FILTER_LAG_SECONDS = 0.001;

  /** Half of the scan's step, as a share of a knob's travel. */
  private static final double HALF_SCAN_STEP = 0.125;

  /** A rough filter is followed if it keeps this share of the match. */
  private static final double NEAR_MISS = 0.9;

  /** A residual of -40 dB ends the scan. */
  private static final double EXACT = 0.9999;

  /** The share of the budget after which the scan ends. */
  private static final double BUDGET_SHARE = 0.9;

  /** Near a perfect match, removing this share of the residual is enough. */
  private static final double WORTHWHILE_OF_RESIDUAL = 0.3;

  /** In hertz. */
  private static final double[] FIRST_CUTOFFS = {150, 600, 2000, 6000};

  private static final int SCAN_STEPS = 4;
  private static final int NARROWINGS = 6;

  private final Problem problem;
  private final Scorer scorer;
  private final Job job;

  ParameterScan(Problem problem, Scorer scorer, Job job) {
    this.problem = problem;
    this.scorer = scorer;
    this.job = job;
  }

  Score improve(Score start) {
    Score best = start;
    if (problem.isFree(FILTER) || (problem.isFree(CUTOFF) && problem.base().isOn(FILTER))) {
      best = worthwhile(best, filtered(best));
    }
    for (Parameter parameter : SCANNED) {
      if (problem.isFree(parameter) && best.fit().settings().hasEffect(parameter) && goesOn(best)) {
        Score scanned = bestOf(best, settings(best, parameter));
        if (isWorthwhile(best, scanned)) {
          best = narrowed(scanned, parameter, HALF_SCAN_STEP, false);
        }
      }
    }
    if (best.fit().settings().isOn(FILTER) && problem.isFree(RESONANCE)) {
      best = narrowed(best, RESONANCE, RESONANCE_STEP, false);
    }
    return best.equals(start) ? best : better(best, scorer.score(scorer.mixed(best.fit())));
  }

  private Score filtered(Score start) {
    Settings from = start.fit().settings();
    List<Fit> fits = new ArrayList<>();
    for (int type = 1; type <= FILTER.max(); type++) {
      for (double hertz : FIRST_CUTOFFS) {
        Settings settings = problem.restrict(from.with(FILTER, type).with(CUTOFF, hertz));
        fits.add(scorer.squared(start.fit()).with(settings));
      }
    }
    Score best =
        job.map(fits.stream().distinct().toList(), this::aligned).stream()
            .max(Comparator.comparingDouble(Score::match))
            .orElseThrow();
    // Cutoff is only roughly right so far, so a near miss is worth following.
    if (best.match() < NEAR_MISS * start.match() || !problem.isFree(CUTOFF)) {
      return best;
    }
    for (double step : CUTOFF_STEPS) {
      best = narrowed(best, CUTOFF, step, true);
      if (!isWorthwhile(start, best)) {
        return start;
      }
      if (problem.isFree(RESONANCE)) {
        best = narrowed(best, RESONANCE, RESONANCE_STEP * step / CUTOFF_STEPS[0], true);
      }
    }
    return better(best, scorer.score(scorer.squared(best.fit())));
  }

  private Score aligned(Fit fit) {
    return scorer.score(scorer.aligned(fit, FILTER_LAG_SECONDS));
  }

  private static List<Settings> settings(Score from, Parameter parameter) {
    int steps = parameter.isContinuous() ? SCAN_STEPS : (int) parameter.max();
    List<Settings> all = new ArrayList<>();
    for (int i = 0; i <= steps; i++) {
      all.add(from.fit().settings().with(parameter, parameter.fromNormal(i / (double) steps)));
    }
    all.remove(from.fit().settings());
    return all;
  }

  /** A compass search along one parameter, from a step in its normal range. */
  private Score narrowed(Score start, Parameter parameter, double firstStep, boolean realign) {
    Score best = start;
    double step = firstStep;
    for (int i = 0; i < NARROWINGS && parameter.isContinuous() && goesOn(best); i++) {
      Settings from = best.fit().settings();
      List<Fit> fits = new ArrayList<>();
      for (int side = -1; side <= 1; side += 2) {
        double normal = Math.clamp(parameter.toNormal(from.get(parameter)) + side * step, 0, 1);
        fits.add(best.fit().with(from.with(parameter, Math.rint(parameter.fromNormal(normal)))));
      }
      for (Score tried : job.map(fits, realign ? this::aligned : scorer::score)) {
        best = better(best, tried);
      }
      step /= best.fit().settings().equals(from) || i > 0 ? 2 : 1;
    }
    return best;
  }

  private Score bestOf(Score start, List<Settings> settings) {
    return job.map(settings, it -> scorer.score(start.fit().with(it))).stream()
        .reduce(start, ParameterScan::better);
  }

  private boolean goesOn(Score best) {
    return best.match() < EXACT && !job.hasSpent(BUDGET_SHARE);
  }

  private static Score worthwhile(Score old, Score next) {
    return isWorthwhile(old, next) ? next : old;
  }

  private static boolean isWorthwhile(Score old, Score next) {
    return next.match() - old.match()
        > Math.min(WORTHWHILE * old.match(), WORTHWHILE_OF_RESIDUAL * (1 - old.match()));
  }

  private static Score better(Score old, Score next) {
    return next.match() > old.match() ? next : old;
  }
}
