package org.mnml.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.mnml.engine.control.Chance;
import org.mnml.engine.guard.GuardScheduler;
import org.mnml.engine.modulation.Curve;
import org.mnml.engine.modulation.ModSource;
import org.mnml.engine.modulation.Modulation;
import org.mnml.engine.modulation.Route;
import org.mnml.engine.param.Choices;
import org.mnml.engine.param.Division;
import org.mnml.engine.param.Pad;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.pattern.Pattern;
import org.mnml.engine.pattern.Patterns;
import org.mnml.sound.Audio;
import org.mnml.sound.Playable;

/**
 * Plays a small engine of its own through every mode, off the audio thread. A short rehearsal loads
 * and links all that the audio thread can reach, which allocates; a long one gets it compiled.
 */
final class Rehearsal {
  private static final int FRAMES = 128;
  static final int LINKING_SCENES = 12;

  /** The wheel, the pedal, timbre, and the messages that reset controllers and end notes. */
  private static final int[] CONTROLLERS = {1, 64, 74, 121, 123};

  private static boolean loaded;

  private final Random random = new Random(0);
  private final Transport transport = new Transport();
  private final EndedNote ended = new EndedNote();
  private final float[] noise = new float[FRAMES];
  private final float[] silence = new float[FRAMES];
  private final float[] out = new float[FRAMES];
  private final Granulator engine;

  /** The guard has no budget here, so it acts whenever it may. */
  Rehearsal(double sampleRate) {
    engine = new Granulator(sampleRate, new GuardScheduler(1e-9, new GuardScheduler.SystemClock()));
    for (int i = 0; i < FRAMES; i++) {
      noise[i] = random.nextFloat(-1, 1);
    }
    noise[0] = Float.NaN;
    noise[1] = Float.MAX_VALUE;
  }

  /** At this rate each frame has a tick, so the JIT also begins on every mode's controls. */
  static synchronized void loadClasses() {
    if (!loaded) {
      loaded = true;
      Rehearsal rehearsal = new Rehearsal(1000);
      for (int scene = 0; scene < LINKING_SCENES; scene++) {
        rehearsal.play(scene, 1, FRAMES);
      }
    }
  }

  /** Each scene has other choices, values, notes and transport. */
  void play(int scene, int blocks, int frames) {
    arrange(scene);
    for (int block = 0; block < blocks; block++) {
      if (scene % 2 == 0) {
        engine.skip(engine.isIdle() ? (long) block * block * FRAMES : 0);
      }
      engine.transport(transport);
      // A quiet scene falls asleep and is woken, by a knob and by a hit.
      float[] input = isQuiet(scene) && block % 8 != 7 ? silence : noise;
      engine.setSidechain(scene % 3 == 0 ? null : input, input);
      engine.process(
          input, input, out, out, 0, block % 4 == 3 ? 1 + random.nextInt(frames) : frames);
      transport.positionBeats += frames * transport.tempoBpm / 60 / engine.sampleRate();
      if (!isQuiet(scene) || block % 8 == 4) {
        engine.set(Parameter.MIX, random.nextInt(2) * 100);
      }
      if (engine.tailFrames() == 0 || (engine.isIdle() && block % 4 == 1)) {
        engine.resume();
      }
    }
  }

  private static boolean isQuiet(int scene) {
    return scene % 7 == 6;
  }

  /** The first scenes step through the choices at different paces, and later ones combine them. */
  static int choiceIn(int scene, Parameter parameter) {
    int count = (int) parameter.max() + 1;
    return scene < LINKING_SCENES
        ? scene / (1 + parameter.id() / 2 % 2) % count
        : (int) (Chance.unit(scene, parameter.id()) * count);
  }

