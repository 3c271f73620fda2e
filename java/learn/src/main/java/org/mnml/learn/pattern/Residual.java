package org.mnml.learn.pattern;

import java.util.Arrays;
import java.util.List;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.learn.job.OfflineEngine;
import org.mnml.learn.job.Problem;
import org.mnml.learn.signal.Emphasis;
import org.mnml.learn.signal.Signals;
import org.mnml.learn.signal.Track;
import org.mnml.sound.Audio;

/**
 * What the real engine leaves unexplained of the target at one latency. Sounds are compared in mono
 * at about 11 kHz, with the target's spectrum and level partly flattened. Thread-safe.
 */
public final class Residual {
  private static final double RATE = 11_500;
  private static final double BAND = 0.45;

  /** Frequencies more than 20 dB below the mean are raised no further, as codecs spoil them. */
  private static final double FLOOR = 0.01;

  /** Where dry signal cannot be told from the grains, this much of a doubt leaves it out. */
  static final double DRY_RIDGE = 1e-4;

  private final Problem problem;
  private final OfflineEngine engine;
  private final int factor;
  private final double latency;
  private final int lag;
  private final Emphasis emphasis;
  private final float[] target;
  private final float[] dry;

  /** The gains at which grains and dry signal come closest, and the share that they leave. */
  record Gains(double wet, double dry, double loss) {}

  public Residual(Problem problem, OfflineEngine engine, double latency) {
    this.problem = problem;
    this.engine = engine;
    this.latency = latency;
    factor = (int) Math.round(problem.input().sampleRate() / RATE);
    lag = (int) Math.round(latency * problem.input().sampleRate());
    float[] wanted = inStep(Signals.mid(problem.target()));
    emphasis = new Emphasis(new Track(decimated(wanted), rate()), BAND, FLOOR);
    target = weigh(wanted);
    dry = weigh(Signals.mid(problem.input()));
  }

  /** The same over the first seconds that both sounds cover. */
  public Residual opening(double seconds) {
    return new Residual(problem.opening(seconds - Math.min(0, latency), latency), engine, latency);
  }

  double rate() {
    return problem.input().sampleRate() / factor;
  }

  /** The sample at a time of the input. */
  int at(double seconds) {
    return Math.clamp(Math.round(seconds * rate()), 0, target.length);
  }

  public float[] target() {
    return target;
  }

  /** The dry signal as it may be heard: silence if Mix is locked, since renders then hold it. */
  float[] dry() {
    return problem.isFree(Parameter.MIX) ? dry : new float[dry.length];
  }

  /** The engine's output, with no dry signal if Mix is free. */
  private Audio render(Settings settings) {
    return engine.render(
        problem.isFree(Parameter.MIX) ? settings.with(Parameter.MIX, 100) : settings,
        problem.input());
  }

  public float[] play(Settings settings) {
    return weigh(Signals.mid(render(settings)));
  }

  Gains gains(float[] played) {
    float[] direct = dry();
    double energy = Signals.energy(played) + Signals.TINY;
    double shared = Signals.dot(target, played, 0);
    double overlap = Signals.dot(direct, played, 0);
    double dryShared = Signals.dot(target, direct, 0);
    double apart =
        Signals.energy(direct) * (1 + DRY_RIDGE) - overlap * overlap / energy + Signals.TINY;
    double dryGain = (dryShared - overlap * shared / energy) / apart;
    // Mix cannot invert the dry signal.
    dryGain = dryGain * (shared - dryGain * overlap) > 0 ? dryGain : 0;
    double wetGain = (shared - dryGain * overlap) / energy;
    double explained =
        (wetGain * shared + dryGain * dryShared) / (Signals.energy(target) + Signals.TINY);
    return new Gains(wetGain, dryGain, Math.max(0, 1 - explained));
  }

  /** The settings with the Mix that suits them, if it is free. */
  public Settings mixed(Settings settings) {
    Gains gains = gains(play(settings));
    return problem.restrict(
        settings.with(
            Parameter.MIX, Math.rint(100 * gains.wet / (gains.wet + gains.dry + Signals.TINY))));
  }

  /** The share of the target that some settings leave. */
  public double loss(Settings settings) {
    return gains(play(settings)).loss;
  }

  /** The same, as a share of what the dry signal alone leaves. */
  double lossBeyondDry(Settings settings) {
    double shared = Signals.dot(target, dry, 0);
    double dryShare =
        shared * shared / (Signals.energy(dry) * Signals.energy(target) + Signals.TINY);
    return loss(settings) / (1 - dryShare + Signals.TINY);
  }

  /** The part of a weighted signal that is not the dry signal, and so the same at any Mix. */
  public float[] beyondDry(float[] signal) {
    float[] rest = signal.clone();
    double gain = Signals.dot(signal, dry, 0) / (Signals.energy(dry) + Signals.TINY);
    Signals.addScaled(dry, (float) -gain, rest);
    return rest;
  }

  /** The target less the grains and dry signal at their best gains. */
  float[] left(float[] played) {
    Gains gains = gains(played);
    float[] left = target.clone();
    Signals.addScaled(played, (float) -gains.wet, left);
    Signals.addScaled(dry(), (float) -gains.dry, left);
    return left;
  }

  /** The same within some steps only, each at a gain of its own, so that levels do not matter. */
  float[] left(float[] played, List<Grid.Cell> cells) {
    float[] left = withoutGrains(target, played, cells);
    float[] direct = withoutGrains(dry(), played, cells);
    double apart = Signals.energy(direct) + DRY_RIDGE * Signals.energy(dry) + Signals.TINY;
    Signals.addScaled(direct, (float) (-Signals.dot(left, direct, 0) / apart), left);
    return left;
  }

  /** A channel of the target, moved to the input's time. */
  private float[] inStep(float[] channel) {
    float[] moved = new float[problem.input().frames()];
    Signals.cut(channel, lag, moved);
    return moved;
  }

  /** Weighs a signal in the input's time, and silences it where there is no target. */
  private float[] weigh(float[] signal) {
    return cover(emphasis.apply(decimated(signal)));
  }

  /** Both sounds pass the same filter, so what little it lets alias does no harm. */
  private float[] decimated(float[] signal) {
    float[] low = new float[signal.length / factor];
    for (int i = 1; i < low.length; i++) {
      float sum = factor * signal[i * factor];
      for (int k = 1; k < factor; k++) {
        sum += (factor - k) * (signal[i * factor - k] + signal[i * factor + k]);
      }
      low[i] = sum / (factor * factor);
    }
    return low;
  }

  private float[] cover(float[] signal) {
    int from = Math.clamp(-lag / factor, 0, signal.length);
    int to = Math.clamp((problem.target().frames() - lag) / factor, from, signal.length);
    Arrays.fill(signal, 0, from, 0);
    Arrays.fill(signal, to, signal.length, 0);
    return signal;
  }

  private float[] withoutGrains(float[] signal, float[] played, List<Grid.Cell> cells) {
    float[] left = new float[signal.length];
    for (Grid.Cell cell : cells) {
      int from = at(cell.start());
      int to = at(cell.end());
      double gain =
          Signals.dot(signal, played, 0, from, to)
              / (Signals.dot(played, played, 0, from, to) + Signals.TINY);
      for (int i = from; i < to; i++) {
        left[i] = (float) (signal[i] - gain * played[i]);
      }
    }
    return left;
  }
}
