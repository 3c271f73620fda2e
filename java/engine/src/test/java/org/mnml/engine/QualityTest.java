package org.mnml.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mnml.engine.Rig.RATE;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Band-limited reading, at 44.1 kHz, where there is least room above 16 kHz. */
class QualityTest {
  private static final double CD = 44_100;
  private static final double SINE_RMS = 0.5 / Math.sqrt(2);

  /** The middle of one grain. Frequencies measured in it must be scaled by CD / RATE. */
  private static float[] shifted(double hertz, double pitch, String quality) {
    float[] out =
        Rig.of(
                Rig.settings("shape=0 size=50 division=1/4 pitch=" + pitch + " quality=" + quality),
                CD)
            .play(Signals.sine(hertz * RATE / CD, 0.51));
    return Arrays.copyOfRange(out, 22_050, 22_050 + 2200);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 2, 2.1, 7, 12, 19, 24, 36})
  void aToneShiftedPastNyquistVanishes(double pitch) {
    double lowest = CD / 2 / Math.pow(2, pitch / 12);
    for (double share : new double[] {0.001, 0.02, 0.1, 0.5, 0.95}) {
      float[] out = shifted(lowest + share * (CD / 2 - lowest), pitch, "High");
      assertThat(Measure.decibels(Measure.rms(out) / SINE_RMS)).isLessThan(-70);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.5, -5, -12, -24, -36})
  void shiftingDownLeavesNoImages(double pitch) {
    double rate = Math.pow(2, pitch / 12);
    for (double hertz : new double[] {1000, 9000, 16_000, 19_000}) {
      double tone = hertz * rate * RATE / CD;
      double[] spectrum = Measure.spectrum(shifted(hertz, pitch, "High"));
      double others =
          Measure.band(spectrum, 0, Math.max(0, tone - 120))
              + Measure.band(spectrum, tone + 120, RATE);
      assertThat(10 * Math.log10(others / Measure.band(spectrum, 0, RATE))).isLessThan(-70);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-24, -1, 0.1, 2.05, 7, 12.1, 36})
  void theResponseIsFlatTo16Kilohertz(double pitch) {
    for (double hertz : new double[] {2000, 8000, 16_000}) {
      float[] out = shifted(hertz / Math.max(1, Math.pow(2, pitch / 12)), pitch, "High");
      assertThat(Measure.decibels(Measure.rms(out) / SINE_RMS)).isCloseTo(0, within(0.5));
    }
  }

  @Test
  void standardIsCleanInTheMiddleAndAliasesAtTheTop() {
    assertThat(Measure.shareDb(shifted(1000, 7, "Standard"), 2000, RATE)).isLessThan(-85);
    assertThat(Measure.decibels(Measure.rms(shifted(16_000, 7, "Standard")) / SINE_RMS))
        .isGreaterThan(-6);
  }
}
