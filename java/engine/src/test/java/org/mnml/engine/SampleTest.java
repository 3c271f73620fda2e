package org.mnml.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mnml.engine.Measure.part;
import static org.mnml.engine.Rig.EIGHTH;
import static org.mnml.engine.Rig.RATE;
import static org.mnml.engine.pattern.Step.PLAIN;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mnml.sound.Playable;

/** Source = Sample. */
class SampleTest {
  private static Rig rig(Settings settings, Playable sample) {
    Rig rig = Rig.of(settings);
    rig.engine.setSample(sample);
    return rig;
  }

  private static Rig onRamp(String settings) {
    return rig(
        Rig.settings("source=Sample shape=0 " + settings), Signals.sample(Signals.ramp(4), RATE));
  }

  private static double frameRead(float[] out, int at) {
    return out[at] / Signals.RAMP_STEP;
  }

  @ParameterizedTest
  @CsvSource({
    "position=25, 48000",
    "position=100, 186240",
    "position=25 stretch=On speed=50, 78000",
    "stretch=On speed=-100, 132000",
    "position=25 stretch=On speed=200 retrigger=1/2, 72000",
    "position=25 stretch=On freeze=On, 48000"
  })
  void positionAndSpeedPlaceTheReadPoint(String settings, double expected) {
    assertThat(frameRead(onRamp(settings).play(Signals.silence(1.5)), 5 * EIGHTH))
        .isCloseTo(expected, within(1.0));
  }

  @Test
  void theReadPointFollowsTheSong() {
    float[] out =
        onRamp("stretch=On speed=100")
            .song(frame -> Rig.playing(3 + frame / 24_000.0, 120))
            .play(Signals.silence(0.5));
    assertThat(frameRead(out, EIGHTH)).isCloseTo(84_000, within(1.0));
  }

  @Test
  void eachNoteTravelsFromPosition() {
    float[] out =
        onRamp("midi=Play timing=Free interval=200 position=50 stretch=On")
            .at(30_000, engine -> engine.noteOn(0, 60, 1))
            .play(Signals.silence(1));
    assertThat(frameRead(out, 30_000)).isCloseTo(96_000, within(1.0));
    assertThat(frameRead(out, 39_600)).isCloseTo(100_800, within(1.0));
  }

  @Test
  void slicesAndSprayReachBack() {
    float[] sliced =
        rig(
                Rig.withSteps("source=Sample shape=0 position=50", PLAIN.withSlice(2)),
                Signals.sample(Signals.ramp(4), RATE))
            .play(Signals.silence(0.1));
    assertThat(frameRead(sliced, 0)).isCloseTo(72_000, within(1.0));
    float[] sprayed = onRamp("position=50 spray=500").play(Signals.silence(0.5));
    assertThat(frameRead(sprayed, 0))
        .isBetween(72_000.0, 95_990.0)
        .isNotEqualTo(frameRead(sprayed, EIGHTH));
  }

  @ParameterizedTest
  @CsvSource({"8000, Standard", "44100, High", "192000, Standard", "768000, High"})
  void aSampleOfAnyRatePlaysAtItsOwnPitch(double rate, String quality) {
    Playable tone =
        Signals.sample(
            Signals.of(2 * rate / RATE, i -> 0.5 * Math.sin(2 * Math.PI * 440 * i / rate)), rate);
    float[] out =
        rig(Rig.settings("source=Sample size=250 pitch=24 position=10 quality=" + quality), tone)
            .play(Signals.silence(0.25));
    assertThat(Measure.frequency(out)).isCloseTo(1760, within(0.2));
    assertThat(Measure.sharpest(out)).isLessThan(0.035);
  }

  @Test
  void unfinishedPartsAreSkippedInRealTimeAndAwaitedOffline() {
    Settings settings = Rig.settings("source=Sample shape=0 stretch=On speed=100");
    Playable partial = Signals.sample(Signals.level(2), RATE, 26_000);
    assertThat(Measure.onsets(rig(settings, partial).play(Signals.silence(1))))
        .containsExactly(0, 12_000, 24_000, 36_000);
    assertThat(
            Measure.onsets(
                rig(settings, partial)
                    .at(0, engine -> engine.setOffline(false))
                    .play(Signals.silence(1))))
        .containsExactly(0, 12_000);
  }

  @Test
  void changingTheSampleDoesNotClickAndNoSampleIsSilent() {
    float[] out =
        rig(
                Rig.settings("source=Sample timing=Free shape=100"),
                Signals.sample(Signals.sine(220, 1), RATE))
            .at(10_001, engine -> engine.setSample(Signals.sample(Signals.sine(330, 1), RATE)))
            .at(30_001, engine -> engine.setSample(null))
            .play(Signals.level(1));
    assertThat(Measure.sharpest(out)).isLessThan(0.002);
    assertThat(Measure.peak(part(out, 0.5, 0.6))).isGreaterThan(0.05);
    assertThat(Measure.peak(part(out, 0.64, 1))).isZero();
  }
}
