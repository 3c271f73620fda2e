package org.mnml.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mnml.engine.Measure.part;
import static org.mnml.engine.Rig.EIGHTH;
import static org.mnml.engine.Rig.RATE;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mnml.engine.param.Parameter;

/** One stream of plain grains: window, read head, clock and levels. */
class GrainTest {
  @ParameterizedTest
  @CsvSource({"60, Standard", "7.31, Standard", "0.5, Standard", "333.333, High"})
  void halfOverlappedHannGrainsGiveBackTheInput(double interval, String quality) {
    float[] in = Signals.noise(2);
    float[] out =
        Rig.of(
                "timing=Free shape=100 interval="
                    + interval
                    + " size="
                    + 2 * interval
                    + " quality="
                    + quality)
            .play(in);
    assertThat(Measure.decibels(Measure.peak(part(Measure.minus(out, in), 0.7, 2)) / 0.25))
        .isLessThan(-100);
  }

  @Test
  void theDefaultChopsEighthNotes() {
    float[] out = Rig.of("").play(Signals.level(2));
    assertThat(Measure.onsets(out))
        .containsExactly(1, 12001, 24001, 36001, 48001, 60001, 72001, 84001);
    assertThat(Measure.lengthFrom(out, 12001)).isEqualTo(5759);
    assertThat(out[EIGHTH + 144]).isCloseTo(0.25f, within(1e-5f));
    assertThat(out[EIGHTH + 2000]).isCloseTo(0.5f, within(1e-6f));
  }

  @Test
  void anOctaveUpKeepsTheDuration() {
    float[] out =
        Rig.of("timing=Free shape=100 interval=50 size=100 pitch=12")
            .play(Signals.join(Signals.sine(440, 1), Signals.silence(1)));
    assertThat(Measure.frequency(part(out, 0.2, 1))).isCloseTo(880, within(0.1));
    assertThat(Measure.rms(part(out, 0.95, 1))).isGreaterThan(0.3);
    assertThat(Measure.peak(part(out, 1.1, 2))).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {-36, -12, -0.01, 0.01, 7, 12, 19, 36})
  void aGrainStartsAsNearTheWriteHeadAsItCanAndNeverPassesIt(double pitch) {
    float[] out = Rig.of("shape=0 size=100 pitch=" + pitch).play(Signals.ramp(1.2));
    double rate = Math.pow(2, pitch / 12);
    assertThat(Signals.distanceBack(out, RATE))
        .isCloseTo(Math.max(0, (rate - 1) * 4800) + 2, within(0.05));
    assertThat((out[RATE + 4000] - out[RATE]) / Signals.RAMP_STEP / 4000)
        .isCloseTo(rate, within(1e-5));
    for (int frame = RATE; frame < RATE + 4800; frame++) {
      assertThat(Signals.distanceBack(out, frame)).isGreaterThan(1.9);
    }
  }

  @Test
  void fractionalIntervalsDoNotDrift() {
    int[] onsets =
        Measure.onsets(Rig.of("timing=Free shape=0 size=1 interval=3.01").play(Signals.level(10)));
    assertThat(onsets).hasSize(3323);
    for (int i = 0; i < onsets.length; i++) {
      assertThat(onsets[i] - i * 144.48).isBetween(-0.01, 1.0);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1000, 22_050.5, 44_100, 192_000, 768_000})
  void pitchAndTimingAreTheSameAtAnyRate(double rate) {
    float[] in = Signals.of(rate / RATE, i -> 0.5 + 0.25 * Math.sin(2 * Math.PI * 100 * i / rate));
    float[] out = Rig.of(Rig.settings("shape=0 size=200 pitch=7"), rate).play(in);
    int[] onsets = Measure.onsets(out);
    int last = onsets[onsets.length - 1];
    assertThat((double) last).isCloseTo(0.75 * rate, within(1.0));
    float[] grain = Signals.of(0.19 * rate / RATE, i -> out[last + i] - 0.5);
    assertThat(Measure.frequency(grain) * rate / RATE).isCloseTo(149.83, within(0.1));
  }

