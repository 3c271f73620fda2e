package org.mnml.learn.stream.model;

import java.util.OptionalDouble;
import java.util.Set;
import org.mnml.learn.job.Job;
import org.mnml.learn.signal.Emphasis;
import org.mnml.learn.signal.Fir;
import org.mnml.learn.signal.Oversampled;
import org.mnml.learn.signal.Pyramid;
import org.mnml.learn.signal.Signals;
import org.mnml.learn.signal.Track;

/**
 * Compares models near one rate with the target, by weighted least squares at any gain. Dry signal
 * is projected out of both, so a loss is a share of what is not dry. For one thread.
 */
public final class Fitter {
  private static final double FLOOR = 1e-5;
  private static final int MOST_STEPS = 16;

  /** Grains at once, beyond which a model is too slow to play and too smooth to tell apart. */
  private static final double MOST_OVERLAP = 400;

  /** The share of a rate up to which the pyramid's filters pass. */
  private static final double BAND = 0.45;

  /** The share of that band in which they are flat. */
  private static final double FLAT_BAND = 0.8;

  /** Levenberg-Marquardt starts near Gauss-Newton, as its start is close. */
  private static final double FIRST_DAMPING = 0.01;

  /** The least damping after a step that failed. */
  private static final double DAMPING_AFTER_FAILURE = 0.05;

  /** The share of the budget after which a fit stops where it is. */
  private static final double BUDGET_SHARE = 0.9;

  /** A step must promise this share of the loss, or of the match if that is less. */
  private static final double LEAST_PROGRESS = 5e-4;

  /** A step that changes Size by more than this factor has left the quadratic. */
  private static final double MOST_GROWTH = 2.5;

  // The damping eases after a step that helped and grows after one that failed, up to a limit.
  private static final double EASING = 5;
  private static final double STIFFENING = 8;
  private static final double MOST_DAMPING = 50;

  /** A loss of -60 dB is the model's own error. */
  private static final double LEAST_LOSS = 1e-6;

  /** In seconds. A fit that has moved its origin this far has run away. */
  private static final double FURTHEST_ORIGIN = 1000;

  private final Job job;
  private final double rate;
  private final Oversampled source;
  private final Synthesis synthesis;
  private final Emphasis emphasis;
  private final float[] dry;
  private final float[] target;
  private final double targetEnergy;
  private final float[][] columns;

  public Fitter(Pyramid input, Pyramid whole, double nearRate, OptionalDouble dryLatency, Job job) {
    this.job = job;
    int octaves = Pyramid.octaves(nearRate);
    int level = Pyramid.targetLevel(octaves);
    Track from = input.plain(Pyramid.inputLevel(octaves));
    Track to = whole.plain(level);
    rate = to.rate();
    double edge = BAND * Math.min(rate, nearRate * from.rate());
    source = new Oversampled(from, edge / nearRate);
    synthesis = new Synthesis(source, rate, to.length());
    emphasis = new Emphasis(to, FLAT_BAND * edge / rate, FLOOR);
    dry = new float[to.length()];
    if (dryLatency.isPresent()) {
      float[] late =
          Fir.delay(input.plain(level).samples(), dryLatency.getAsDouble() * rate, to.length());
      float[] weighted = emphasis.apply(late);
      Signals.addScaled(
          weighted, (float) (1 / Math.sqrt(Signals.energy(weighted) + Signals.TINY)), dry);
    }
    target = emphasis.target().clone();
    removeDry(target);
    targetEnergy = Signals.energy(target) + Signals.TINY;
    columns = new float[Geometry.COUNT + 1][to.length()];
  }

  public double rate() {
    return rate;
  }

  public double seconds() {
    return target.length / rate;
  }

  /** The weighted target, dry signal included. */
  public float[] wholeTarget() {
    return emphasis.target();
  }

  /** The input read without a break, weighted like the target. */
  public float[] unbroken(double readRate, double offset) {
    float[] read = new float[target.length];
    source.read(offset, readRate / rate, read.length, read);
    return emphasis.apply(read);
  }

  public double loss(Model model) {
    if (!isPlayable(model)) {
      return 1;
    }
    float[] played = play(model, Synthesis.Part.ALL);
    return loss(Signals.dot(target, played, 0), Signals.energy(played));
  }

  /**
   * The model moved in time by up to a reach and a few samples, to bring its carriers into phase.
   */
  Model aligned(Model model, double reach) {
    if (!isPlayable(model)) {
      return model;
    }
    return model.plus(
        Term.LATENCY, bestLag(target, play(model, Synthesis.Part.ALL), 3 + (int) (reach * rate)));
  }

