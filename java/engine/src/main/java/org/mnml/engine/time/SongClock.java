package org.mnml.engine.time;

import org.mnml.engine.Transport;
import org.mnml.sound.AudioThread;

/**
 * Maps the engine's frames to the song's beats. The map is a formula from an anchor, and the anchor
 * moves only when the host disagrees with it, so block size cannot change it.
 */
@AudioThread
public final class SongClock {
  /** Positions this near to the expected one are the host's rounding or a late tempo change. */
  static final double NUDGE_BEATS = 0.03;

  /** Ardour and JACK count in these. */
  private static final double TICKS_PER_BEAT = 1920;

  private static final double MIN_BPM = 1;
  private static final double MAX_BPM = 1000;
  private static final double FARTHEST_BEAT = 1e9;

  private final double sampleRate;
  private final BarLines bars = new BarLines();
  private long anchorFrame;
  private double anchorBeat;
  private double anchorBpm = 120;
  private double stepBpm;
  private double roundingBeats;
  private double jumpBeats;
  private double loopStart;
  private double loopEnd = Double.NaN;
  private boolean playing;
  private boolean started;
  private boolean jumped = true;

  public SongClock(double sampleRate) {
    this.sampleRate = sampleRate;
  }

  /** Back to beat 0 at frame 0, keeping tempo and meter. */
  public void reset() {
    anchorFrame = 0;
    anchorBeat = 0;
    stepBpm = 0;
    roundingBeats = 0;
    loopEnd = Double.NaN;
    playing = false;
    jumped = true;
    bars.reset();
  }

  public void report(Transport host, long now) {
    double expected = beatAt((double) now);
    boolean located = host.playing && Math.abs(host.positionBeats) < FARTHEST_BEAT;
    double beat = located ? reconcile(host.positionBeats, expected, now) : expected;
    boolean hasTempo = host.tempoBpm > 0 && Double.isFinite(host.tempoBpm);
    double bpm = hasTempo ? Math.clamp(host.tempoBpm, MIN_BPM, MAX_BPM) : bpmAt(now);
    double step = hasTempo && Math.abs(host.tempoStepBpm) < 1 ? host.tempoStepBpm : 0;
    if (beat != expected || bpm != anchorBpm || step != 0 || stepBpm != 0) {
      anchor(now, beat, bpm, step);
    }
    playing = located;
    boolean looping =
        located
            && beat < host.loopEndBeats
            && host.loopStartBeats > -FARTHEST_BEAT
            && host.loopEndBeats - host.loopStartBeats > 2 * NUDGE_BEATS;
    loopStart = host.loopStartBeats;
    loopEnd = looping ? host.loopEndBeats : Double.NaN;
    bars.report(host, beat, located, jumped);
  }

  /** Decides between the host's position and the expected one, and notices jumps. */
  private double reconcile(double reported, double expected, long now) {
    roundingBeats = roundingOf(reported);
    double error = Math.abs(reported - expected);
    if (!playing || error > NUDGE_BEATS + roundingBeats) {
      started |= !playing;
      jumpBeats += reported - expected;
      jumped = true;
      return reported;
    }
    return error < Frames.SLACK / 4 / framesPerBeat(now)
        ? expected
        : Math.clamp(expected, reported - roundingBeats, reported + roundingBeats);
  }

  /**
   * How far the host may have rounded a position: to a float, by 1.5 frames ten minutes in, or to a
   * tick of its own clock, by 6 frames. Running on within that range homes in on the true position.
   */
  private static double roundingOf(double beat) {
    float asFloat = (float) beat;
    double ticks = beat * TICKS_PER_BEAT;
    return Math.max(
        asFloat == beat ? Math.ulp(asFloat) / 2.0 : 0,
        Math.abs(ticks - Math.rint(ticks)) < 1e-5 ? 0.5 / TICKS_PER_BEAT : 0);
  }

  /** Ends a tempo ramp that the host has left running out of range. */
  public void tick(long now) {
    if (stepBpm != 0 && (bpmAt(now) <= MIN_BPM || bpmAt(now) >= MAX_BPM)) {
      anchor(now, beatAt((double) now), bpmAt(now), 0);
    }
  }

  /**
   * Wraps at the loop's end, for hosts that let a block run past it.
   *
   * @return how many of these frames pass before the next wrap
   */
  public int followLoop(long now, int frames) {
    if (Double.isNaN(loopEnd)) {
      return frames;
    }
    if (beatAt(now + Frames.SLACK) >= loopEnd) {
      anchor(now, beatAt((double) now) - (loopEnd - loopStart), bpmAt(now), stepBpm);
      jumpBeats -= loopEnd - loopStart;
      jumped = true;
    }
    return Math.clamp(Frames.atOrAfter(timeOf(loopEnd)) - now, 1, frames);
  }

  private void anchor(long now, double beat, double bpm, double step) {
    anchorFrame = now;
    anchorBeat = beat;
    anchorBpm = bpm;
    stepBpm = step;
  }

  public double beatAt(double time) {
    double elapsed = time - anchorFrame;
    return anchorBeat + elapsed * (anchorBpm + elapsed * stepBpm / 2) / (60 * sampleRate);
  }

  /** The inverse of {@link #beatAt}; far off if a slowing ramp never gets there. */
  public double timeOf(double beat) {
    double distance = (beat - anchorBeat) * 60 * sampleRate;
    double endBpmSquared = anchorBpm * anchorBpm + 2 * stepBpm * distance;
    return anchorFrame + 2 * distance / (anchorBpm + Math.sqrt(Math.max(0, endBpmSquared)));
  }

  public double bpmAt(long now) {
    return Math.clamp(anchorBpm + stepBpm * (now - anchorFrame), MIN_BPM, MAX_BPM);
  }

  public double framesPerBeat(long now) {
    return 60 * sampleRate / bpmAt(now);
  }

  /** Frames since beat 0, had the tempo always been the present one. */
  public double songFrames(long now) {
    return beatAt((double) now) * framesPerBeat(now);
  }

  /** How far behind a reported position a grid line may lie and still be meant. */
  public double graceBeats(long now) {
    return 1.5 / framesPerBeat(now) + roundingBeats;
  }

  public BarLines bars() {
    return bars;
  }

  public boolean isPlaying() {
    return playing;
  }

  /** Whether the position has broken off since {@link #settle}. */
  public boolean hasJumped() {
    return jumped;
  }

  /** How far it has jumped. */
  public double jumpBeats() {
    return jumpBeats;
  }

  /** Whether the transport has started since {@link #settle}. */
  public boolean hasStarted() {
    return started;
  }

  /** Says that everyone has heard of the last jump. */
  public void settle() {
    jumped = false;
    started = false;
    jumpBeats = 0;
  }
}
