package org.mnml.bench.learn;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.mnml.engine.Renderer;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.learn.LearnRequest;
import org.mnml.learn.signal.Fft;
import org.mnml.learn.signal.Signals;
import org.mnml.sound.Audio;

/**
 * The thesis's SelfProgrammer, from its description: the squared difference of two magnitude
 * spectra of one block, and secant descent on one parameter at a time, restarted at random when it
 * stalls, for 100 attempts a block. Pitch is a ratio and times are in seconds.
 *
 * <p>It is given three favours, since it knows nothing of gain: the target is brought to the
 * input's level, it works on the loudest blocks, and it keeps a block's best attempt, not its last.
 */
final class ThesisLearner {
  private static final int BLOCK = 1024;
  private static final int BLOCKS = 3;
  private static final int ATTEMPTS = 100;
  private static final double LEARNING_RATE = 1e-4;
  private static final double STALLED = 0.001;
  private static final double SATISFIED = 1;
  private static final double LISTEN_SECONDS = 2;

  private final LearnRequest request;
  private final List<Parameter> free;
  private final SplittableRandom random;
  private final Renderer renderer;
  private final float[] flat = new float[BLOCK];

  ThesisLearner(LearnRequest request) {
    this.request = request;
    free = Parameter.ALL.stream().filter(request.free()::contains).toList();
    random = new SplittableRandom(request.seed());
    renderer = new Renderer(request.input().sampleRate());
    Arrays.fill(flat, 1);
  }

  Settings learn() {
    float[] target = new float[request.target().frames()];
    double ratio = Signals.energy(request.input().left()) / Signals.energy(request.target().left());
    Signals.addScaled(request.target().left(), (float) Math.sqrt(ratio), target);
    float[] power = Signals.localPower(target, BLOCK / 2);
    int part = (int) (LISTEN_SECONDS * request.input().sampleRate() / BLOCKS);
    Settings settings = request.base();
    for (int block = 0; block < BLOCKS; block++) {
      int start = Signals.argMax(power, block * part + BLOCK, (block + 1) * part) - BLOCK / 2;
      settings = onBlock(settings, start, magnitudes(target, start));
    }
    return settings;
  }

  private Settings onBlock(Settings from, int start, float[] wanted) {
    Settings best = from;
    double lowest = error(from, start, wanted);
    Settings settings = from;
    double error = lowest;
    Parameter moved = free.getFirst();
    double change = 0;
    double slope = 0;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      if (Math.abs(change) < STALLED && error < SATISFIED) {
        break;
      }
      double value;
      if (Math.abs(change) < STALLED) {
        moved = free.get(random.nextInt(free.size()));
        value = random.nextDouble(0.01, 2);
      } else {
        value = get(settings, moved) - LEARNING_RATE * slope;
      }
      Settings next = with(settings, moved, value);
      double nextError = error(next, start, wanted);
      change = get(next, moved) - get(settings, moved);
      slope = change == 0 ? 0 : (nextError - error) / change;
      settings = next;
      error = nextError;
      if (error < lowest) {
        best = settings;
        lowest = error;
      }
    }
    return best;
  }

  private static double get(Settings settings, Parameter parameter) {
    double plain = settings.get(parameter);
    return parameter == Parameter.PITCH ? Math.pow(2, plain / 12) : plain / 1000;
  }

  /** The thesis's engine had six grains; the floor on times stands in for that. */
  private static Settings with(Settings settings, Parameter parameter, double value) {
    double positive = Math.max(0.01, value);
    return settings.with(
        parameter,
        parameter == Parameter.PITCH ? 12 * Math.log(positive) / Math.log(2) : 1000 * positive);
  }

  private double error(Settings settings, int start, float[] wanted) {
    float[] heard = Arrays.copyOf(request.input().left(), start + BLOCK);
    renderer.start(settings, 120);
    Audio played = renderer.process(new Audio(new float[][] {heard}, request.input().sampleRate()));
    float[] difference = magnitudes(played.left(), start);
    Signals.addScaled(wanted, -1, difference);
    return Signals.energy(difference) / difference.length;
  }

  private float[] magnitudes(float[] signal, int start) {
    float[] bins = new float[BLOCK / 2];
    Fft.power(signal, start, flat, new float[BLOCK], bins);
    for (int i = 0; i < bins.length; i++) {
      bins[i] = (float) Math.sqrt(bins[i]);
    }
    return bins;
  }
}
