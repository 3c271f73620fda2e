package org.mnml.engine.stream;

import org.jspecify.annotations.Nullable;
import org.mnml.engine.control.Controls;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.source.GrainSource;
import org.mnml.engine.source.SampleSource;
import org.mnml.engine.time.Frames;
import org.mnml.engine.time.SongClock;
import org.mnml.engine.tone.Feedback;
import org.mnml.sound.AudioThread;

/** Chooses the source of a grain, and the frame in it where the grain starts. */
@AudioThread
public final class Placement {
  private final Controls controls;
  private final SongClock clock;
  private final Recorder recorder;
  private final ReadPoint readPoint;
  private final StepSequencer sequencer;
  private final Feedback feedback;
  private final double sampleRate;
  private @Nullable SampleSource sample;

  public Placement(
      Controls controls,
      SongClock clock,
      Recorder recorder,
      ReadPoint readPoint,
      StepSequencer sequencer,
      Feedback feedback,
      double sampleRate) {
    this.controls = controls;
    this.clock = clock;
    this.recorder = recorder;
    this.readPoint = readPoint;
    this.sequencer = sequencer;
    this.feedback = feedback;
    this.sampleRate = sampleRate;
  }

  public @Nullable SampleSource sample() {
    return sample;
  }

  public void setSample(@Nullable SampleSource changed) {
    sample = changed;
  }

  /** Null if Source is Sample and there is none. */
  public @Nullable GrainSource source() {
    return controls.isOn(Parameter.SOURCE) ? sample : recorder.buffer();
  }

  /** The source's frames for each of the engine's. */
  double rateOf(GrainSource source) {
    return source instanceof SampleSource loop ? loop.sampleRate() / sampleRate : 1;
  }

  /** How fast the read point moves, in the source's frames. */
  double speedIn(GrainSource source) {
    return source instanceof SampleSource
        ? readPoint.sampleSpeed() * rateOf(source)
        : readPoint.liveSpeed();
  }

  /** The longest grain at this rate that fits the source. */
  double longestIn(GrainSource source, double rate) {
    return source instanceof SampleSource
        ? Double.MAX_VALUE
        : 0.95 * recorder.buffer().reachFrames() / (rate + 1);
  }

  /** The read point in the source, before the choices of each grain. */
  public double pointIn(GrainSource source, double time) {
    return source instanceof SampleSource loop
        ? samplePoint(loop, readPoint.travelAt(time))
        : recorder.headAt(time)
            - readPoint.lagAt(time)
            - controls.seconds(Parameter.DELAY) * sampleRate;
  }

  /**
   * Where a grain's read head is at its onset. A backward grain plays what a forward one would.
   *
   * @param rate signed, in the source's frames
   * @param reach how far interpolation reads past the read head
   * @param spray the random extra distance back, in the engine's frames
   */
  double startOf(
      GrainSource source,
      Onset onset,
      Voice voice,
      double size,
      double rate,
      int reach,
      double spray) {
    double span = Math.abs(rate) * size;
    double reversal = rate < 0 ? span : 0;
    if (source instanceof SampleSource loop) {
      double travel = readPoint.travelAt(onset.time - onset.intoStep) - voice.travelAtStart;
      return inSample(loop, travel - onset.slice - spray, span) + reversal;
    }
    double back =
        controls.seconds(Parameter.DELAY) * sampleRate
            + onset.slice
            + readPoint.lagAt(onset.time)
            + onset.intoStep * readPoint.liveSpeed();
    double head = recorder.headAt(onset.time);
    double oldest = recorder.oldestFor(onset.time, size) + reach;
    double nearest =
        reach
            + (recorder.isFrozen() || rate < 0 ? span : Math.max(0, span - size))
            + feedback.clearanceFor(onset.time, size);
    double start =
        head - Math.max(recorder.isFrozen() ? onHeldGrid(back, nearest, onset) : back, nearest);
    // Spray shrinks to fit what there is, so that grains do not pile up at the far end.
    double room = Math.max(0, start - oldest);
    double widest = controls.seconds(Parameter.SPRAY) * sampleRate;
    start -= widest > room ? spray * room / widest : spray;
    return Math.min(Math.max(start, oldest), head - nearest) + reversal;
  }

  /** A frozen chop repeats the last step that was recorded whole, from its start. */
  private double onHeldGrid(double back, double nearest, Onset onset) {
    if (!controls.isOn(Parameter.TIMING) || controls.isOn(Parameter.STRETCH)) {
      return back;
    }
    double step = sequencer.stepBeats() * clock.framesPerBeat((long) onset.time);
    double distance = back + readPoint.heldGrid();
    return distance + step * Math.max(0, Math.ceil((nearest - Frames.SLACK - distance) / step));
  }

  /** A moving point loops round the sample; a still one keeps its grains clear of the join. */
  private double inSample(SampleSource loop, double travel, double span) {
    double start = samplePoint(loop, travel);
    return readPoint.sampleSpeed() == 0
        ? Math.max(0, Math.min(start, loop.frames() - span))
        : start;
  }

  private double samplePoint(SampleSource loop, double travel) {
    double frames = (double) loop.frames();
    double point = controls.share(Parameter.POSITION) * (frames - 1) + travel * rateOf(loop);
    return point - Math.floor(point / frames) * frames;
  }
}
