package org.mnml.learn.pattern;

import static org.mnml.engine.param.Parameter.CUTOFF;
import static org.mnml.engine.param.Parameter.DELAY;
import static org.mnml.engine.param.Parameter.DIVISION;
import static org.mnml.engine.param.Parameter.FEEDBACK;
import static org.mnml.engine.param.Parameter.GATE;
import static org.mnml.engine.param.Parameter.INTERVAL;
import static org.mnml.engine.param.Parameter.PITCH;
import static org.mnml.engine.param.Parameter.RESONANCE;
import static org.mnml.engine.param.Parameter.SHAPE;
import static org.mnml.engine.param.Parameter.SIZE;
import static org.mnml.engine.param.Parameter.SWING;
import static org.mnml.engine.param.Parameter.TILT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Division;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.pattern.Pattern;
import org.mnml.engine.pattern.Step;
import org.mnml.learn.job.Job;
import org.mnml.learn.job.Problem;

/**
 * Finds which knobs of some settings were turned, by coordinate descent on the real engine. Knobs
 * that move the wave are scanned, and those that only shape it are fitted. It works on ever longer
 * openings of the target: they are quick to render, and under Align or Feedback an error grows.
 */
public final class KnobSearch {
  /** In seconds after the Delay. The whole target comes last. */
  private static final double[] OPENINGS = {0.7, 2};

  private static final int MOST_ROUNDS = 3;
  private static final int MOST_SHAPED = 3;

  /** A change must leave no more than this share of the residual, to be more than chance. */
  private static final double WORTHWHILE = 0.75;

  /** Settings that still leave this share of an opening's grains are given up. */
  private static final double HOPELESS = 0.5;

  /** Times are scanned in whole units this far each way, as a ratio, and at most so many units. */
  private static final double WIDEST_RATIO = 1.6;

  private static final int MOST_UNITS = 200;
  private static final int WIDEST_SEMITONES = 12;

  /** Once an opening fits, longer ones try only these changes of each knob, in its own unit. */
  private static final double[] NUDGES = {-2, -1, 1, 2};

  private static final List<Parameter> SCANNED =
      List.of(DIVISION, SWING, PITCH, INTERVAL, SIZE, GATE, DELAY);

  private final Problem problem;
  private final Job job;
  private final Residual whole;
  private final double budgetShare;

  private record Rated(Settings settings, double loss) {}

  /**
   * @param budgetShare the share of the budget after which it stops
   */
  public KnobSearch(Problem problem, Job job, Residual whole, double budgetShare) {
    this.problem = problem;
    this.job = job;
    this.whole = whole;
    this.budgetShare = budgetShare;
  }

  /** The nearest settings that were found, which may be the start. Mix is left to the caller. */
  public Settings from(Settings start) {
    Settings best = start;
    boolean widely = true;
    for (double seconds : OPENINGS) {
      Residual opening = whole.opening(seconds + WIDEST_RATIO * start.get(DELAY) / 1000);
      boolean tells = opening.loss(best) > PatternFit.SOLVED;
      best = descended(best, opening, widely);
      widely &= !tells;
      if (opening.lossBeyondDry(best) > HOPELESS && opening.loss(best) > PatternFit.SOLVED) {
        return start;
      }
    }
    Settings last = descended(best, whole, false);
    return whole.loss(last) < WORTHWHILE * whole.loss(start) ? last : start;
  }

  private Settings descended(Settings start, Residual residual, boolean widely) {
    GaussNewton fit = GaussNewton.overall(problem, job, residual, budgetShare);
    Settings best = start;
    double loss = residual.loss(best);
    for (int round = 0;
        round < MOST_ROUNDS && loss > PatternFit.SOLVED && !job.hasSpent(budgetShare);
        round++) {
      Settings next = shaped(best, fit, residual);
      double left = residual.loss(next);
      for (Settings scanned :
          left > PatternFit.SOLVED ? scanned(best, residual, widely) : List.<Settings>of()) {
        if (left > PatternFit.SOLVED) {
          next = fit.lowest(List.of(next, shaped(scanned, fit, residual)));
          left = residual.loss(next);
        }
      }
      if (left > WORTHWHILE * loss) {
        break;
      }
      best = next;
      loss = left;
    }
    return best;
  }