  /** How much later, within a reach, the grains that the write head holds back ought to be. */
  double heldBackLag(Model model, double reach) {
    float[] others = play(model, Synthesis.Part.NOT_HELD_BACK);
    float[] rest = target.clone();
    double gain = Signals.dot(target, others, 0) / (Signals.energy(others) + Signals.TINY);
    Signals.addScaled(others, (float) -gain, rest);
    return bestLag(rest, play(model, Synthesis.Part.HELD_BACK), (int) (reach * rate));
  }

  /** Levenberg-Marquardt over the free terms. */
  public Quadratic polish(Model start, Set<Term> free) {
    Quadratic quadratic = quadratic(start);
    double damping = FIRST_DAMPING;
    for (int i = 0; i < MOST_STEPS && damping < MOST_DAMPING && !job.hasSpent(BUDGET_SHARE); i++) {
      Model next = quadratic.lowest(quadratic.model(), free, damping);
      double worthwhile =
          LEAST_PROGRESS * Math.min(quadratic.loss(), 1 - quadratic.loss()) + LEAST_LOSS;
      if (quadratic.loss() - quadratic.lossAt(next) < worthwhile) {
        break;
      }
      double growth = next.get(Term.SIZE) / quadratic.model().get(Term.SIZE);
      Quadratic tried =
          growth < MOST_GROWTH && growth > 1 / MOST_GROWTH && isPlayable(next)
              ? quadratic(next)
              : quadratic;
      if (tried.loss() < quadratic.loss()) {
        quadratic = tried;
        damping /= EASING;
      } else {
        damping = Math.max(DAMPING_AFTER_FAILURE, damping * STIFFENING);
      }
    }
    return quadratic;
  }

  Quadratic quadratic(Model model) {
    job.checkpoint();
    int n = Geometry.COUNT;
    Geometry geometry = new Geometry(model, seconds());
    double[][] curvature = new double[n][n];
    double[] descent = new double[n];
    if (!isPlayable(model)) {
      return new Quadratic(model, geometry, 1, curvature, descent);
    }
    synthesis.differentiate(model, geometry, columns);
    float[] scratch = new float[target.length];
    boolean[] used = new boolean[n + 1];
    for (int i = 0; i <= n; i++) {
      used[i] = Signals.energy(columns[i]) > 0;
      if (used[i]) {
        emphasis.apply(columns[i], scratch);
        removeDry(scratch);
        System.arraycopy(scratch, 0, columns[i], 0, scratch.length);
      }
    }
    float[] played = columns[n];
    double energy = Signals.energy(played) + Signals.TINY;
    double shared = Signals.dot(target, played, 0);
    double gain = shared / energy;
    for (int i = 0; i < n; i++) {
      if (used[i]) {
        // What a change of gain can do is no reason to move.
        Signals.addScaled(
            played, (float) (-Signals.dot(columns[i], played, 0) / energy), columns[i]);
        descent[i] = gain * Signals.dot(columns[i], target, 0) / targetEnergy;
        for (int j = 0; j <= i; j++) {
          double product = used[j] ? Signals.dot(columns[i], columns[j], 0) : 0;
          curvature[i][j] = gain * gain * product / targetEnergy;
          curvature[j][i] = curvature[i][j];
        }
      }
    }
    return new Quadratic(model, geometry, loss(shared, energy), curvature, descent);
  }

  private double loss(double shared, double energy) {
    return 1 - shared * shared / ((energy + Signals.TINY) * targetEnergy);
  }

  private static boolean isPlayable(Model model) {
    double interval = model.get(Term.INTERVAL);
    return interval >= Term.INTERVAL.min
        && model.get(Term.SIZE) < MOST_OVERLAP * interval
        && Math.abs(model.onset(0)) < FURTHEST_ORIGIN;
  }

  private float[] play(Model model, Synthesis.Part part) {
    job.checkpoint();
    float[] played = emphasis.apply(synthesis.play(model, part));
    removeDry(played);
    return played;
  }

  private void removeDry(float[] signal) {
    Signals.addScaled(dry, (float) -Signals.dot(signal, dry, 0), signal);
  }

  private double bestLag(float[] wanted, float[] played, int reach) {
    float[] scores = new float[2 * reach + 3];
    for (int i = 0; i < scores.length; i++) {
      scores[i] = (float) Signals.dot(wanted, played, i - reach - 1);
    }
    int peak = reach + 1;
    for (int i = 1; i < scores.length - 1; i++) {
      peak = Math.abs(scores[i]) > Math.abs(scores[peak]) ? i : peak;
    }
    double sign = Math.signum(scores[peak]);
    double fraction =
        Signals.vertex(sign * scores[peak - 1], sign * scores[peak], sign * scores[peak + 1]);
    return (peak - reach - 1 + fraction) / rate;
  }
}
