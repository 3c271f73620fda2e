package org.mnml.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mnml.engine.Measure.part;
import static org.mnml.engine.Rig.RATE;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mnml.engine.kernel.Kernels;
import org.mnml.engine.param.Parameter;

class CloudTest {
  private static final String SEPARATE = "timing=Free interval=10 size=2 shape=0 ";

  private static DoubleSummaryStatistics eachGrain(IntToDoubleFunction measure) {
    return IntStream.range(100, 500)
        .map(grain -> grain * 480)
        .mapToDouble(measure)
        .summaryStatistics();
  }

  private static void assertEvenlySpread(DoubleSummaryStatistics found, double from, double to) {
    double tolerance = (to - from) * 0.04;
    assertThat(found.getMin()).isCloseTo(from, within(tolerance));
    assertThat(found.getMax()).isCloseTo(to, within(tolerance));
    assertThat(found.getAverage()).isCloseTo((from + to) / 2, within(tolerance));
  }

  private static Rig dense(String settings) {
    Warmup.await();
    return Rig.of("timing=Free " + settings).kernel(Kernels.current()).blocks(() -> 256);
  }

  @ParameterizedTest
  @CsvSource({
    "2, spray=500 shape=100",
    "2, spray=500 shape=0 jitter=100",
    "16, spray=500 pitch=7 pan_spread=100 level_spread=100",
    "256, spray=500 shape=100 reverse=50 chance=50",
    "256, spray=2",
    "4096, spray=500 shape=100",
    "4096, spray=20"
  })
  void aSprayedCloudOfNoiseKeepsItsLevel(int grains, String settings) {
    float[] in = Signals.noise(2);
    float[] out = dense("size=410 interval=" + 410.0 / grains + " " + settings).play(in);
    assertThat(Measure.gainDb(part(out, 1, 2), in)).isCloseTo(0, within(2.0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "spray=1",
        "spray=5",
        "pitch=0.05",
        "reverse=10",
        "pitch_spread=12 scale=Octaves",
        "jitter=100 chance=50"
      })
  void grainsThatAddInPhaseDoNotBoom(String settings) {
    float[] in = Signals.sine(55, 2);
    float[] out = dense("size=256 interval=1 shape=100 " + settings).play(in);
    assertThat(Measure.gainDb(part(out, 1, 2), in)).isBetween(-4.0, 2.0);
  }

  @Test
  void aToneOnTheCombOfADenseStreamIsHeldToTheCeiling() {
    float[] out =
        dense("size=500 interval=2 shape=100")
            .at(RATE, Parameter.FREEZE, 1)
            .play(Signals.sine(500, 2));
    assertThat(Measure.peak(out)).isCloseTo(2, within(1e-3));
  }

  @Test
  void pastTheLimitOnsetsThinEvenlyAndNoGrainIsCut() {
    Rig rig = dense("size=1000 interval=0.1 shape=0");
    rig.engine.scope().watch(true);
    float[] out = rig.play(Signals.level(1.5));
    assertThat(rig.engine.scope().latest().grainCount).isBetween(4090, 4096);
    for (int frame = 0; frame < out.length; frame += 100) {
      assertThat((double) out[frame])
          .isCloseTo(0.5 * Math.min(1, (double) frame / RATE), within(0.002));
    }
  }

  @Test
  void fullJitterIsAsIrregularAsRainAtTheSameRate() {
    int[] onsets =
        Measure.onsets(
            Rig.of("timing=Free interval=50 size=1 shape=0 jitter=100").play(Signals.level(40)));
    double[] gaps =
        IntStream.range(1, onsets.length).mapToDouble(i -> onsets[i] - onsets[i - 1]).toArray();
    double mean = Arrays.stream(gaps).average().orElseThrow();
    assertThat(mean).isCloseTo(2400, within(75.0));
    assertThat(
            Math.sqrt(
                Arrays.stream(gaps)
                    .map(gap -> Math.pow(gap / mean - 1, 2))
                    .average()
                    .orElseThrow()))
        .isBetween(0.8, 1.05);
  }

  @Test
  void sprayScattersBehindDelay() {
    float[] out = Rig.of(SEPARATE + "delay=100 spray=200").play(Signals.ramp(5));
    assertEvenlySpread(eachGrain(onset -> Signals.distanceBack(out, onset)), 4800, 14_400);
  }

  @Test
  void sizeSpreadsFromHalfToDouble() {
    float[] out = Rig.of(SEPARATE + "size_spread=100").play(Signals.level(5));
    assertEvenlySpread(
        eachGrain(onset -> Math.log(Measure.lengthFrom(out, onset) / 96.0) / Math.log(2)), -1, 1);
  }

  @Test
  void levelSpreadsDownwards() {
    float[] out = Rig.of(SEPARATE + "level_spread=60").play(Signals.level(5));
    assertEvenlySpread(eachGrain(onset -> out[onset]), 0.2, 0.5);
  }

  @Test
  void panSpreadsAtConstantPowerButNotInMono() {
    float[] in = Signals.level(5);
    float[][] out = Rig.of(SEPARATE + "pan_spread=100").play(in, in);
    assertEvenlySpread(eachGrain(onset -> out[0][onset] * out[0][onset]), 0, 0.5);
    DoubleSummaryStatistics power = eachGrain(onset -> Math.hypot(out[0][onset], out[1][onset]));
    assertThat(power.getMax() - power.getMin()).isLessThan(1e-5);
    float[] mono =
        Rig.of(SEPARATE + "pan_spread=100").at(0, engine -> engine.setMono(true)).play(in);
    assertThat(eachGrain(onset -> mono[onset]).getMin()).isCloseTo(0.5, within(1e-5));
  }

  @Test
  void reverseAndChanceAreProbabilities() {
    float[] turned = Rig.of(SEPARATE + "reverse=25").play(Signals.ramp(5));
    assertThat(eachGrain(onset -> turned[onset + 50] < turned[onset] ? 1 : 0).getAverage())
        .isCloseTo(0.25, within(0.05));
    float[] thinned = Rig.of(SEPARATE + "chance=70").play(Signals.level(5));
    assertThat(eachGrain(onset -> thinned[onset] > 0 ? 1 : 0).getAverage())
        .isCloseTo(0.7, within(0.05));
  }

  @Test
  void pitchSpreadsBothWaysAndAScaleQuantisesIt() {
    String settings = "timing=Free interval=50 size=40 pitch=1 pitch_spread=12";
    float[] in = Signals.sine(2000, 15);
    assertEvenlySpread(
        Arrays.stream(Measure.grainPitches(Rig.of(settings).play(in), 2000, 2400, 1920))
            .summaryStatistics(),
        -11,
        13);
    double[] chord =
        Measure.grainPitches(Rig.of(settings + " scale=Minor_Chord").play(in), 2000, 2400, 1920);
    assertThat(
            Arrays.stream(chord)
                .mapToLong(pitch -> Math.round(pitch * 10))
                .distinct()
                .sorted()
                .toArray())
        .containsExactly(-120, -90, -50, 0, 30, 70, 120);
  }

  @Test
  void randomChoicesFollowFromSeedAndSongPosition() {
    String settings = SEPARATE + "level_spread=100 size_spread=50 chance=80 seed=";
    float[] whole = Rig.of(settings + 5).play(Signals.level(2));
    float[] late =
        Rig.of(settings + 5)
            .song(frame -> Rig.playing(2 + frame / 24_000.0, 120))
            .play(Signals.level(1));
    assertThat(late).isEqualTo(part(whole, 1, 2));
    assertThat(Measure.rms(Measure.minus(Rig.of(settings + 6).play(Signals.level(2)), whole)))
        .isGreaterThan(0.05);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"size_mode=Gate gate=90", "timing=Free interval=200 size_mode=Gate gate=90"})
  void onsetsThatJitterHeldBackDoNotClickUnderNewSettings(String next) {
    Rig rig =
        Rig.of("timing=Free interval=2 size=60 shape=100 jitter=100")
            .at(24_001, engine -> engine.load(Rig.settings(next)));
    assertThat(Measure.sharpest(part(rig.play(Signals.sine(113, 1)), 0.2, 1))).isLessThan(0.001);
  }
}
