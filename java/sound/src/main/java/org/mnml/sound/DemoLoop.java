package org.mnml.sound;

import java.util.ArrayList;
import java.util.List;
import org.mnml.sound.Recipe.Add;
import org.mnml.sound.Recipe.Envelope;
import org.mnml.sound.Recipe.Fade;
import org.mnml.sound.Recipe.Fm;
import org.mnml.sound.Recipe.Gain;
import org.mnml.sound.Recipe.Multiply;
import org.mnml.sound.Recipe.Noise;
import org.mnml.sound.Recipe.Pan;
import org.mnml.sound.Recipe.Point;
import org.mnml.sound.Recipe.Repeat;
import org.mnml.sound.Recipe.Resample;
import org.mnml.sound.Recipe.Seq;
import org.mnml.sound.Recipe.Shift;
import org.mnml.sound.Recipe.Sine;
import org.mnml.sound.Recipe.Slice;
import org.mnml.sound.Recipe.Stop;

/** The built-in loop: two bars of drums and a bass line in A minor, made from a recipe alone. */
public final class DemoLoop {
  public static final int BPM = 120;
  public static final int BARS = 2;

  private static final int STEPS = 16 * BARS;
  private static final double STEP_SECONDS = 60.0 / BPM / 4;

  public static final Recipe RECIPE = loop();
  public static final SampleSpec SPEC = SampleSpec.of(new Origin.Generated(RECIPE));

  private DemoLoop() {}

  /** The loop in stereo at any rate. */
  public static Audio audio(double sampleRate) {
    return RECIPE.toSound().resample(sampleRate).toAudio();
  }

  private static Recipe loop() {
    Recipe hats =
        new Seq(
            List.of(
                steps(2, hat(0.07, 0.30)), steps(1, hat(0.16, 0.36)), steps(1, hat(0.04, 0.13))));
    Recipe mix =
        new Add(
            List.of(
                new Gain(0.62, track(kick(), 0, 6, 10, 16, 23, 26)),
                new Gain(0.50, track(snare(), 4, 12, 20, 28)),
                new Pan(-0.35, new Gain(0.14, track(snare(), 15, 25, 30))),
                new Pan(0.3, new Repeat(STEPS / 4, hats)),
                new Gain(0.27, bassLine())));
    return new Fade(0, 0.005, new Slice(0, STEPS * STEP_SECONDS, new Gain(0.85, mix)));
  }

  /** One sound on each of the given sixteenths. */
  private static Recipe track(Recipe hit, int... onSteps) {
    List<Recipe> hits = new ArrayList<>();
    for (int i = 0; i < onSteps.length; i++) {
      int next = i + 1 < onSteps.length ? onSteps[i + 1] : STEPS;
      hits.add(steps(next - onSteps[i], hit));
    }
    return new Shift(onSteps[0] * STEP_SECONDS, new Seq(hits));
  }

  /** A phase that runs ahead and then settles is a pitch that falls: here from 260 to 50 Hz. */
  private static Recipe kick() {
    Recipe body = new Fm(50, new Envelope(List.of(new Point(0.3, 25, 16))));
    return new Add(List.of(struck(body, 0.3, 1, 3), struck(new Noise(1, 0.01), 0.01, 0.2, 4)));
  }

  private static Recipe snare() {
    Recipe shell = new Fm(185, new Envelope(List.of(new Point(0.13, 7, 9))));
    Recipe wires = noiseBand(2, 0.2, 0.22);
    return new Add(
        List.of(
            struck(shell, 0.13, 0.8, 4),
            struck(wires, 0.22, 0.6, 4),
            struck(noiseBand(4, 0.4, 0.22), 0.2, 0.45, 4),
            struck(new Noise(5, 0.16), 0.16, 0.25, 5)));
  }

  private static Recipe hat(double seconds, double level) {
    Recipe metal = new Multiply(List.of(noiseBand(3, 0.2, 0.16), new Sine(11_000, 0.16)));
    return struck(metal, seconds, level, 4);
  }

  /** Slowed noise has no top: it reaches {@code speed} x 24 kHz. A sine moves that band up. */
  private static Recipe noiseBand(long seed, double speed, double seconds) {
    Recipe low = new Resample(speed, new Noise(seed, Math.ceil(seconds * speed * 1000) / 1000));
    return new Gain(0.75, low);
  }

  private static Recipe bassLine() {
    double e1 = 41.2;
    double g1 = 49;
    double a1 = 55;
    double c2 = 65.41;
    double d2 = 73.42;
    double e2 = 82.41;
    double a2 = 110;
    return new Seq(
        List.of(
            bass(a1, 3),
            bass(a1, 3),
            bass(a2, 2),
            bass(a1, 3),
            bass(c2, 3),
            bass(d2, 2),
            bass(e2, 3),
            bass(d2, 3),
            bass(c2, 2),
            bass(a1, 3),
            bass(e1, 3),
            bass(g1, 2)));
  }

  /** FM at the note's own pitch gives every harmonic, and a falling index plucks it. */
  private static Recipe bass(double hz, int lengthSteps) {
    double seconds = (lengthSteps - 0.25) * STEP_SECONDS;
    Recipe index = new Envelope(List.of(new Point(0, 7, 0), new Point(seconds, 1.1, 5)));
    Recipe tone = new Fm(hz, new Multiply(List.of(new Sine(hz, seconds), index)));
    return steps(lengthSteps, new Fade(0.004, 0.06, tone));
  }

  private static Recipe struck(Recipe sound, double seconds, double level, double curve) {
    Recipe decay = new Envelope(List.of(new Point(0.001, level, 0), new Point(seconds, 0, curve)));
    return new Multiply(List.of(sound, decay));
  }

  private static Recipe steps(int count, Recipe sound) {
    return new Stop(count * STEP_SECONDS, sound);
  }
}
