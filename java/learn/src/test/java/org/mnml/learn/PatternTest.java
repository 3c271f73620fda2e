package org.mnml.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mnml.engine.param.Parameter.INTERVAL;
import static org.mnml.engine.param.Parameter.PATTERN;
import static org.mnml.engine.param.Parameter.SIZE;
import static org.mnml.engine.param.Parameter.TEMPO;
import static org.mnml.learn.Sounds.BPM;
import static org.mnml.learn.Sounds.cut;
import static org.mnml.learn.Sounds.learn;
import static org.mnml.learn.Sounds.play;
import static org.mnml.learn.Sounds.read;
import static org.mnml.learn.Sounds.residual;
import static org.mnml.learn.Sounds.settings;
import static org.mnml.learn.Sounds.steps;
import static org.mnml.learn.Sounds.withSteps;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mnml.engine.Renderer;
import org.mnml.engine.Settings;
import org.mnml.learn.Statement.Kind;
import org.mnml.sound.Audio;

/** Targets on the grid, made from the input. The learner is told at most the tempo. */
class PatternTest {
  private static final Audio DRUMS = read("loop_amen_full", 4);
  private static final Audio GUITAR = read("guit_e_fifths", 4);
  private static final String CHOP = "division=1/16 size_mode=Gate gate=70 shape=20";
  private static final String BAR = "x . r3 l60 x s2 < . x p-5 s3,r2 l40,< x p7 . s5,p3";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        CHOP + " swing=58 mix=80 | " + BAR,
        "division=1/8T size_mode=Gate gate=55 shape=30 | x s1 . r2",
        "division=1/16 size_mode=Gate gate=200 shape=90 tilt=-95 | x . . x . . x .",
        CHOP + " | x g50 @-50 ~-50 x g25 @100 .",
        "division=1/8 size_mode=Gate gate=80 shape=20 | < < < x",
        "division=1/4 size_mode=Gate gate=100 shape=2 | s2 s2 s2,< s2",
      })
  void givesBackThePatternAndItsKnobs(String knobs, String steps) {
    Settings hidden = withSteps(knobs, steps);

    LearnResult result =
        learn(LearnRequest.of(DRUMS, cut(play(hidden, DRUMS), 0, 4, 0.4f)).withTempo(BPM));

    assertThat(result.best().settings()).isEqualTo(hidden);
    assertThat(result.best().match()).isGreaterThan(0.99);
    assertThat(result.rhythms().getFirst().agreement()).isGreaterThan(0.98);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "size=180 delay=310 feedback=55 mix=45",
        "division=1/16 shape=11 pitch=-12 size_mode=Gate gate=106 stretch=On retrigger=1/2",
        "division=1/16 pitch=-12 size_mode=Gate gate=106 stretch=On retrigger=1/2 align=On mix=60",
        "division=1/4 size_mode=Gate gate=80 glide=-65",
        "division=1/2 size_mode=Gate gate=100 shape=2 glide=-100",
      })
  void findsEchoesHalfTimeAndGlidesUnasked(String knobs) {
    Audio target = play(settings(knobs), DRUMS);

    Settings learned = learn(LearnRequest.of(DRUMS, target).withTempo(BPM)).best().settings();

    assertThat(residual(target, play(learned, DRUMS))).as("%s", learned).isLessThan(0.01);
    assertThat(learned.isOn(PATTERN)).as("%s", learned).isFalse();
  }

  @Test
  void aShortGateIsNoRatchet() {
    Audio input = read("loop_compus", 4);
    Settings hidden = withSteps(CHOP + " gate=80", "x g50 g50 x . g25 x g75 x . x g50 r2 x . x");

    LearnResult result = learn(LearnRequest.of(input, play(hidden, input)).withTempo(BPM));

    assertThat(result.best().settings()).isEqualTo(hidden);
  }

  @Test
  void readsALateTargetOfAHeldChordIntoTheFirstEmptySlot() {
    Settings base = Settings.DEFAULT.withPattern(0, steps("x ."));
    Audio target = cut(play(withSteps(CHOP, BAR), GUITAR), -0.037, 4, -0.5f);

    Settings learned =
        learn(LearnRequest.of(GUITAR, target).withTempo(BPM).withBase(base)).best().settings();

    assertThat(PATTERN.format(learned.get(PATTERN))).isEqualTo("B");
    assertThat(learned.patterns()).isEqualTo(base.patterns().with(1, steps(BAR)));
  }

  @Test
  void findsAndStoresTheTempoWhenGivenNone() {
    Audio loop = cut(DRUMS, 0, 2 * 240 / 140.0, 1);
    Settings hidden = withSteps(CHOP, BAR);

    LearnResult result = learn(LearnRequest.of(loop, Renderer.render(hidden, loop, 140)));

    assertThat(result.best().settings()).isEqualTo(hidden.with(TEMPO, 140));
    assertThat(result.statements()).anyMatch(it -> it.text().contains("140 BPM"));
  }

  @Test
  void theMatchIsThatOfThePresetOnTheSongsOwnClock() {
    Settings hidden = settings("timing=Free interval=200 size=100 shape=20");
    // Half an interval on, the target sounds just where the preset is silent.
    LearnRequest request =
        LearnRequest.of(GUITAR, play(hidden, GUITAR, 0.2))
            .withBase(hidden)
            .withFree(Set.of(SIZE, INTERVAL));

    LearnResult outOfStep = learn(request);
    LearnResult inStep = learn(request.withTempo(BPM).withSongPlaces(0.2, 0));

    assertThat(outOfStep.best().settings()).isEqualTo(hidden);
    assertThat(outOfStep.best().match()).isLessThan(0.1);
    assertThat(outOfStep.statements())
        .anyMatch(it -> it.kind() == Kind.OUT_OF_REACH && it.text().contains("clock"));
    assertThat(inStep.best().match()).isGreaterThan(0.99);
  }
}
