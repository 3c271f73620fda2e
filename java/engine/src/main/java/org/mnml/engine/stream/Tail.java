package org.mnml.engine.stream;

import org.mnml.engine.control.Controls;
import org.mnml.engine.control.Power;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.pattern.Step;
import org.mnml.engine.time.SongClock;
import org.mnml.engine.tone.Feedback;
import org.mnml.engine.tone.Filter;
import org.mnml.sound.AudioThread;

/** How long the output can go on after the input has stopped. */
@AudioThread
public final class Tail {
  /** Echoes are counted down to -120 dB. */
  private static final double INAUDIBLE = 1e-6;

  /** The widest interpolation filter, twice over. */
  private static final int INTERPOLATION_FRAMES = 800;

  private final Controls controls;
  private final SongClock clock;
  private final Recorder recorder;
  private final ReadPoint readPoint;
  private final StepSequencer sequencer;
  private final Filter filter;
  private final Feedback feedback;
  private final double sampleRate;
  private final Power octaves = new Power(2);

  public Tail(
      Controls controls,
      SongClock clock,
      Recorder recorder,
      ReadPoint readPoint,
      StepSequencer sequencer,
      Filter filter,
      Feedback feedback,
      double sampleRate) {
    this.controls = controls;
    this.clock = clock;
    this.recorder = recorder;
    this.readPoint = readPoint;
    this.sequencer = sequencer;
    this.filter = filter;
    this.feedback = feedback;
    this.sampleRate = sampleRate;
  }

  /** Long.MAX_VALUE if it need never end. */
  public long frames(long now) {
    double loopGain = controls.highest(Parameter.FEEDBACK) / 100;
    if (recorder.isFrozen() || controls.isOn(Parameter.SOURCE) || loopGain > 0.99) {
      return Long.MAX_VALUE;
    }
    double once =
        controls.isOn(Parameter.STRETCH) ? recorder.buffer().reachFrames() : reachFrames(now);
    double passes = 1 + (loopGain > 0 ? Math.ceil(Math.log(INAUDIBLE) / Math.log(loopGain)) : 0);
    // The DC blocker's own decay outlasts a short loop.
    double settling = (loopGain > 0 ? 1 : 0) + filter.ringSeconds();
    return (long) (once * passes + settling * sampleRate);
  }

  /** Whether live grains can find nothing but silence until the input sounds again. */
  public boolean isOver(long now) {
    long silent = recorder.buffer().silentFrames();
    if (silent == 0
        || recorder.isFrozen()
        || controls.isOn(Parameter.SOURCE)
        || feedback.isSounding()) {
      return false;
    }
    boolean runsBack = controls.isOn(Parameter.STRETCH) && controls.lowest(Parameter.SPEED) < 0;
    return silent > recorder.buffer().reachFrames()
        || (!runsBack && silent > reachFrames(now) + readPoint.lagAt((double) now));
  }

  /** The farthest behind the write head that a grain can read, without Stretch. */
  private double reachFrames(long now) {
    double step = 1.5 * sequencer.stepBeats() * clock.framesPerBeat(now);
    double spacing = controls.isOn(Parameter.TIMING) ? step : highestFrames(Parameter.INTERVAL);
    double nominal =
        controls.isOn(Parameter.SIZE_MODE)
            ? controls.highest(Parameter.GATE) / 100 * spacing
            : highestFrames(Parameter.SIZE);
    double size =
        Math.min(nominal, GrainLauncher.LONGEST_SECONDS * sampleRate)
            * (1 + controls.highest(Parameter.SIZE_SPREAD) / 100);
    double back =
        highestFrames(Parameter.DELAY)
            + highestFrames(Parameter.SPRAY)
            + sequencer.deepestSlice() * step;
    boolean turns = controls.highest(Parameter.REVERSE) > 0 || controls.isOn(Parameter.PATTERN);
    double drift = turns ? highestRate() + 1 : Math.max(1, highestRate() - 1);
    return Math.min(
        back + drift * size + INTERPOLATION_FRAMES + feedback.lapFrames(),
        recorder.buffer().reachFrames());
  }

  private double highestRate() {
    double semitones =
        controls.highest(Parameter.PITCH)
            + controls.highest(Parameter.PITCH_SPREAD)
            + (controls.isOn(Parameter.SCALE) ? 6 : 0)
            + (controls.isOn(Parameter.PATTERN) ? Step.MAX_PITCH : 0)
            + (controls.isOn(Parameter.MIDI) ? GrainLauncher.WIDEST_SEMITONES : 0);
    return octaves.of(Math.min(semitones, GrainLauncher.WIDEST_SEMITONES) / 12);
  }

  private double highestFrames(Parameter time) {
    return controls.highest(time) / 1000 * sampleRate;
  }
}
