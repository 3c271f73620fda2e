package org.mnml.engine.time;

import org.mnml.engine.Transport;
import org.mnml.engine.param.Division;
import org.mnml.sound.AudioThread;

/**
 * Maps the engine's frames to the song's beats. The map is a formula from an anchor, and the anchor
 * moves only when the host disagrees with it, so block size cannot change it.
 */
@AudioThread
public final class SongClock {
  /** Positions this near to the expected one are the host's rounding or a late tempo change. */
  public static final double NUDGE_BEATS = 0.03;

  /** Ardour and JACK count in these. */
  private static final double TICKS_PER_BEAT = 1920;

  /** Qtractor counts in these, and in floats. */
  private static final float FLOAT_TICKS_PER_BEAT = 960;

  private static final double MIN_BPM = 1;
  private static final double MAX_BPM = 1000;
  private static final double FARTHEST_BEAT = 1e9;

  private final double sampleRate;
  private final BarLines bars = new BarLines();
  private final TempoHistory history;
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
  private boolean hostHasTempo;

  /** The sum of all jumps, by which the position differs from the beats that have been played. */
  private double jumpedOverBeats;

  /** Frames that the host skipped since its last report. */
  private long unseenFrames;

  private boolean jumpedUnseen;
  private long sleptFrame;
  private double sleptBeat;
  private double sleptFramesPerBeat;

  public SongClock(double sampleRate) {
    this.sampleRate = sampleRate;
    history = new TempoHistory(sampleRate);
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
    jumpedOverBeats = 0;
    unseenFrames = 0;
    history.clear();
    bars.reset();
  }

  public void report(Transport host, long now) {
    double expected = beatAt((double) now);
    boolean located = isLocated(host);
    double bpm = tempoOf(host, now);
    double beat = located ? reconcile(host.positionBeats, expected, bpm, now) : expected;
    double step = hasTempo(host) && Math.abs(host.tempoStepBpm) < 1 ? host.tempoStepBpm : 0;
    hostHasTempo |= hasTempo(host);
    unseenFrames = 0;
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

  private static boolean isLocated(Transport host) {
    return host.playing && Math.abs(host.positionBeats) < FARTHEST_BEAT;
  }

  private static boolean hasTempo(Transport host) {
    return host.tempoBpm > 0 && Double.isFinite(host.tempoBpm);
  }

  private double tempoOf(Transport host, long now) {
    return hasTempo(host) ? Math.clamp(host.tempoBpm, MIN_BPM, MAX_BPM) : bpmAt(now);
  }

  /** Takes a tempo, for as long as the host has sent none. */
  public void offerTempo(double bpm, long now) {
    if (!hostHasTempo && bpm != anchorBpm) {
      anchor(now, beatAt((double) now), bpm, 0);
    }
  }

  /** Decides between the host's position and the expected one, and notices jumps. */
  private double reconcile(double reported, double expected, double bpm, long now) {
    roundingBeats = roundingOf(reported);
    double error = Math.abs(reported - expected);
    // In frames that were skipped, the tempo may have gone from the old one to the new at any time.
    double gained = unseenFrames * (bpm - anchorBpm) / (60 * sampleRate);
    double explained = Math.clamp(reported - expected, Math.min(0, gained), Math.max(0, gained));
    if (!playing || Math.abs(reported - expected - explained) > NUDGE_BEATS + roundingBeats) {
      started |= !playing;
      jumpedUnseen = unseenFrames > 0;
      jump(reported - expected);
      return reported;
    }
    return error < Frames.SLACK / 4 / framesPerBeat(now)
        ? expected
        : Math.clamp(expected, reported - roundingBeats, reported + roundingBeats);
  }

  /**
   * How far the host may have rounded a position: to a float, by 1.5 frames ten minutes in, or to a
   * tick of its own clock, by 6 or 12 frames. Running on within that range homes in on the true
   * position.
   */
  private static double roundingOf(double beat) {
    float asFloat = (float) beat;
    double tickError =
        Math.abs(beat - Math.rint(beat * FLOAT_TICKS_PER_BEAT) / FLOAT_TICKS_PER_BEAT);
    if (asFloat == beat && tickError <= Math.ulp(asFloat)) {
      return 0.5 / FLOAT_TICKS_PER_BEAT + Math.ulp(asFloat);
    }
    double ticks = beat * TICKS_PER_BEAT;
    return Math.max(
        asFloat == beat ? Math.ulp(asFloat) / 2.0 : 0,
        Math.abs(ticks - Math.rint(ticks)) < 1e-5 ? 0.5 / TICKS_PER_BEAT : 0);
  }

  private void jump(double beats) {
    jumpBeats += beats;
    jumpedOverBeats += beats;
    jumped = true;
  }

  /** Notes the tempo, and ends a ramp that the host has left running out of range. */
  public void tick(long now) {
    if (history.isBehind(now, framesPerBeat(now))) {
      noteTempo(now);
    }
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
      jump(loopStart - loopEnd);
    }
    return Math.clamp(Frames.atOrAfter(timeOf(loopEnd)) - now, 1, frames);
  }

