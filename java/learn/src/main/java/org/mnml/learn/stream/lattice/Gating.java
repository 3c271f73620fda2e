package org.mnml.learn.stream.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.mnml.learn.signal.Fft;
import org.mnml.learn.signal.Signals;
import org.mnml.learn.stream.model.Clock;
import org.mnml.learn.stream.model.Fitter;

/**
 * Starts a fit where all grains read along one line, as they do at unison. The effect is then only
 * a periodic gain, which is folded at its period and compared with windows.
 */
final class Gating {
  /** A period must come round this often to be seen. */
  private static final double FEWEST_PERIODS = 1.5;

  private static final int PEAKS = 4;
  private static final int BINS = 64;
  private static final int MOST_OVERLAP = 3;
  private static final List<Double> SHAPES = List.of(0.1, 0.5, 1.0);

  /** The input's level is evened out over this time each way. */
  private static final double LEVELLING_SECONDS = 0.005;

  /** Below this share of its mean power it is raised no further. */
  private static final double QUIET = 0.02;

  /** Folds within this share of the best explain the gain as well. */
  private static final double AS_GOOD = 0.03;

  /** A period is refined from this drift over the excerpt, in cycles, down to the next. */
  private static final double FIRST_DRIFT = 0.08;

  private static final double LAST_DRIFT = 0.004;

  /** The gain's strongest frequency may be any harmonic of its period up to this. */
  private static final int HIGHEST_HARMONIC = 3;

  /** Each length of window that is tried is longer than the last by one in this many. */
  private static final int LENGTH_STEPS = 24;

  private final double rate;
  private final double seconds;
  private final float[] shared;
  private final float[] power;

  /** The gain over one step: in each bin, the target times the input, and the input squared. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the innermost loop.
  private record Fold(double period, double[] shared, double[] power, double score) {}

  /** A window for each step, and whether it needs dry signal under it. */
  record Gate(double period, double size, double shape, double onset, boolean overDry) {}

  Gating(Fitter fitter, double readRate, double offset) {
    rate = fitter.rate();
    seconds = fitter.seconds();
    float[] target = fitter.wholeTarget();
    float[] read = fitter.unbroken(readRate, offset);
    // Levelled, so that the input's own rhythm does not pass for the gate's.
    float[] local = Signals.localPower(read, (int) (LEVELLING_SECONDS * rate));
    double quiet = QUIET * Signals.mean(local) + Signals.TINY;
    shared = new float[read.length];
    power = new float[read.length];
    for (int i = 0; i < read.length; i++) {
      shared[i] = (float) (target[i] * read[i] / (local[i] + quiet));
      power[i] = (float) (read[i] * read[i] / (local[i] + quiet));
    }
  }

  /** The shortest period that explains the gain about as well as any. */
  double period() {
    List<Fold> folds = new ArrayList<>();
    for (double hertz : peaks()) {
      for (int harmonic = 1;
          harmonic <= HIGHEST_HARMONIC && harmonic / hertz < seconds / FEWEST_PERIODS;
          harmonic++) {
        folds.add(bestNear(hertz, harmonic));
      }
    }
    double best = folds.stream().mapToDouble(Fold::score).max().orElse(0);
    return folds.stream()
        .filter(fold -> fold.score >= best - AS_GOOD * Math.abs(best))
        .min(Comparator.comparingDouble(Fold::period))
        .map(Fold::period)
        .orElse(seconds / 2);
  }

  /** The best gate over dry signal, and the best at each whole number of overlapping grains. */
  List<Gate> gates(double period) {
    Fold fold = fold(period, Clock.EVEN, 0);
    List<Gate> gates = new ArrayList<>(List.of(gate(fold, 0, false), gate(fold, 0, true)));
    for (int whole = 1; whole < MOST_OVERLAP; whole++) {
      gates.add(gate(fold, whole, false));
    }
    return gates;
  }

  /** How much of the gain repeats with a clock that starts at a known time. */
  double score(double period, Clock clock, double start) {
    return fold(period, clock, start).score;
  }

  /** The best gates on a clock that starts at a known time. */
  List<Gate> gates(double period, Clock clock, double start) {
    Fold fold = fold(period, clock, start);
    return List.of(gate(fold, 0, false), gate(fold, 0, true), gate(fold, 1, false));
  }

