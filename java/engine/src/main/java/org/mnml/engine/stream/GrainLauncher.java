package org.mnml.engine.stream;

import org.mnml.engine.control.Chance;
import org.mnml.engine.control.Controls;
import org.mnml.engine.control.Power;
import org.mnml.engine.grain.Grain;
import org.mnml.engine.grain.GrainPool;
import org.mnml.engine.grain.GrainRenderer;
import org.mnml.engine.guard.Triage;
import org.mnml.engine.kernel.Run;
import org.mnml.engine.kernel.SincTable;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.param.Scale;
import org.mnml.engine.source.GrainSource;
import org.mnml.engine.source.SampleSource;
import org.mnml.engine.time.Frames;
import org.mnml.sound.AudioThread;

/** Turns an onset into a grain. All that a grain is, it takes from the controls at this moment. */
@AudioThread
public final class GrainLauncher {
  static final double LONGEST_SECONDS = 10;
  static final double WIDEST_SEMITONES = 48;

  /** Tilt leaves this much of either taper, so that it does not add a click. */
  private static final double SHORTEST_TAPER_SECONDS = 0.001;

  // What each random number is for. Songs depend on these, so they never change.
  static final int JITTER = 0;
  private static final int PLAYS = 1;
  private static final int SIZE = 2;
  private static final int PITCH = 3;
  private static final int REVERSE = 4;
  private static final int SPRAY = 5;
  private static final int LEVEL = 6;
  private static final int PAN = 7;

  private final Controls controls;
  private final GrainPool pool;
  private final Notes notes;
  private final Placement placement;
  private final Triage triage;
  private final Overlap overlap;
  private final double sampleRate;
  private final Power sizeRatio = new Power(2);
  private final Power pitchRatio = new Power(2);
  private boolean mono;

  /** Of the grain being made: the share of its stream with the same pitch and direction. */
  private double alike;

  /** Of the grain being made: how far its stream's rates differ from its own, as a ratio. */
  private double detuning;

  public GrainLauncher(
      Controls controls,
      GrainPool pool,
      Notes notes,
      Placement placement,
      Triage triage,
      double sampleRate) {
    this.controls = controls;
    this.pool = pool;
    this.notes = notes;
    this.placement = placement;
    this.triage = triage;
    this.sampleRate = sampleRate;
    overlap = new Overlap(controls);
  }

  public void setMono(boolean oneChannel) {
    mono = oneChannel;
  }

  /** A grain's length before Size Spread, in frames. */
  double nominalSize(double spacing, double sizeShare) {
    double size =
        controls.isOn(Parameter.SIZE_MODE)
            ? controls.share(Parameter.GATE) * spacing
            : controls.seconds(Parameter.SIZE) * sampleRate * sizeShare;
    return Math.clamp(size, 1, LONGEST_SECONDS * sampleRate);
  }

  void launch(Onset onset) {
    Voice voice = notes.voices[onset.voice];
    GrainSource source = placement.source();
    double chance = controls.share(Parameter.CHANCE);
    if (source == null
        || !voice.sounding
        || voice.serial != onset.voiceSerial
        || Chance.unit(onset.key, PLAYS) >= chance) {
      return;
    }
    Grain grain = pool.spare();
    double rate = rateOf(onset, voice, placement.rateOf(source), grain);
    double longest = placement.longestIn(source, Math.abs(rate));
    double nominal = Math.min(nominalSize(onset.spacing, onset.sizeShare), longest);
    double octaves = controls.share(Parameter.SIZE_SPREAD);
    // The spread is even in octaves, which makes the mean size a little more than the nominal.
    double grains = nominal * (1 + 0.082 * octaves * octaves) / onset.spacing * chance;
    double kept = Math.min(1, GrainPool.MAX_SOUNDING / (grains * notes.streams()));
    if (!isKept(voice, kept) || !pool.hasRoomAt(Frames.atOrAfter(onset.time))) {
      return;
    }
    double size =
        Math.min(nominal * sizeRatio.of(octaves * Chance.signed(onset.key, SIZE)), longest);
    if (controls.isOn(Parameter.SIZE_MODE)
        && controls.get(Parameter.GATE) <= 100
        && onset.room < onset.spacing - 1) {
      size = Math.min(size, onset.room);
    }
    setWindow(grain, onset.time, size);
    if (setReadHead(grain, source, onset, size, rate)) {
      overlap.measure(
          grains * kept,
          chance * (1 - controls.share(Parameter.JITTER)),
          alike,
          source.coherenceOver(scatter(source, nominal, rate)));
      setLevel(grain, onset, voice.level * overlap.gain());
      grain.coherentShare = (float) overlap.coherentShare();
      grain.voice = voice.id;
      pool.start();
      triage.admit(grain);
    }
  }