  private void noteTempo(long now) {
    history.note(now, playedAt((double) now), framesPerBeat(now));
  }

  /** From now until {@link #wake}, the host may stop calling. */
  public void sleep(long now) {
    noteTempo(now);
    sleptFrame = now;
    sleptBeat = beatAt((double) now);
    sleptFramesPerBeat = framesPerBeat(now);
  }

  /** Says that the host did not call for these frames, and so kept no ramp or loop going. */
  public void skip(long from, long frames) {
    if (stepBpm != 0) {
      anchor(from, beatAt((double) from), bpmAt(from), 0);
    }
    loopEnd = Double.NaN;
    unseenFrames += frames;
  }

  /**
   * How many frames a report shows to have been skipped, for a host that does not count them.
   *
   * @return -1 if it cannot show that, because the song is stopped or has gone back
   */
  public long framesMissedBy(Transport host, long now) {
    double ahead = host.positionBeats - beatAt((double) now);
    if (!playing || !isLocated(host) || ahead < -NUDGE_BEATS) {
      return -1;
    }
    double frames = ahead * 60 * sampleRate / ((bpmAt(now) + tempoOf(host, now)) / 2);
    return ahead > graceBeats(now) + roundingOf(host.positionBeats) ? Math.round(frames) : 0;
  }

  /** A stopped song has run on from where it fell asleep, whatever a host may have said since. */
  public void wake(long now) {
    if (!playing && anchorFrame > sleptFrame) {
      anchor(now, sleptBeat + (now - sleptFrame) / sleptFramesPerBeat, bpmAt(now), 0);
      history.clear();
    }
    noteTempo(now);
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

  /** Beats counted as they were played, which no jump of the song disturbs. */
  public double playedAt(double time) {
    return beatAt(time) - jumpedOverBeats;
  }

  /** How many frames the beats before a time took, at the tempos that they were played at. */
  public double framesBack(double time, double beats) {
    double beat = playedAt(time) - beats;
    return beats > 0 && history.spans(beat, time)
        ? Math.max(0, time - history.timeOf(beat))
        : beats * framesPerBeat((long) time);
  }

  /**
   * How many cycles of a length the song has been through. It looks half a frame ahead, so that a
   * cycle that starts on a frame is not missed by rounding.
   */
  public double cyclesAt(double time, Division length) {
    return (beatAt(time + 0.5) - bars.originBeats()) / length.beats(bars.lengthBeats());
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

  /**
   * When the song went on from its last jump, as far as can be told: at the start of the loop if it
   * wrapped. It is negative infinity for any other jump that came while the host was not calling.
   */
  public double jumpTime(long now) {
    double intoLoop = Double.isNaN(loopEnd) ? -1 : beatAt(now + 0.5) - loopStart;
    if (intoLoop >= 0 && !started && (jumpedUnseen || intoLoop < graceBeats(now))) {
      return timeOf(loopStart);
    }
    return jumpedUnseen ? Double.NEGATIVE_INFINITY : (double) now;
  }

  /** Whether a tick would leave the clock as it is, as long as no other tempo is offered. */
  public boolean isSteady(long now) {
    return stepBpm == 0 && history.knows(framesPerBeat(now));
  }

  public boolean hasHostTempo() {
    return hostHasTempo;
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
    jumpedUnseen = false;
    jumpBeats = 0;
  }
}