  private List<Double> peaks() {
    float[] ripple = Arrays.copyOf(shared, 8 * Integer.highestOneBit(shared.length));
    float mean = (float) (Signals.mean(shared) / (Signals.mean(power) + Signals.TINY));
    for (int i = 0; i < shared.length; i++) {
      ripple[i] -= mean * power[i];
    }
    Fft.forward(ripple);
    float[] strength = new float[ripple.length / 4];
    for (int i = 0; i < strength.length; i++) {
      strength[i] = ripple[2 * i] * ripple[2 * i] + ripple[2 * i + 1] * ripple[2 * i + 1];
    }
    int width = 2 * ripple.length / shared.length;
    List<Double> peaks = new ArrayList<>();
    while (peaks.size() < PEAKS) {
      int peak = Signals.argMax(strength, width * 3 / 4, strength.length - 1);
      double bin = peak + Signals.vertex(strength[peak - 1], strength[peak], strength[peak + 1]);
      peaks.add(bin * rate / ripple.length);
      Arrays.fill(strength, Math.max(0, peak - width), Math.min(strength.length, peak + width), 0);
    }
    return peaks;
  }

  private Fold bestNear(double hertz, int harmonic) {
    Fold best = fold(harmonic / hertz, Clock.EVEN, 0);
    for (double cycles = FIRST_DRIFT; cycles > LAST_DRIFT; cycles /= 2) {
      double centre = harmonic / best.period;
      for (int side = -1; side <= 1; side += 2) {
        Fold next = fold(harmonic / (centre + side * cycles / seconds), Clock.EVEN, 0);
        best = next.score > best.score ? next : best;
      }
    }
    return best;
  }

  private Fold fold(double period, Clock clock, double start) {
    double[] sharedSums = new double[BINS];
    double[] powerSums = new double[BINS];
    double length = period * rate;
    int grain =
        (int) Math.floor(-start / period / clock.barSteps()) * (int) Math.ceil(clock.barSteps());
    for (; start + clock.step(grain) * period < seconds; grain++) {
      double onset = (start + clock.step(grain) * period) * rate;
      double next = (start + clock.step(grain + 1) * period) * rate;
      int end = (int) Math.min(shared.length, Math.ceil(Math.min(next, onset + length)));
      double binsASample = BINS / length;
      for (int i = (int) Math.max(0, Math.ceil(onset)); i < end; i++) {
        int bin = Math.min(BINS - 1, (int) ((i - onset) * binsASample));
        sharedSums[bin] += shared[i];
        powerSums[bin] += power[i];
      }
    }
    double score = 0;
    for (int bin = 0; bin < BINS; bin++) {
      score += sharedSums[bin] * sharedSums[bin] / (powerSums[bin] + 1e-9);
    }
    double total = Arrays.stream(sharedSums).sum();
    score -= total * total / (Arrays.stream(powerSums).sum() + 1e-9);
    return new Fold(period, sharedSums, powerSums, score);
  }

  /** The best window that lasts between {@code whole} and {@code whole + 1} steps. */
  private static Gate gate(Fold fold, int whole, boolean overDry) {
    double totalShared = Arrays.stream(fold.shared).sum();
    double totalPower = Arrays.stream(fold.power).sum() + 1e-9;
    Gate best = new Gate(fold.period, (whole + 0.5) * fold.period, 1, 0, overDry);
    double bestScore = 0;
    for (int bins = whole * BINS + 1; bins <= (whole + 1) * BINS; bins += 1 + bins / LENGTH_STEPS) {
      for (double shape : SHAPES) {
        double[] window = wrapped(bins, shape);
        for (int onset = 0; onset < BINS; onset++) {
          double shared = 0;
          double energy = 0;
          double level = 0;
          for (int i = 0; i < BINS; i++) {
            int bin = (onset + i) % BINS;
            shared += window[i] * fold.shared[bin];
            level += window[i] * fold.power[bin];
            energy += window[i] * window[i] * fold.power[bin];
          }
          if (overDry) {
            shared -= level * totalShared / totalPower;
            energy -= level * level / totalPower;
          }
          double score = shared * shared / (energy + 1e-6 * totalPower);
          if (shared * totalShared > 0 && score > bestScore) {
            bestScore = score;
            double bin = fold.period / BINS;
            best = new Gate(fold.period, bins * bin, shape, onset * bin, overDry);
          }
        }
      }
    }
    return best;
  }

  private static double[] wrapped(int bins, double shape) {
    double[] window = new double[BINS];
    for (int i = 0; i < bins; i++) {
      double progress = Math.min(1, Math.min(i + 0.5, bins - i - 0.5) / (shape * bins / 2));
      window[i % BINS] += 0.5 - 0.5 * Math.cos(Math.PI * progress);
    }
    return window;
  }
}
