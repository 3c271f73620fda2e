package org.mnml.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mnml.engine.Rig.EIGHTH;
import static org.mnml.engine.pattern.Step.PLAIN;
import static org.mnml.engine.pattern.Step.REST;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.pattern.Pattern;
import org.mnml.engine.pattern.Step;

class PatternPlaybackTest {
  /** Each step's level is its number in percent. */
  private static Step[] numbered(int length) {
    return IntStream.rangeClosed(1, length).mapToObj(PLAIN::withLevel).toArray(Step[]::new);
  }

  private static int[] levels(float[] out) {
    return Arrays.stream(Measure.onsets(out)).map(onset -> Math.round(out[onset] * 200)).toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "3, 4, 4, 0, 1231231212",
    "3, 7, 8, 0, 1231231123",
    "9, 3, 4, 0, 12345678912312",
    "9, 3, 4, 3, 78912312",
    "3, 4, 4, -2, 23121"
  })
  void thePlaceInThePatternFollowsFromTheSong(
      int length, int numerator, int denominator, double start, String expected) {
    float[] out =
        Rig.of(Rig.withSteps("shape=0", numbered(length)))
            .song(frame -> Rig.playing(start + frame / 24_000.0, 120, numerator, denominator))
            .play(Signals.level(expected.length() / 4.0));
    assertThat(levels(out)).isEqualTo(expected.chars().map(digit -> digit - '0').toArray());
  }

  @Test
  void aRestIsSilent() {
    assertThat(Measure.onsets(Rig.of(Rig.withSteps("shape=0", PLAIN, REST)).play(Signals.level(1))))
        .containsExactly(0, 24_000);
  }

  @Test
  void aStepsPitchAddsToPitch() {
    float[] out =
        Rig.of(Rig.withSteps("pitch=2", PLAIN, PLAIN.withPitch(-12), PLAIN.withPitch(5)))
            .play(Signals.sine(1000, 1));
    assertThat(Measure.grainPitches(out, 1000, EIGHTH, 5760))
        .containsExactly(new double[] {-10, 7, 2}, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"50, 12000, 36000", "66.666666667, 16000, 40000"})
  void slicesRepeatAnEarlierStep(double swing, int second, int fourth) {
    float[] in = Signals.noise(1);
    float[] out =
        Rig.of(
                Rig.withSteps(
                    "shape=0 swing=" + swing,
                    PLAIN,
                    PLAIN.withSlice(1),
                    PLAIN.withSlice(2),
                    PLAIN.withSlice(2)))
            .play(in);
    assertThat(out[second + 7]).isCloseTo(in[7], within(1e-6f));
    assertThat(out[24_007]).isCloseTo(in[7], within(1e-6f));
    assertThat(out[fourth + 7]).isCloseTo(in[second + 7], within(1e-6f));
  }

  @Test
  void aReversedSlicePlaysThatAudioBackwards() {
    float[] in = Signals.noise(0.5);
    float[] out =
        Rig.of(Rig.withSteps("shape=0 size=100", PLAIN, PLAIN.withSlice(1).withReverse(true)))
            .play(in);
    for (int i = 0; i < 4800; i += 97) {
      assertThat(out[EIGHTH + i]).isCloseTo(in[4800 - i], within(1e-6f));
    }
  }

  @Test
  void aRatchetStrikesTheStepsStartAgain() {
    float[] in = Signals.noise(0.5);
    float[] out = Rig.of(Rig.withSteps("shape=0", PLAIN, PLAIN.withRatchet(3))).play(in);
    assertThat(Measure.onsets(out)).containsExactly(0, 12_000, 16_000, 20_000);
    assertThat(out[20_050]).isCloseTo(in[12_050], within(1e-6f));
    assertThat(Measure.lengthFrom(out, 16_000)).isEqualTo(1920);
  }

  @Test
  void chanceIsFairAndAgreesAfterAJump() {
    Settings settings = Rig.withSteps("shape=0 size=2 division=1/128", PLAIN.withChance(30));
    float[] whole = Rig.of(settings).play(Signals.level(16));
    assertThat(Measure.onsets(whole).length / 1024.0).isCloseTo(0.3, within(0.04));
    float[] late =
        Rig.of(settings)
            .song(frame -> Rig.playing(28 + frame / 24_000.0, 120))
            .play(Signals.level(2));
    assertThat(late).isEqualTo(Measure.part(whole, 14, 16));
  }

  @Test
  void aChangeOfSlotWaitsForTheNextStep() {
    Settings settings =
        Rig.withSteps("shape=0", PLAIN.withLevel(1).withRatchet(2))
            .withPattern(1, new Pattern(List.of(PLAIN.withLevel(2))));
    assertThat(levels(Rig.of(settings).at(3000, Parameter.PATTERN, 2).play(Signals.level(0.5))))
        .containsExactly(1, 1, 2);
  }

  @Test
  void thePatternGatesAFreeStream() {
    float[] out =
        Rig.of(Rig.withSteps("timing=Free interval=100 size=10 shape=0", PLAIN, REST))
            .play(Signals.level(1));
    assertThat(Measure.onsets(out)).containsExactly(0, 4800, 9600, 24_000, 28_800, 33_600);
  }
}
