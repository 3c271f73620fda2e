package org.mnml.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mnml.learn.Sounds.cut;
import static org.mnml.learn.Sounds.map;
import static org.mnml.learn.Sounds.read;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mnml.sound.Audio;

class TempoTest {
  private static final Audio AMEN = read("loop_amen_full", 10);
  private static final double AMEN_BAR = 240 / 140.0;

  /** A sixteenth at 126 BPM. */
  private static final int STEP_FRAMES = 5250;

  @ParameterizedTest
  @CsvSource({"1, 4", "2, 8", "3, 12", "4, 16"})
  void aLoopsLengthMakesItsTempoExact(int bars, int beats) {
    Tempo tempo = Tempo.of(cut(AMEN, 0, bars * AMEN_BAR, 1)).orElseThrow();

    assertThat(tempo.text()).isEqualTo("140 BPM");
    assertThat(tempo.loopBeats()).isEqualTo(beats);
  }

  @ParameterizedTest
  @CsvSource({"loop_industrial, 2", "loop_perc1, 4"})
  void aLoopTooShortToRepeatGoesByItsGrid(String name, int beats) {
    assertThat(Tempo.of(read(name, 10)).orElseThrow().loopBeats()).isEqualTo(beats);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 6})
  void threeBarsAreNotCountedAsTwo(int bars) {
    float[] hit = read("drum_cymbal_closed", 0.1).left();
    float[] loop = new float[bars * 16 * STEP_FRAMES];
    for (int step = 0; step < 16 * bars; step++) {
      if ("x.xx..x.xxx.x.x.".charAt(step % 16) == 'x') {
        System.arraycopy(hit, 0, loop, step * STEP_FRAMES, hit.length);
      }
    }

    Tempo tempo = Tempo.of(new Audio(new float[][] {loop}, 44_100)).orElseThrow();

    assertThat(tempo.loopBeats()).isEqualTo(4 * bars);
  }

  @Test
  void anExcerptCutAnywhereGoesByItsOnsets() {
    Tempo tempo = Tempo.of(cut(AMEN, 0.3, 3.4 * AMEN_BAR, 0.01f)).orElseThrow();

    assertThat(tempo.bpm()).isCloseTo(140, withinPercentage(1));
    assertThat(tempo.isLoop()).isFalse();
  }

  @Test
  void aLoopWithNoClearPulseGoesByALengthThatIsExact() {
    assertThat(Tempo.of(read("loop_perc2", 10)).orElseThrow().text()).isEqualTo("97 BPM");
  }

  @Test
  void dronesNoiseSilenceAndScrapsHaveNoPulse() {
    Random random = new Random(1);
    Audio noise =
        map(
            AMEN,
            channel -> {
              float[] hiss = new float[channel.length];
              for (int i = 0; i < hiss.length; i++) {
                hiss[i] = (float) random.nextGaussian();
              }
              return hiss;
            });

    assertThat(
            List.of(
                read("ambi_drone", 4),
                noise,
                cut(AMEN, 0, 4, 0),
                cut(AMEN, 0, 0.3, 1),
                cut(AMEN, 0, 0, 1)))
        .allSatisfy(audio -> assertThat(Tempo.of(audio)).isEmpty());
  }
}
