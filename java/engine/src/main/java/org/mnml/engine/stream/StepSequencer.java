package org.mnml.engine.stream;

import org.mnml.engine.control.Controls;
import org.mnml.engine.param.Division;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.pattern.Pattern;
import org.mnml.engine.pattern.Patterns;
import org.mnml.engine.pattern.Step;
import org.mnml.engine.time.Frames;
import org.mnml.engine.time.GridCursor;
import org.mnml.engine.time.SongClock;
import org.mnml.sound.AudioThread;

/**
 * Walks the Division grid and the pattern on it. It remembers which step comes next and not when,
 * so a position or Swing that wavers can neither lose a step nor play one twice.
 */
@AudioThread
public final class StepSequencer {
  private final Controls controls;
  private final SongClock clock;
  private final GridCursor upcoming = new GridCursor();
  private volatile Patterns patterns = Patterns.PLAIN;
  private Step step = Step.PLAIN;
  private int slot = -1;
  private int place = -1;
  private long ordinal;
  private double startBeat;
  private double lengthBeats;
  private double sliceBeats;
  private int strikes;
  private double passedBeat;

  public StepSequencer(Controls controls, SongClock clock) {
    this.controls = controls;
    this.clock = clock;
  }

  /** May be called on any thread; takes effect at the next step. */
  public void setPatterns(Patterns changed) {
    patterns = changed;
  }

  /** Goes on from the present position, with nothing made up for what was skipped. */
  void jump(long now) {
    passedBeat = clock.beatAt((double) now) - clock.graceBeats(now);
    upcoming.follow(division(), clock.bars());
    seek();
  }

  /** Follows a change of Division or meter. */
  void follow() {
    if (upcoming.follow(division(), clock.bars())) {
      seek();
    }
  }

  void passed(long lastFrame) {
    passedBeat = Math.max(passedBeat, clock.beatAt(lastFrame + Frames.SLACK));
  }

  private Division division() {
    return Division.ALL.get(controls.choice(Parameter.DIVISION));
  }

  private void seek() {
    upcoming.moveTo(passedBeat);
    if (upcoming.startBeat(swing()) > passedBeat) {
      upcoming.previous();
    }
    beginStep();
    while (strikes < step.ratchet() && strikeBeat(strikes) <= passedBeat) {
      strikes++;
    }
  }

  private void beginStep() {
    slot = controls.choice(Parameter.PATTERN) - 1;
    step = Step.PLAIN;
    place = -1;
    if (slot >= 0) {
      Pattern pattern = patterns.slot(slot);
      place = upcoming.placeIn(pattern.length());
      step = pattern.step(place);
    }
    ordinal = upcoming.ordinal();
    startBeat = upcoming.startBeat(swing());
    lengthBeats = upcoming.lengthBeats(swing());
    sliceBeats = upcoming.beatsSince(step.slice(), swing());
    strikes = 0;
    upcoming.next();
  }

  private double swing() {
    return controls.share(Parameter.SWING);
  }

  private double strikeBeat(int strike) {
    return startBeat + strike * lengthBeats / step.ratchet();
  }

  private boolean strikesAgain() {
    return strikes < step.ratchet() && strikeBeat(strikes) < upcoming.startBeat(swing()) - 1e-9;
  }

  private double nextBeat() {
    return strikesAgain() ? strikeBeat(strikes) : upcoming.startBeat(swing());
  }

  /** The time of the next step or ratchet. */
  double nextTime() {
    return clock.timeOf(nextBeat());
  }

  /** Takes that step or ratchet, and returns a number that names it within the song. */
  long strike() {
    if (!strikesAgain()) {
      beginStep();
    }
    return ordinal * Step.MAX_RATCHET + strikes++;
  }

  /** Whether the present step sounds, given a random number from 0 up to 1. */
  boolean plays(double lot) {
    return !step.isRest() && lot < step.chance() / 100;
  }

  /** Gives an onset the present step's lanes. */
  void shape(Onset onset, double framesPerBeat) {
    onset.level = step.level() / 100;
    onset.semitones = step.pitch();
    onset.reverse = step.reverse();
    onset.slice = sliceBeats * framesPerBeat;
  }

  /** Gives an onset the timing of the last strike. */
  void time(Onset onset, double framesPerBeat) {
    onset.sizeShare = 1.0 / step.ratchet();
    onset.spacing = lengthBeats * framesPerBeat / step.ratchet();
    onset.intoStep = (strikes - 1) * onset.spacing;
    onset.room = (nextBeat() - strikeBeat(strikes - 1)) * framesPerBeat;
  }

  /** A number that names the present step within the song. */
  long ordinal() {
    return ordinal;
  }

  double framesSinceStep(long now) {
    return Math.max(0, clock.beatAt((double) now) - startBeat) * clock.framesPerBeat(now);
  }

  /** Division in quarter notes. */
  double stepBeats() {
    return division().beats(clock.bars().lengthBeats());
  }

  /** The largest slice of the pattern in use. */
  int deepestSlice() {
    int deepest = step.slice();
    if (controls.isOn(Parameter.PATTERN)) {
      Pattern pattern = patterns.slot(controls.choice(Parameter.PATTERN) - 1);
      for (int i = 0; i < pattern.length(); i++) {
        // A ratchet reaches back to its step's start.
        deepest =
            Math.max(deepest, pattern.step(i).slice() + (pattern.step(i).ratchet() > 1 ? 1 : 0));
      }
    }
    return deepest;
  }

  /** The slot that is playing, or -1. */
  public int slot() {
    return slot;
  }

  /** The pattern's step that is playing, or -1. */
  public int place() {
    return place;
  }
}
