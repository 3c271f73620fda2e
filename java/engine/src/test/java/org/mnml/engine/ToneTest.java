package org.mnml.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mnml.engine.Measure.part;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mnml.engine.param.Parameter;

/** The filter and the feedback loop. */
class ToneTest {
  private static final String CLEAR = "timing=Free shape=100 interval=20 size=40 ";

  /** A short smooth 1 kHz blip, 50 ms in. */
  private static float[] blip(double seconds) {
    return Signals.of(
        seconds,
        i ->
            0.5
                * Math.exp(-Math.pow((i - 2400) / 60.0, 2))
                * Math.cos(2 * Math.PI * (i - 2400) / 48));
  }

  @ParameterizedTest
  @CsvSource({
    "Low, 0, 100, 0",
    "Low, 0, 1000, -3",
    "Low, 0, 4000, -24.4",
    "High, 0, 250, -24.1",
    "High, 0, 10000, 0",
    "Band, 100, 1000, 0",
    "Band, 100, 2000, -23.6",
    "Low, 100, 1000, 20"
  })
  void theFilterHasTwoPolesAtCutoff(
      String type, double resonance, double hertz, double expectedDb) {
    float[] in = Signals.of(0.5, i -> 0.05 * Math.sin(2 * Math.PI * hertz * i / Rig.RATE));
    float[] out = Rig.of(CLEAR + "filter=" + type + " resonance=" + resonance).play(in);
    assertThat(Measure.gainDb(part(out, 0.25, 0.5), in)).isCloseTo(expectedDb, within(0.2));
  }

  @Test
  void changingTheFiltersTypeDoesNotClick() {
    Rig rig = Rig.of(CLEAR + "cutoff=300");
    int[] types = {1, 3, 2, 0, 3, 0};
    for (int i = 0; i < types.length; i++) {
      rig.at(5003 * (i + 1), Parameter.FILTER, types[i]);
    }
    assertThat(Measure.sharpest(rig.play(Signals.sine(220, 1)))).isLessThan(0.002);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 33, 16_384})
  void echoesComeExactlyEveryDelayAtAnyBlockSize(int block) {
    float[] out = Rig.of(CLEAR + "delay=100 feedback=50").blocks(() -> block).play(blip(0.6));
    for (int repeat = 1; repeat <= 5; repeat++) {
      assertThat((double) out[2400 + 4800 * repeat])
          .isCloseTo(Math.pow(0.5, repeat), within(0.003));
    }
  }

  @Test
  void withNoDelayTheLoopIsOneLap() {
    float[] out = Rig.of(CLEAR + "feedback=50").play(Signals.of(0.1, i -> i == 2400 ? 0.5 : 0));
    assertThat((double) out[2400 + 128]).isCloseTo(0.25, within(0.001));
    assertThat((double) out[2400 + 256]).isCloseTo(0.125, within(0.001));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "filter=Low resonance=100", "filter=Band", "quality=High pitch=0.01"})
  void nothingGrowsOverAHundredRepeats(String settings) {
    float[] out = Rig.of(CLEAR + "delay=50 feedback=100 " + settings).play(blip(5.2));
    float[] first = part(out, 0.075, 0.125);
    float[] last = part(out, 5.075, 5.125);
    assertThat(Measure.peak(last)).isBetween(0.01, 1.05 * Measure.peak(first));
    assertThat(Measure.sharpest(last)).isLessThan(1.2 * Measure.sharpest(first));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "delay=20", "pitch=12 spray=100"})
  void fullFeedbackStaysBoundedAndBuildsNoOffset(String settings) {
    float[] noise = Signals.noise(6);
    float[] out =
        part(
            Rig.of(CLEAR + "feedback=100 " + settings).play(Signals.of(6, i -> noise[i] + 0.1)),
            4,
            6);
    assertThat(Measure.peak(out)).isBetween(0.4, 1.9);
    assertThat(IntStream.range(0, out.length).mapToDouble(i -> out[i]).average().orElseThrow())
        .isCloseTo(0.1, within(0.03));
  }

  @Test
  void openingAndClosingTheLoopUnderPitchedGrainsDoesNotClick() {
    Rig rig =
        Rig.of("timing=Free shape=5 interval=90 size=400 pitch=1")
            .at(50_000, Parameter.DELAY, 10)
            .at(50_000, Parameter.FEEDBACK, 50)
            .at(100_000, Parameter.DELAY, 0);
    float[] in =
        Signals.of(
            3, i -> 0.3 * Math.min(1, i / 9600.0) * Math.sin(2 * Math.PI * 113 * i / Rig.RATE));
    assertThat(Measure.sharpest(rig.play(in))).isLessThan(0.001);
  }
}