  private void arrange(int scene) {
    Settings settings = Settings.DEFAULT;
    for (Parameter parameter : Parameter.ALL) {
      if (!parameter.isContinuous()) {
        settings = settings.with(parameter, choiceIn(scene, parameter));
      } else if (scene % 3 != 0 && random.nextBoolean()) {
        settings = settings.with(parameter, parameter.fromNormal(random.nextDouble()));
      }
    }
    // Dense enough for the guard in some scenes, and never so dense as to take long.
    settings =
        settings
            .with(Parameter.INTERVAL, scene % 4 == 1 ? 0.3 : 10)
            .with(Parameter.SIZE, 30)
            .with(Parameter.PITCH, scene % 3 * 5);
    if (isQuiet(scene) || scene % 3 != 1) {
      settings = settings.with(Parameter.PAD, Choices.OFF);
    }
    if (isQuiet(scene)) {
      settings =
          settings.with(Parameter.SOURCE, Choices.SOURCE_LIVE).with(Parameter.FREEZE, Choices.OFF);
    }
    Pattern pattern = Pattern.PLAIN.dice(scene);
    for (int step = scene % 2; step < pattern.length(); step += 2) {
      pattern =
          pattern.withStep(step, pattern.step(step).withGate(200).withGlide(-100).withMod(50));
    }
    engine.load(
        settings
            .withPatterns(Patterns.PLAIN.with(scene % Patterns.SLOTS, pattern))
            .withModulation(scene % 4 == 0 ? Modulation.NONE : modulation()));
    engine.modulate(Parameter.PITCH, scene % 5 == 4 ? 0.01 : 0);
    engine.scope().watch(scene % 2 == 0);
    engine.setMono(scene % 5 == 0);
    engine.setOffline(scene % 11 == 10);
    playNotes(scene);
    switch (scene % 12) {
      case 0 -> engine.setSample(new Drone(engine.sampleRate() * (1 + scene % 24 / 12)));
      case 11 -> engine.setSample(null);
      case 4 -> engine.chokeNotes(-1, -1);
      case 6 -> engine.reset();
      case 9 ->
          engine.restore(new Frozen(new Audio(new float[][] {noise}, engine.sampleRate()), 0, 0));
      default -> {}
    }
    if (isQuiet(scene)) {
      engine.reset();
    }
    transport.playing = scene % 6 != 5;
    transport.positionBeats = scene % 2 == 0 ? scene : transport.positionBeats;
    transport.tempoBpm = 900 - scene % 3 * 100;
    transport.tempoStepBpm = scene % 10 == 3 ? 0.001 : 0;
    transport.meterNumerator = 3 + scene % 3;
    transport.meterDenominator = 8;
    transport.barStartBeats = scene % 4 == 0 ? scene : Double.NaN;
    transport.loopStartBeats = 0;
    transport.loopEndBeats = scene % 5 == 2 ? transport.positionBeats + 0.07 : Double.NaN;
  }

  private Modulation modulation() {
    Curve curve =
        new Curve(
            Division.note(32),
            List.of(new Curve.Point(10, 0, 50), new Curve.Point(50, 100), new Curve.Point(90, 0)));
    Modulation modulation =
        Modulation.NONE.withCurve(0, curve).plus(new Route(ModSource.CURVE1, Parameter.REWIND, 1));
    for (ModSource source : ModSource.ALL) {
      Parameter target = Parameter.ALL.get(random.nextInt(Parameter.ALL.size()));
      if (target.isContinuous()) {
        modulation = modulation.plus(new Route(source, target, random.nextDouble(-5, 5)));
      }
    }
    return modulation;
  }

  private void playNotes(int scene) {
    engine.noteOn(0, 55 + scene % 9, 0.8);
    engine.noteOff(0, 55 + (scene + 7) % 9);
    engine.noteOff(-1, 1, -1);
    if (scene % 5 == 3) {
      engine.noteOn(scene, 1, Pad.FIRST_NOTE + random.nextInt(Pad.ALL.size()), 1);
    }
    engine.express(scene % 2 == 0 ? NoteExpression.TUNING : NoteExpression.TIMBRE, -1, 0, -1, 0.5);
    engine.midi(0x80 + random.nextInt(0x70), CONTROLLERS[scene % CONTROLLERS.length], 1);
    engine.sustain(scene % 8 == 2);
    engine.pitchBend(scene % 4 == 2 ? 0.5 : 0);
    engine.takeEndedNote(ended);
  }

  private static final class Drone implements Playable {
    private final double sampleRate;

    Drone(double sampleRate) {
      this.sampleRate = sampleRate;
    }

    @Override
    public long frames() {
      return 5000;
    }

    @Override
    public double sampleRate() {
      return sampleRate;
    }

    @Override
    public void aim(long frame) {}

    @Override
    public boolean isReady(long fromFrame, long count) {
      return fromFrame % 8 != 1;
    }

    @Override
    public void read(
        long fromFrame, int count, float[] left, float[] right, int offset, boolean wait) {
      Arrays.fill(left, offset, offset + count, 0.1f);
      Arrays.fill(right, offset, offset + count, 0.1f);
    }
  }
}
