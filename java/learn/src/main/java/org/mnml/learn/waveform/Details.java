package org.mnml.learn.waveform;

import static org.mnml.engine.param.Parameter.*;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.learn.job.Job;
import org.mnml.learn.job.Problem;
import org.mnml.learn.waveform.Judge.Verdict;

/**
 * Tries, on the real engine, the free parameters that the model leaves out. A random one can only
 * be found here if the target was made with the same Seed.
 */
final class Details {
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

  private final Problem problem;
  private final Judge judge;
  private final Job job;

  Details(Problem problem, Judge judge, Job job) {
    this.problem = problem;
    this.judge = judge;
    this.job = job;
  }

  Verdict improve(Verdict start) {
    Verdict best = start;
    if (problem.isFree(FILTER) || (problem.isFree(CUTOFF) && problem.base().isOn(FILTER))) {
      best = worthwhile(best, filtered(best));
    }
    for (Parameter parameter : SCANNED) {
      if (problem.isFree(parameter) && best.fit().settings().hasEffect(parameter) && goesOn(best)) {
        Verdict scanned = bestOf(best, settings(best, parameter));
        if (isWorthwhile(best, scanned)) {
          best = narrowed(scanned, parameter, 0.125, false);
        }
      }
    }
    if (best.fit().settings().isOn(FILTER) && problem.isFree(RESONANCE)) {
      best = narrowed(best, RESONANCE, 0.25, false);
    }
    return best.equals(start) ? best : better(best, judge.judge(judge.mixed(best.fit())));
  }

  private Verdict filtered(Verdict start) {
    Settings from = start.fit().settings();
    List<Fit> fits = new ArrayList<>();
    for (int type = 1; type <= FILTER.max(); type++) {
      for (double hertz : new double[] {150, 600, 2000, 6000}) {
        Settings settings = problem.restrict(from.with(FILTER, type).with(CUTOFF, hertz));
        fits.add(judge.squared(start.fit()).with(settings));
      }
    }
    Verdict best =
        job.map(fits.stream().distinct().toList(), this::aligned).stream()
            .max(Comparator.comparingDouble(Verdict::match))
            .orElseThrow();
    // Cutoff is only roughly right so far, so a near miss is worth following.
    if (best.match() < 0.9 * start.match() || !problem.isFree(CUTOFF)) {
      return best;
    }
    for (double step : new double[] {0.1, 0.025}) {
      best = narrowed(best, CUTOFF, step, true);
      if (!isWorthwhile(start, best)) {
        return start;
      }
      if (problem.isFree(RESONANCE)) {
        best = narrowed(best, RESONANCE, 2.5 * step, true);
      }
    }
    return better(best, judge.judge(judge.squared(best.fit())));
  }

  private Verdict aligned(Fit fit) {
    return judge.judge(judge.aligned(fit, FILTER_LAG_SECONDS));
  }

  private static List<Settings> settings(Verdict from, Parameter parameter) {
    int steps = parameter.isContinuous() ? 4 : (int) parameter.max();
    List<Settings> all = new ArrayList<>();
    for (int i = 0; i <= steps; i++) {
      all.add(from.fit().settings().with(parameter, parameter.fromNormal(i / (double) steps)));
    }
    all.remove(from.fit().settings());
    return all;
  }

  /** A compass search along one parameter, from a step in its normal range. */
  private Verdict narrowed(Verdict start, Parameter parameter, double firstStep, boolean realign) {
    Verdict best = start;
    double step = firstStep;
    for (int i = 0; i < 6 && parameter.isContinuous() && goesOn(best); i++) {
      Settings from = best.fit().settings();
      List<Fit> fits = new ArrayList<>();
      for (int side = -1; side <= 1; side += 2) {
        double normal = Math.clamp(parameter.toNormal(from.get(parameter)) + side * step, 0, 1);
        fits.add(best.fit().with(from.with(parameter, Math.rint(parameter.fromNormal(normal)))));
      }
      for (Verdict tried : job.map(fits, realign ? this::aligned : judge::judge)) {
        best = better(best, tried);
      }
      step /= best.fit().settings().equals(from) || i > 0 ? 2 : 1;
    }
    return best;
  }

  private Verdict bestOf(Verdict start, List<Settings> settings) {
    return job.map(settings, it -> judge.judge(start.fit().with(it))).stream()
        .reduce(start, Details::better);
  }

  private boolean goesOn(Verdict best) {
    return best.match() < 0.9999 && !job.hasSpent(0.9);
  }

  private static Verdict worthwhile(Verdict old, Verdict next) {
    return isWorthwhile(old, next) ? next : old;
  }

  private static boolean isWorthwhile(Verdict old, Verdict next) {
    return next.match() - old.match() > Math.min(WORTHWHILE * old.match(), 0.3 * (1 - old.match()));
  }

  private static Verdict better(Verdict old, Verdict next) {
    return next.match() > old.match() ? next : old;
  }
}
