package org.mnml.bench.learn;

import static org.mnml.engine.param.Parameter.DIVISION;
import static org.mnml.engine.param.Parameter.GATE;
import static org.mnml.engine.param.Parameter.MIX;
import static org.mnml.engine.param.Parameter.PATTERN;
import static org.mnml.engine.param.Parameter.PITCH;
import static org.mnml.engine.param.Parameter.SHAPE;
import static org.mnml.engine.param.Parameter.SIZE_MODE;
import static org.mnml.engine.param.Parameter.SWING;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.mnml.engine.Settings;
import org.mnml.engine.modulation.ModSource;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.pattern.Pattern;
import org.mnml.engine.pattern.Step;
import org.mnml.learn.LearnRequest;
import org.mnml.learn.LiveLearning;
import org.mnml.learn.waveform.PresetSearch;
import org.mnml.preset.Library;
import org.mnml.preset.Preset;
import org.mnml.sound.Audio;
import org.mnml.sound.Resampling;

/** Targets with a rhythm, or from another pitch shifter. The learner is told at most the tempo. */
record RhythmCases(Corpus corpus, long seed) {
  private static final double SECONDS = 8;
  private static final double SONG_SECONDS = 30;
  private static final List<Integer> OTHER_RATES = List.of(32_000, 48_000, 96_000);
  private static final int STEPS = 16;
  private static final List<Integer> PITCHES = List.of(-12, -7, -5, -3, -2, 2, 3, 4, 5, 7, 12);
  private static final Set<String> TAGS = Set.of("chop", "stutter", "half-time", "echo");

  /**
   * Sixteen steps: a fifth rest, two fifths use one lane and a sixth two. A third have Swing or
   * Mix.
   */
  Case pattern(int index, Damage damage) {
    RandomGenerator random = random(11, index);
    Audio input = corpus.lead(corpus.name(index), SECONDS);
    double bpm = random.nextInt(90, 160);
    Settings hidden = randomPattern(random);
    Audio target = damage.apply(Cases.play(hidden, input, bpm, 0, random), random);
    return ofPattern(corpus.name(index), input, target, bpm, hidden);
  }

  /**
   * A pattern as the plugin hears it: the last seconds of a track that repeats a recording, from
   * anywhere in a bar. The target is the sidechain in even cases, and in odd ones a whole bounce.
   */
  Case captured(int index) {
    RandomGenerator random = random(16, index);
    Audio track = Cuts.repeated(corpus.whole(corpus.name(index / 2)), SONG_SECONDS);
    double bpm = random.nextDouble(90, 160);
    Settings hidden = randomPattern(random);
    Audio bounce = Cases.play(hidden, track, bpm, 0, random);
    int frames = (int) (LiveLearning.LISTEN_SECONDS * track.sampleRate());
    int from = random.nextInt(track.frames() - frames);
    double beats = from / track.sampleRate() * bpm / 60;
    boolean file = index % 2 == 1;
    Case heard =
        ofPattern(
            corpus.name(index / 2) + (file ? " against a bounce" : " against the sidechain"),
            Cuts.part(track, from, frames),
            file ? bounce : Cuts.part(bounce, from, frames),
            bpm,
            hidden);
    return new Case(
        heard.name(), heard.request().withSongPlaces(beats, file ? 0 : beats), hidden, 0);
  }

  /**
   * A pattern at a tempo that is no whole number, in a target that starts in mid-bar, ends early or
   * late, and has another sample rate. One of the two sounds is mono.
   */
  Case mismatched(int index) {
    RandomGenerator random = random(17, index);
    Audio track = corpus.lead(corpus.name(index), SECONDS);
    double bpm = random.nextDouble(90, 160);
    Settings hidden = randomPattern(random);
    Audio bounce = Cases.play(hidden, track, bpm, 0, random);
    int from = (int) (random.nextDouble(0.1, 1) * track.sampleRate());
    int shorter = (int) (random.nextDouble(0.85, 1) * (track.frames() - from));
    boolean longer = random.nextBoolean();
    Audio input = longer ? Cuts.part(track, 0, from + shorter) : track;
    Audio target =
        Resampling.to(
            Cuts.part(bounce, from, longer ? track.frames() - from : shorter),
            OTHER_RATES.get(random.nextInt(OTHER_RATES.size())));
    return index % 2 == 0
        ? ofPattern(corpus.name(index), Cuts.mono(input), target, bpm, hidden)
        : ofPattern(corpus.name(index), input, Cuts.mono(target), bpm, hidden);
  }

  private static Case ofPattern(
      String name, Audio input, Audio target, double bpm, Settings hidden) {
    return new Case(
        name, LearnRequest.of(input, target).withTempo(bpm).withFactoryStarts(), hidden, 0);
  }

