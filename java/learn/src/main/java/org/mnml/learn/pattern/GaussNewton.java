package org.mnml.learn.pattern;

import static org.mnml.engine.param.Parameter.CUTOFF;
import static org.mnml.engine.param.Parameter.FEEDBACK;
import static org.mnml.engine.param.Parameter.GATE;
import static org.mnml.engine.param.Parameter.GLIDE;
import static org.mnml.engine.param.Parameter.RESONANCE;
import static org.mnml.engine.param.Parameter.SHAPE;
import static org.mnml.engine.param.Parameter.SIZE;
import static org.mnml.engine.param.Parameter.SWING;
import static org.mnml.engine.param.Parameter.TILT;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.learn.job.Job;
import org.mnml.learn.job.Problem;
import org.mnml.learn.signal.Signals;

/** Least squares over a few knobs, with derivatives from renders of the real engine. */
final class GaussNewton {
  private static final int MOST_ROUNDS = 6;

  /** A round that removes less than this share of the residual is the last. */
  private static final double PROGRESS = 0.04;

  /** A residual of -50 dB needs no more fitting. */
  private static final double SOLVED = 1e-5;

  /** How far each knob is first moved to find its slope. The move then shrinks with the steps. */
  private static final Map<Parameter, Double> FIRST_MOVES =
      Map.of(
          GATE, 0.004, SIZE, 0.004, SHAPE, 0.03, TILT, 0.05, SWING, 0.004, GLIDE, 0.0002, FEEDBACK,
          0.05, CUTOFF, 0.01, RESONANCE, 0.05);

  private static final double SMALLEST_MOVE = 0.1;
  private static final double DAMPING = 1e-3;

  /** Hard edges make steps fall short, and strong coupling makes them overshoot. */
  private static final List<Double> STRIDES = List.of(1.0, 2.5);

  private static final List<Double> SHORT_STRIDES = List.of(0.4, 0.15);

  private final Problem problem;
  private final Job job;
  private final Function<Settings, float[]> residual;
  private final double energy;
  private final double budgetShare;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Point(Settings settings, float[] left, double loss) {}

  private GaussNewton(
      Problem problem,
      Job job,
      Residual compared,
      UnaryOperator<float[]> left,
      double budgetShare) {
    this.budgetShare = budgetShare;
    this.problem = problem;
    this.job = job;
    residual = settings -> left.apply(compared.play(settings));
    energy = Signals.energy(compared.target()) + Signals.TINY;
  }

  /** A fit to the whole target at one gain. */
  static GaussNewton overall(Problem problem, Job job, Residual residual) {
    return overall(problem, job, residual, PatternSearch.BUDGET_SHARE);
  }

  /** The same for a later stage, which may go on until this share of the budget is spent. */
  static GaussNewton overall(Problem problem, Job job, Residual residual, double budgetShare) {
    return new GaussNewton(problem, job, residual, residual::left, budgetShare);
  }

  /** A fit to some steps, each at a gain of its own. */
  static GaussNewton within(List<Grid.Cell> cells, Problem problem, Job job, Residual residual) {
    return new GaussNewton(
        problem, job, residual, played -> residual.left(played, cells), PatternSearch.BUDGET_SHARE);
  }

  /** The share of the target that some settings leave. */
  double loss(Settings settings) {
    return at(settings).loss / energy;
  }

  Settings lowest(List<Settings> settings) {
    List<Double> losses = job.map(settings, this::loss);
    return settings.get(losses.indexOf(Collections.min(losses)));
  }

  /** Moves those of the knobs that are free and heard. */
  Settings fit(Settings start, List<Parameter> wanted) {
    List<Parameter> knobs =
        wanted.stream().filter(it -> problem.isFree(it) && start.hasEffect(it)).toList();
    if (knobs.isEmpty()) {
      return start;
    }
    double[] moves = knobs.stream().mapToDouble(GaussNewton::firstMove).toArray();
    Point best = at(start);
    for (int round = 0;
        round < MOST_ROUNDS && best.loss > SOLVED * energy && !job.hasSpent(budgetShare);
        round++) {
      Point from = best;
      double[] step = step(from, knobs, moves);
      best = along(from, knobs, step, STRIDES);
      best = best.loss < from.loss ? best : along(from, knobs, step, SHORT_STRIDES);
      // Steps that are not explained yet hide the progress, so a knob that still moves counts too.
      boolean moving =
          best.loss < (1 - DAMPING) * from.loss
              && IntStream.range(0, step.length)
                  .anyMatch(i -> Math.abs(step[i]) > firstMove(knobs.get(i)) / 4);
      if (best.loss > (1 - PROGRESS) * from.loss && !moving) {
        break;
      }
      for (int i = 0; i < moves.length; i++) {
        double first = firstMove(knobs.get(i));
        moves[i] = Math.clamp(Math.abs(step[i]) / 2, SMALLEST_MOVE * first, first);
      }
    }
    return best.settings;
  }

  private static double firstMove(Parameter knob) {
    return Objects.requireNonNull(FIRST_MOVES.get(knob));
  }

  /** The move of each knob, as a share of its travel, that would leave least if all were linear. */
  private double[] step(Point from, List<Parameter> knobs, double[] moves) {
    int count = knobs.size();
    double[] signed = new double[count];
    Arrays.setAll(
        signed, i -> normal(from.settings, knobs.get(i)) + moves[i] > 1 ? -moves[i] : moves[i]);
    List<float[]> slopes =
        job.map(
            IntStream.range(0, count).boxed().toList(),
            i -> {
              float[] change = residual.apply(moved(from.settings, knobs.get(i), signed[i]));
              Signals.addScaled(from.left, -1, change);
              return change;
            });
    RealMatrix normal = MatrixUtils.createRealMatrix(count, count);
    RealVector descent = MatrixUtils.createRealVector(count);
    for (int i = 0; i < count; i++) {
      descent.setEntry(i, -Signals.dot(slopes.get(i), from.left, 0));
      for (int j = 0; j < count; j++) {
        normal.setEntry(i, j, Signals.dot(slopes.get(i), slopes.get(j), 0));
      }
      // A knob that changes next to nothing stays where it is.
      normal.addToEntry(
          i, i, DAMPING * (normal.getEntry(i, i) + DAMPING * from.loss) + Signals.TINY);
    }
    double[] step = new QRDecomposition(normal).getSolver().solve(descent).toArray();
    Arrays.setAll(step, i -> step[i] * signed[i]);
    return step;
  }

  private Point along(Point from, List<Parameter> knobs, double[] step, List<Double> strides) {
    Function<Double, Point> trial =
        stride -> {
          Settings settings = from.settings;
          for (int i = 0; i < step.length; i++) {
            settings = moved(settings, knobs.get(i), stride * step[i]);
          }
          return at(settings);
        };
    return job.map(strides, trial).stream().reduce(from, (a, b) -> b.loss < a.loss ? b : a);
  }

  /** A longer grain keeps the slope of its glide, or its wave would move with its window. */
  private static Settings moved(Settings settings, Parameter knob, double move) {
    double value = knob.fromNormal(Math.clamp(normal(settings, knob) + move, 0, 1));
    Settings moved = settings.with(knob, value);
    return knob == GATE || knob == SIZE
        ? moved.with(GLIDE, settings.get(GLIDE) * value / settings.get(knob))
        : moved;
  }

  private static double normal(Settings settings, Parameter knob) {
    return knob.toNormal(settings.get(knob));
  }

  private Point at(Settings settings) {
    float[] left = residual.apply(settings);
    return new Point(settings, left, Signals.energy(left));
  }
}
