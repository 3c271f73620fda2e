package org.mnml.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mnml.engine.Measure.part;
import static org.mnml.engine.Rig.EIGHTH;
import static org.mnml.engine.Rig.RATE;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mnml.engine.param.Parameter;
import org.mnml.sound.Audio;

class StretchAndFreezeTest {
  private static final String SMOOTH = "timing=Free shape=100 interval=53 size=106 ";

  @ParameterizedTest
  @CsvSource({"100, 0", "50, 12000", "0, 24000", "-100, 48000", "200, 0"})
  void theReadPointMovesAtSpeed(double speed, double lag) {
    float[] out =
        Rig.of("shape=0 speed=" + speed).at(RATE, Parameter.STRETCH, 1).play(Signals.ramp(2));
    assertThat(Signals.distanceBack(out, RATE + 24_000)).isCloseTo(lag, within(0.6));
  }

  @Test
  void halfTimeReturnsToNowAtEachBarLine() {
    double bar = 4 * 60.0 * RATE / 131;
    float[] out = Rig.of("shape=0 stretch=On retrigger=1_bar").tempo(131).play(Signals.ramp(8));
    int[] onsets = Measure.onsets(out);
    for (int step = 1; step < onsets.length; step++) {
      assertThat(Signals.distanceBack(out, onsets[step]))
          .isCloseTo(step % 8 * bar / 16, within(0.6));
    }
    assertThat(onsets).hasSize(35);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "speed=0",
        "speed=-200 pitch=-12 spray=3000",
        "speed=30 pitch=7 reverse=50 delay=4000"
      })
  void aStretchPastTheBuffersLengthNeverClicks(String settings) {
    float[] in =
        Signals.of(
            70 / 6.0, i -> 0.5 * Math.min(1, i / 800.0) * Math.sin(2 * Math.PI * 36.7 * i / 8000));
    float[] out = Rig.of(Rig.settings(SMOOTH + "stretch=On " + settings), 8000).play(in);
    assertThat(Measure.sharpest(out)).isLessThan(0.003);
    assertThat(Measure.rms(part(out, 60 / 6.0, 70 / 6.0))).isGreaterThan(0.05);
  }

  @Test
  void aFrozenChopRepeatsTheLastWholeStepOnTheGrid() {
    float[] in = Signals.noise(3);
    float[] out = Rig.of("shape=0").at(RATE + 8000, Parameter.FREEZE, 1).play(in);
    for (int step = 5; step < 12; step++) {
      assertThat(out[step * EIGHTH]).isCloseTo(in[RATE], within(1e-6f));
      assertThat(out[step * EIGHTH + 5759]).isCloseTo(in[RATE + 5759], within(1e-6f));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "spray=5000", "stretch=On", "stretch=On speed=-100", "pitch=-12 feedback=50"})
  void freezeHoldsForLongerThanTheBufferAndHearsNothingNew(String settings) {
    Rig rig = Rig.of(Rig.settings(SMOOTH + settings), 8000).at(RATE, Parameter.FREEZE, 1);
    rig.play(Signals.sine(1400, 1));
    float[] out = part(rig.play(Signals.sine(9000, 12)), 10, 12);
    assertThat(Measure.rms(out)).isGreaterThan(0.1);
    assertThat(Measure.shareDb(out, 8000, 10_000)).isLessThan(-50);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "pitch=7", "delay=300 feedback=40", "spray=600 reverse=50", "stretch=On"})
  void freezeGoesOnAndOffWithoutAClick(String settings) {
    Rig rig = Rig.of(SMOOTH + settings);
    int[] changes = {50_001, 70_777, 71_500, 72_100, 90_003, 96_000, 110_000, 110_020};
    for (int i = 0; i < changes.length; i++) {
      rig.at(changes[i], Parameter.FREEZE, 1 - i % 2);
    }
    assertThat(Measure.sharpest(part(rig.play(Signals.sine(220, 3.5)), 1, 3.5))).isLessThan(0.012);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", SMOOTH + "spray=400", SMOOTH + "stretch=On speed=20"})
  void aFrozenSoundSurvivesAResetAndASavedSong(String settings) {
    Rig recorded = Rig.of(settings).at(RATE + 8000, Parameter.FREEZE, 1);
    recorded.play(Signals.noise(2));
    Frozen frozen = recorded.engine.frozen().orElseThrow();
    assertThat(frozen.audio().left()).isEqualTo(part(Signals.noise(2), 0, 56_000.5 / RATE));
    recorded.engine.reset();
    float[] afterReset =
        recorded.song(frame -> Rig.playing(frame / 24_000.0 - 4, 120)).play(Signals.silence(1));
    Rig reopened = Rig.of(settings + " freeze=On");
    reopened.engine.restore(frozen);
    assertThat(reopened.engine.frozen()).containsSame(frozen);
    assertThat(reopened.play(Signals.silence(1))).isEqualTo(afterReset);
    assertThat(Measure.rms(afterReset)).isGreaterThan(0.05);
    assertThat(reopened.engine.frozen()).containsSame(frozen);
    reopened.engine.set(Parameter.FREEZE, 0);
    assertThat(reopened.engine.frozen()).isEmpty();
  }

  @Test
  void aFrozenSoundKeepsItsPitchAtAnotherRate() {
    Rig rig = Rig.of("size=250 freeze=On");
    rig.engine.restore(new Frozen(new Audio(new float[][] {Signals.sine(1000, 1)}, 24_000), 0, 0));
    assertThat(Measure.frequency(part(rig.play(Signals.silence(0.25)), 0, 0.25)))
        .isCloseTo(500, within(0.5));
  }

  @Test
  void aCaptureIsTheLastOfTheInput() {
    Rig rig = Rig.of("");
    float[] in = Signals.noise(1);
    rig.play(in);
    assertThat(rig.engine.capture(0.25).left()).isEqualTo(part(in, 0.75, 1));
    assertThat(rig.engine.capture(8).frames()).isEqualTo(RATE);
  }
}