  private static Settings randomPattern(RandomGenerator random) {
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < STEPS; i++) {
      double lot = random.nextDouble();
      steps.add(lot < 0.2 ? Step.REST : withLanes(lot < 0.45 ? 0 : lot < 0.84 ? 1 : 2, random));
    }
    steps.set(0, Step.PLAIN);
    return chop(steps, random)
        .with(GATE, random.nextInt(40, 104))
        .with(SHAPE, random.nextInt(2, 50))
        .with(MIX, random.nextInt(6) == 0 ? random.nextInt(55, 90) : 100);
  }

  /** The factory's chops, stutters, half-times and echoes that make no random choice. */
  static List<Preset> presets() {
    return Library.factory().stream()
        .filter(it -> it.tags().stream().anyMatch(TAGS::contains))
        .filter(it -> PresetSearch.isRepeatable(it.settings()))
        .toList();
  }

  /** The presets come in an order of the seed's, so that the first few are a fair sample. */
  Case preset(int index) {
    Preset preset = shuffledPreset(index);
    return played(preset.name(), preset.settings(), random(12, index));
  }

  Case tweaked(int index) {
    Preset preset = shuffledPreset(index);
    RandomGenerator random = random(15, index);
    List<Parameter> controls = Tweaks.chosen(preset.settings(), random);
    Settings hidden = preset.settings();
    for (Parameter control : controls) {
      hidden = Tweaks.changed(hidden, control, random);
    }
    return played(preset.name() + " with other " + controls, hidden, random);
  }

  private Preset shuffledPreset(int index) {
    List<Preset> presets = new ArrayList<>(presets());
    Collections.shuffle(presets, new SplittableRandom(seed));
    return presets.get(index % presets.size());
  }

  private Case played(String title, Settings hidden, RandomGenerator random) {
    String name = corpus.name(random.nextInt(corpus.names().size()));
    Audio input = corpus.lead(name, SECONDS);
    double bpm = random.nextInt(120, 150);
    return ofPattern(
        title + " on " + name, input, Cases.play(hidden, input, bpm, 0, random), bpm, hidden);
  }

  /** Another recording, chopped at a tempo that the learner is not told. */
  Case otherAudio(int index) {
    RandomGenerator random = random(13, index);
    String other = corpus.name(index + random.nextInt(1, corpus.names().size()));
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < STEPS; i++) {
      double lot = random.nextDouble();
      steps.add(
          i > 0 && lot < 0.4
              ? Step.REST
              : lot > 0.94
                  ? Step.PLAIN.withRatchet(2)
                  : lot > 0.8 ? Step.PLAIN.withLevel(60) : Step.PLAIN);
    }
    Settings hidden =
        chop(steps, random).with(GATE, random.nextInt(40, 90)).with(SHAPE, random.nextInt(5, 50));
    double bpm = random.nextDouble(80, 160);
    Audio target = Cases.play(hidden, corpus.lead(other, SECONDS), bpm, 0, random);
    LearnRequest request = LearnRequest.of(corpus.lead(corpus.name(index), SECONDS), target);
    return new Case(
        other + " at " + Math.round(bpm),
        request.withTempo(random.nextInt(90, 150)).withFactoryStarts(),
        hidden,
        0);
  }

  /**
   * By Rubber Band in even cases and by sox in odd ones, up to an octave and not in whole
   * semitones.
   */
  Case shifted(int index) {
    RandomGenerator random = random(14, index);
    Audio input = corpus.excerpt(corpus.name(index / 2), random);
    double pitch = Math.rint(random.nextDouble(100, 1200)) / (random.nextBoolean() ? 100 : -100);
    boolean sox = index % 2 == 1;
    Tool shifter =
        Tool.run(
            input,
            (in, out) ->
                sox
                    ? List.of("sox", "-v", "0.5", in, out, "pitch", String.valueOf(100 * pitch))
                    : List.of("rubberband", "-p", String.valueOf(pitch), in, out));
    LearnRequest request =
        LearnRequest.of(input, shifter.audio().orElseThrow()).withFactoryStarts();
    return new Case(
        corpus.name(index / 2) + (sox ? " by sox" : " by Rubber Band"),
        request,
        Settings.DEFAULT.with(PITCH, pitch),
        15);
  }

  private static Settings chop(List<Step> steps, RandomGenerator random) {
    return Settings.DEFAULT
        .with(DIVISION, "1/16")
        .with(SIZE_MODE, "Gate")
        .with(PATTERN, "A")
        .with(SWING, random.nextInt(6) == 0 ? random.nextInt(54, 67) : 50)
        .withPattern(0, new Pattern(steps));
  }

  private static Step withLanes(int count, RandomGenerator random) {
    Step step = Step.PLAIN;
    for (int lane : random.ints(0, 5).distinct().limit(count).toArray()) {
      step =
          switch (lane) {
            case 0 -> step.withLevel(random.nextInt(30, 85));
            case 1 -> step.withSlice(random.nextInt(1, 9));
            case 2 -> step.withReverse(true);
            case 3 -> step.withRatchet(random.nextInt(2, 5));
            default -> step.withPitch(PITCHES.get(random.nextInt(PITCHES.size())));
          };
    }
    return step;
  }

  /** Whether anything but a macro moves a knob. */
  static boolean isModulated(Settings settings) {
    return settings.allRoutes().stream().anyMatch(it -> !ModSource.MACROS.contains(it.source()));
  }

  private RandomGenerator random(long kind, int index) {
    return new SplittableRandom((seed * 1_000_003 + kind) * 1_000_003 + index);
  }
}