  /** Thins a stream evenly. */
  private static boolean isKept(Voice voice, double share) {
    voice.credit += share;
    if (voice.credit < 1 - 1e-9) {
      return false;
    }
    voice.credit -= 1;
    return true;
  }

  /** The signed speed of the read head, as exactly as a fixed-point one can hold it. */
  private double rateOf(Onset onset, Voice voice, double sourceRate, Grain grain) {
    double centre = controls.get(Parameter.PITCH) + onset.semitones + notes.semitones(voice);
    double spread = controls.get(Parameter.PITCH_SPREAD);
    Scale scale = Scale.ALL.get(controls.choice(Parameter.SCALE));
    double note = scale.quantise(centre + spread * Chance.signed(onset.key, PITCH));
    double semitones =
        Math.clamp(note + notes.bendSemitones(), -WIDEST_SEMITONES, WIDEST_SEMITONES);
    grain.semitones = (float) semitones;
    double reverse = controls.share(Parameter.REVERSE);
    boolean turned = Chance.unit(onset.key, REVERSE) < reverse;
    boolean quantised = controls.isOn(Parameter.SCALE);
    alike =
        (turned ? reverse : 1 - reverse)
            * (quantised ? scale.shareOf((int) note, centre, spread) : 1);
    detuning = quantised ? 0 : spread * Math.log(2) / 12;
    double rate = Math.min(pitchRatio.of(semitones / 12) * sourceRate, GrainRenderer.FASTEST_RATE);
    return Math.max(1, Math.rint(rate * Run.ONE)) / Run.ONE * (turned != onset.reverse ? -1 : 1);
  }

  private void setWindow(Grain grain, double time, double size) {
    double taper = controls.share(Parameter.SHAPE) * size / 2;
    double shortest = Math.min(taper, SHORTEST_TAPER_SECONDS * sampleRate);
    double attack =
        Math.clamp(taper * (1 + controls.share(Parameter.TILT)), shortest, 2 * taper - shortest);
    grain.setWindow(time, size, attack, 2 * taper - attack);
  }

  /**
   * Returns false if the sample is not ready there: a missing grain is better than a broken one.
   */
  private boolean setReadHead(
      Grain grain, GrainSource source, Onset onset, double size, double rate) {
    boolean exact = Math.abs(rate) == 1;
    SincTable filter =
        controls.isOn(Parameter.QUALITY) && !exact ? SincTable.forRate(Math.abs(rate)) : null;
    int reach = rate == 1 ? 0 : filter == null ? GrainRenderer.CUBIC_REACH : filter.reach();
    double spray = controls.seconds(Parameter.SPRAY) * sampleRate * Chance.unit(onset.key, SPRAY);
    double start =
        placement.startOf(source, onset, notes.voices[onset.voice], size, rate, reach, spray);
    long span = (long) (Math.abs(rate) * size);
    if (source instanceof SampleSource sample
        && !sample.isReady((long) start - (rate < 0 ? span : 0), span + 1)) {
      return false;
    }
    grain.source = source;
    grain.filter = filter;
    grain.setReadHead(start + rate * (grain.startFrame() - onset.time), rate);
    return true;
  }

  /** Over how many of the source's frames the read heads of like grains lie at one moment. */
  private double scatter(GrainSource source, double size, double rate) {
    double drift = Math.abs(rate - placement.speedIn(source)) + Math.abs(rate) * detuning;
    return controls.seconds(Parameter.SPRAY) * sampleRate * placement.rateOf(source)
        + drift * size * overlap.meanWindow();
  }

  private void setLevel(Grain grain, Onset onset, double gain) {
    double level =
        gain
            * onset.level
            * (1 - controls.share(Parameter.LEVEL_SPREAD) * Chance.unit(onset.key, LEVEL));
    double pan = mono ? 0 : controls.share(Parameter.PAN_SPREAD) * Chance.signed(onset.key, PAN);
    grain.gainLeft = (float) (level * Math.sqrt(1 - pan));
    grain.gainRight = (float) (level * Math.sqrt(1 + pan));
  }
}