  @Test
  void theBufferHoldsTwentySecondsAt192Kilohertz() {
    float[] in = Signals.of(20.3 * 4, i -> i < 96_000 ? 0.5 : 0);
    float[] out =
        Rig.of(Rig.settings("stretch=On speed=0 shape=0"), 192_000).blocks(() -> 4096).play(in);
    assertThat(out[(int) (20.26 * 192_000)]).isEqualTo(0.5f, within(1e-5f));
  }

  @Test
  void anUnusableRateIsRefused() {
    assertThatThrownBy(() -> new Granulator(Double.NaN)).hasMessageContaining("sample rate of NaN");
  }

  @Test
  void valuesSetBeforeTheFirstBlockHoldFromItsFirstFrame() {
    float[] out = Rig.of("mix=25 output=-6 shape=0 size=1").play(Signals.level(0.1));
    double gain = Math.pow(10, -6 / 20.0);
    assertThat((double) out[0]).isCloseTo(0.5 * gain, within(1e-6));
    assertThat((double) out[100]).isCloseTo(0.375 * gain, within(1e-6));
  }

  @Test
  void aLevelChangeBeginsAtItsOwnFrameAndGlides() {
    float[] out = Rig.of("mix=0").at(1001, Parameter.OUTPUT, -20).play(Signals.level(0.1));
    assertThat(out[1000]).isEqualTo(0.5f);
    assertThat(out[1001]).isBetween(0.499f, 0.4999f);
    assertThat(out[2000]).isCloseTo(0.05f, within(1e-6f));
  }

  @Test
  void bypassFadesToTheInputItself() {
    float[] in = Signals.sine(220, 1);
    float[] out = Rig.of("pitch=5 shape=50 output=-12").at(15_000, Parameter.BYPASS, 1).play(in);
    assertThat(Measure.sharpest(part(out, 0.2, 1))).isLessThan(0.001);
    assertThat(part(out, 0.35, 1)).containsExactly(part(in, 0.35, 1), within(1e-12f));
  }

  @ParameterizedTest
  @ValueSource(floats = {Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, 1e-40f})
  void inputThatIsNoSoundCountsAsSilence(float bad) {
    String settings = "mix=50 feedback=80 delay=30 filter=Low pitch=3";
    float[] clean = Signals.noise(1);
    float[] dirty = clean.clone();
    Arrays.fill(clean, 1000, 3000, 0);
    Arrays.fill(dirty, 1000, 3000, bad);
    assertThat(Rig.of(settings).play(dirty)).isEqualTo(Rig.of(settings).play(clean));
  }

  @Test
  void absurdlyLoudInputIsSurvivedAndForgotten() {
    float[] in = Signals.sine(220, 4);
    Arrays.fill(in, 1000, 3000, 3e38f);
    float[] out =
        Rig.of("timing=Free mix=50 feedback=70 delay=30 filter=Low resonance=100 output=12")
            .at(4000, Parameter.FREEZE, 1)
            .at(RATE, Parameter.FREEZE, 0)
            .play(in);
    assertThat(Measure.peak(out)).isFinite();
    assertThat(Measure.peak(part(out, 3, 4))).isBetween(0.1, 4.0);
  }

  @Test
  void gateFollowsTheTempo() {
    float[] out = Rig.of("size_mode=Gate gate=25 shape=0").tempo(90).play(Signals.level(1));
    assertThat(Measure.lengthFrom(out, 16_000)).isEqualTo(4000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"division=1/8T swing=66", "division=1/4D", "division=1/16 swing=75"})
  void fullGatesTileWithoutGapOrOverlap(String grid) {
    float[] in = Signals.noise(3);
    float[] out = Rig.of("size_mode=Gate gate=100 shape=0 " + grid).tempo(133.3).play(in);
    assertThat(Measure.peak(Measure.minus(out, in))).isLessThan(1e-5);
  }

  @ParameterizedTest
  @CsvSource({"-100, 48", "-50, 1200", "0, 2400", "100, 4752"})
  void tiltMovesThePeak(double tilt, int expected) {
    float[] out = Rig.of("shape=100 size=100 tilt=" + tilt).play(Signals.level(0.2));
    int peak = 0;
    for (int i = 0; i < out.length; i++) {
      peak = out[i] > out[peak] ? i : peak;
    }
    assertThat(peak).isCloseTo(expected, within(4));
  }
}
