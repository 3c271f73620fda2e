package org.mnml.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mnml.engine.Rig.RATE;
import static org.mnml.engine.Rig.playing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mnml.engine.param.Parameter;

/** Onsets against the host's grid, for hosts good and bad. */
class TransportTest {
  private static final String CLICKS = "shape=0 size=2 ";

  /** Also fails on a doubled grain, which would be twice as high. */
  private static void assertOnsets(float[] out, double[] expected) {
    int[] onsets = Measure.onsets(out);
    assertThat(onsets).hasSameSizeAs(expected);
    for (int i = 0; i < onsets.length; i++) {
      assertThat((double) onsets[i]).as("onset %d", i).isCloseTo(expected[i], within(1.0));
    }
    assertThat(Measure.peak(out)).isLessThan(0.501);
  }

  private static double[] grid(int count, DoubleUnaryOperator frameOfStep) {
    return IntStream.range(0, count).mapToDouble(i -> frameOfStep.applyAsDouble(i)).toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"floor", "ceil", "unsplit", "flagged"})
  void aLoopGivesOneDownbeatAPass(String habit) {
    double rate = 8000;
    double bar = 4 * 60 * rate / 120.1;
    Rig rig = Rig.of(Rig.settings(CLICKS + "division=1_bar"), rate);
    rig.song(
        frame -> {
          double passes = Math.floor((frame + (habit.equals("floor") ? 0.999 : 0)) / bar);
          Transport transport = playing((frame / bar - passes) * 4, 120.1);
          transport.loopStartBeats = habit.equals("flagged") ? 0 : Double.NaN;
          transport.loopEndBeats = habit.equals("flagged") ? 4 : Double.NaN;
          return transport;
        });
    for (int pass = 1; pass < 100 && (habit.equals("floor") || habit.equals("ceil")); pass++) {
      rig.at((int) (habit.equals("floor") ? pass * bar : Math.ceil(pass * bar)), engine -> {});
    }
    assertOnsets(rig.play(Signals.level(99.5 * bar / RATE)), grid(100, pass -> pass * bar));
  }

  @Test
  void aFlaggedLoopThatEndsBetweenStepsRestartsOnTime() {
    Rig rig =
        Rig.of(CLICKS + "division=1/4")
            .blocks(() -> 1111)
            .song(
                frame -> {
                  Transport transport = playing(frame / 24_000.0 % 1.25, 120);
                  transport.loopStartBeats = 0;
                  transport.loopEndBeats = 1.25;
                  return transport;
                });
    assertOnsets(rig.play(Signals.level(1.3)), new double[] {0, 24_000, 30_000, 54_000, 60_000});
  }

  @Test
  void aCountInIsOnTheGrid() {
    float[] out =
        Rig.of(CLICKS + "division=1/4D")
            .song(frame -> playing(frame / 24_000.0 - 4, 120))
            .play(Signals.level(3));
    assertOnsets(out, new double[] {0, 36_000, 72_000, 96_000, 132_000});
  }

  @Test
  void aTempoChangeInMidBarIsFollowed() {
    double slow = 60.0 * RATE / 93;
    Rig rig =
        Rig.of(CLICKS)
            .at(30_000, engine -> {})
            .song(
                frame ->
                    frame < 30_000
                        ? playing(frame / 24_000.0, 120)
                        : playing(1.25 + (frame - 30_000) / slow, 93));
    assertOnsets(
        rig.play(Signals.level(2)),
        grid(7, step -> step < 3 ? step * 12_000 : 30_000 + (step / 2 - 1.25) * slow));
  }

  @ParameterizedTest
  @CsvSource({"true, 16384", "false, 256"})
  void aTempoRampIsFollowed(boolean announced, int block) {
    double perFrame = 20.0 / RATE;
    Rig rig =
        Rig.of(CLICKS)
            .blocks(() -> block)
            .song(
                frame -> {
                  Transport transport =
                      playing(
                          frame * (100 + frame * perFrame / 2) / 60 / RATE, 100 + frame * perFrame);
                  transport.tempoStepBpm = announced ? perFrame : 0;
                  return transport;
                });
    float[] out = rig.play(Signals.level(3.9));
    int[] onsets = Measure.onsets(out);
    assertThat(onsets).hasSize(19);
    for (int step = 0; step < onsets.length; step++) {
      double exact = (Math.sqrt(100 * 100 + perFrame * step * 60 * RATE) - 100) / perFrame;
      assertThat(onsets[step] - exact).isBetween(-0.2, 1.2);
    }
  }

  @Test
  void skippedBeatsAreNotMadeUp() {
    Rig rig =
        Rig.of(CLICKS).song(frame -> playing(frame / 24_000.0 + (frame < 12_800 ? 0 : 1.3), 120));
    assertOnsets(rig.play(Signals.level(0.7)), new double[] {0, 12_000, 16_800, 28_800});
  }

  @ParameterizedTest
  @ValueSource(strings = {"right", "absent", "ardour"})
  void stepsRestartAtEachBarLineInAnyMeter(String barStart) {
    int[][] meters = {
      {4, 4}, {6, 8}, {7, 8}, {7, 8}, {5, 4}, {5, 4}, {5, 4}, {5, 4}, {5, 4}, {3, 4}
    };
    double[] lines = new double[meters.length + 1];
    List<Double> expected = new ArrayList<>();
    for (int bar = 0; bar < meters.length; bar++) {
      lines[bar + 1] = lines[bar] + 4.0 * meters[bar][0] / meters[bar][1];
      for (double beat = lines[bar]; beat < lines[bar + 1]; beat += 1.5) {
        expected.add(beat * 4000);
      }
    }
    Rig rig =
        Rig.of(Rig.settings(CLICKS + "division=1/4D"), 8000)
            .blocks(() -> 77)
            .song(
                frame -> {
                  int bar = 0;
                  while (frame / 4000.0 >= lines[bar + 1]) {
                    bar++;
                  }
                  Transport transport =
                      playing(frame / 4000.0, 120, meters[bar][0], meters[bar][1]);
                  transport.barStartBeats =
                      barStart.equals("right")
                          ? lines[bar]
                          : barStart.equals("ardour") ? 4 * (bar + 1) : Double.NaN;
                  return transport;
                });
    assertOnsets(
        rig.play(Signals.level(lines[meters.length] * 4000 / RATE)),
        expected.stream().mapToDouble(x -> x).toArray());
  }

  @Test
  void aPickupBarIsTakenFromTheHost() {
    Rig rig =
        Rig.of(CLICKS + "division=1_bar")
            .song(
                frame -> {
                  Transport transport = playing(2 + frame / 24_000.0, 120);
                  transport.barStartBeats = 1 + 4 * Math.floor((transport.positionBeats - 1) / 4);
                  return transport;
                });
    assertOnsets(rig.play(Signals.level(4)), new double[] {72_000, 168_000});
  }

  @Test
  void aPositionRoundedToFloatLosesAndDoublesNothing() {
    double beat = 60.0 * RATE / 127;
    Rig rig =
        Rig.of(CLICKS + "division=1/16")
            .blocks(() -> 64)
            .song(frame -> playing((float) (1269.9 + frame / beat), 127));
    int[] onsets = Measure.onsets(rig.play(Signals.level(10)));
    assertThat(onsets).hasSize(85);
    for (int step = 0; step < onsets.length; step++) {
      assertThat(onsets[step] - (0.1 + step / 4.0) * beat).isBetween(-0.1, 1.1);
    }
  }

  @Test
  void aPositionRoundedToTicksStillGivesTheTrueGrid() {
    double beat = 60.0 * RATE / 137;
    Rig rig = Rig.of(CLICKS).song(frame -> playing(Math.rint(frame / beat * 1920) / 1920, 137));
    assertOnsets(rig.play(Signals.level(5)), grid(23, step -> step * beat / 2));
  }

  @Test
  void aPositionCountedInTicksAndFloatsStillGivesTheTrueGrid() {
    double beat = 60.0 * RATE / 140;
    Rig rig =
        Rig.of(CLICKS).song(frame -> playing((float) Math.rint(frame / beat * 960) / 960f, 140));
    assertOnsets(rig.play(Signals.level(5)), grid(24, step -> step * beat / 2));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, Double.NaN, -5, Double.POSITIVE_INFINITY})
  void aStoppedOrSenselessTransportRunsOnAtTheLastTempo(double tempo) {
    Rig rig =
        Rig.of(CLICKS)
            .song(
                frame -> {
                  Transport transport =
                      playing(
                          frame < 20_000 ? frame / 32_000.0 : 7.77, frame < 20_000 ? 90 : tempo);
                  transport.playing = frame < 20_000;
                  return transport;
                });
    assertOnsets(rig.play(Signals.level(2)), grid(6, step -> step * 16_000));
  }

  @Test
  void withNoTransportTheTempoIs120() {
    assertOnsets(
        Rig.of(CLICKS).song(frame -> null).play(Signals.level(1)), grid(4, step -> step * 12_000));
  }

  @Test
  void swingDelaysEverySecondStep() {
    float[] out = Rig.of(CLICKS + "swing=62.5").play(Signals.level(1));
    assertOnsets(out, new double[] {0, 15_000, 24_000, 39_000});
  }

  @Test
  void swingThatMovesLosesAndDoublesNothing() {
    float[] out =
        Rig.of(CLICKS + "swing=62 lfo1_target=Swing lfo1_depth=100 lfo1_rate=13 lfo1_shape=Square")
            .play(Signals.level(8));
    assertThat(Measure.onsets(out)).hasSize(32);
  }

  @Test
  void aNewDivisionStartsOnItsOwnGrid() {
    float[] out =
        Rig.of(CLICKS + "division=1/4")
            .at(25_000, Parameter.DIVISION, Parameter.DIVISION.parse("1/8T"))
            .play(Signals.level(1));
    assertOnsets(out, new double[] {0, 24_000, 32_000, 40_000});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "timing=Free spray=80 jitter=50 lfo1_depth=20 lfo1_rate=0.7",
        "timing=Free pitch=5 size=300 feedback=20 env_depth=-40"
      })
  void aSecondBounceIsTheSameEvenWithoutAReset(String settings) {
    float[] in = Signals.noise(1);
    Rig rig = Rig.of(settings);
    float[] first = rig.play(in);
    rig.song(frame -> null).play(Signals.silence(4.0371));
    int start = RATE + Signals.silence(4.0371).length;
    rig.engine.transport(new Transport());
    float[] second = rig.song(frame -> playing((frame - start) / 24_000.0, 120)).play(in);
    assertThat(Measure.peak(Measure.minus(first, second))).isLessThan(1e-6);
  }

  @Test
  void aLoopLeavesNoBumpInAnEvenStream() {
    float[] in = Signals.noise(2);
    float[] out =
        Rig.of("timing=Free shape=100 interval=70 size=140")
            .song(frame -> playing(frame / 24_000.0 % 1, 120))
            .play(in);
    assertThat(Measure.peak(Measure.part(Measure.minus(out, in), 0.2, 2))).isLessThan(1e-5);
  }
}