  private Settings shaped(Settings settings, GaussNewton fit, Residual residual) {
    List<Parameter> knobs =
        shapingKnobs(settings).stream().filter(it -> it != FEEDBACK || settings.isOn(it)).toList();
    return new Simplifier(problem, residual).knobs(fit.fit(settings, knobs));
  }

  /**
   * A faster grain starts further back if it is longer, which a fit of its window cannot follow.
   */
  static List<Parameter> shapingKnobs(Settings settings) {
    return settings.get(PITCH) > 0
        ? List.of(SHAPE, TILT, FEEDBACK, CUTOFF, RESONANCE)
        : List.of(SIZE, GATE, SHAPE, TILT, FEEDBACK, CUTOFF, RESONANCE);
  }

  /** The best change of each of the few controls that help most. A fit may reorder them. */
  private List<Settings> scanned(Settings settings, Residual residual, boolean widely) {
    List<Stream<Settings>> scans = new ArrayList<>();
    for (Parameter knob : SCANNED) {
      double value = settings.get(knob);
      if (settings.hasEffect(knob) && (knob != DELAY || value > 0)) {
        DoubleStream values =
            widely ? range(knob, value) : DoubleStream.of(NUDGES).map(it -> value + it);
        scans.add(values.mapToObj(it -> settings.with(knob, it)));
      }
    }
    scans.add(withStepToggled(settings));
    if (widely) {
      // Swing means another thing on another grid, so neither change shows without the other.
      scans.add(
          onNearGrids(settings)
              .flatMap(grid -> range(SWING, SWING.min()).mapToObj(it -> grid.with(SWING, it))));
    }
    return scans.stream()
        .flatMap(scan -> lowest(scan, settings, residual).stream())
        .sorted(Comparator.comparingDouble(Rated::loss))
        .limit(MOST_SHAPED)
        .map(Rated::settings)
        .toList();
  }

  private Optional<Rated> lowest(Stream<Settings> scan, Settings from, Residual residual) {
    Settings unchanged = problem.restrict(from);
    List<Settings> changes =
        scan.map(problem::restrict).filter(it -> !it.equals(unchanged)).distinct().toList();
    return job
        .map(changes, it -> new Rated(it, job.hasSpent(budgetShare) ? 1 : residual.loss(it)))
        .stream()
        .min(Comparator.comparingDouble(Rated::loss));
  }

  /** The settings at half and at twice their Division, if they use one. */
  public static Stream<Settings> onNearGrids(Settings settings) {
    double beats = Problem.stepBeats(settings);
    return IntStream.range(0, Division.ALL.size())
        .filter(it -> Problem.stepBeats(it) == 2 * beats || 2 * Problem.stepBeats(it) == beats)
        .filter(_ -> settings.hasEffect(DIVISION))
        .mapToObj(it -> settings.with(DIVISION, it));
  }

  private static DoubleStream range(Parameter knob, double value) {
    return switch (knob) {
      case DIVISION, SWING -> units(knob.min(), knob.max());
      case PITCH -> units(-WIDEST_SEMITONES, WIDEST_SEMITONES).map(it -> value + it);
      default ->
          units(
              Math.max(value / WIDEST_RATIO, value - MOST_UNITS),
              Math.min(value * WIDEST_RATIO, value + MOST_UNITS));
    };
  }

  private static DoubleStream units(double from, double to) {
    return IntStream.rangeClosed((int) from, (int) Math.ceil(to)).asDoubleStream();
  }

  private Stream<Settings> withStepToggled(Settings settings) {
    Pattern pattern = Problem.patternOf(settings);
    return IntStream.range(0, pattern.length() > 1 ? pattern.length() : 0)
        .mapToObj(i -> pattern.withStep(i, pattern.step(i).isRest() ? Step.PLAIN : Step.REST))
        .map(it -> problem.withPattern(settings, it));
  }
}
