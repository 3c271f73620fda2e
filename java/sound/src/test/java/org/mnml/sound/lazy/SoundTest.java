package org.mnml.sound.lazy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mnml.sound.Signals.amplitude;
import static org.mnml.sound.Signals.differenceDb;
import static org.mnml.sound.Signals.middle;
import static org.mnml.sound.Signals.tones;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mnml.sound.Audio;
import org.mnml.sound.Resampling;
import org.mnml.sound.Signals.Ramp;

class SoundTest {
  private static final double RATE = 48_000;

  private final Sound four = new Sound(new Ramp(4));

  @Test
  void headersMoveAndScale() {
    assertThat(samples(four.shift(2).gain(2))).containsExactly(0, 0, 2, 4, 6, 8);
    assertThat(samples(four.slice(1, 3).slice(-1, 3))).containsExactly(0, 2, 3, 0);
    assertThat(samples(four.shift(1).reverse())).containsExactly(4, 3, 2, 1, 0);
    assertThat(samples(four.fade(2, 1))).containsExactly(0, 1, 3, 0);
  }

  @Test
  void seqStartsEachPartAtTheLogicalStop() {
    Sound overlapping = Sounds.seq(List.of(four.stopAt(2), four.gain(10).stopAt(5), four));
    assertThat(samples(overlapping)).containsExactly(1, 2, 13, 24, 30, 40, 0, 1, 2, 3, 4);
    assertThat(overlapping.stopFrames()).isEqualTo(11);
    Sound cut = Sounds.seq(List.of(overlapping.slice(1, 4).gain(2), four));
    assertThat(samples(cut)).containsExactly(4, 26, 48, 1, 2, 3, 4);
  }

  @Test
  void monoPartsPlayOnBothSidesOfAStereoOne() {
    Audio sum = Sounds.add(List.of(four, four.pan(-1))).toAudio();
    assertThat(sum.channels()).isDeepEqualTo(new float[][] {{2, 4, 6, 8}, {1, 2, 3, 4}});
    Audio product = Sounds.multiply(List.of(four.slice(0, 3), four.pan(0.5))).toAudio();
    assertThat(product.channels()).isDeepEqualTo(new float[][] {{0.5f, 2, 4.5f}, {1, 4, 9}});
  }

  @Test
  void aSurroundCentreReachesBothSidesAndALeftChannelOnlyOne() {
    Audio stereo = Sounds.of(tones(RATE, 4800, 100, 200, 300, 40, 500, 600)).downmix().toAudio();
    assertThat(amplitude(stereo.left(), 300, RATE))
        .isGreaterThan(0.1)
        .isCloseTo(amplitude(stereo.right(), 300, RATE), within(1e-6));
    assertThat(amplitude(stereo.left(), 500, RATE)).isGreaterThan(0.1);
    assertThat(amplitude(stereo.right(), 500, RATE)).isLessThan(1e-6);
  }

  @Test
  void aSineIsStillExactAnHourIn() {
    long hour = 3600 * 48_000L;
    float[] late = Sounds.sine(997, 2 * hour, RATE).gain(0.5).run(hour, 4800).channel(0);
    assertThat(differenceDb(late, tones(RATE, 4800, 997).left())).isLessThan(-130);
  }

  @Test
  void fmSidebandsFollowTheBesselFunctions() {
    float[] fm = samples(Sounds.fm(1000, Sounds.sine(100, 4800, RATE).gain(2)));
    assertThat(amplitude(fm, 1000, RATE)).isCloseTo(0.22389, within(1e-4));
    assertThat(amplitude(fm, 1100, RATE)).isCloseTo(0.57672, within(1e-4));
    assertThat(amplitude(fm, 800, RATE)).isCloseTo(0.35283, within(1e-4));
  }

  @Test
  void anEnvelopeMeetsItsCornersAlongItsCurves() {
    float[] levels =
        samples(Sounds.envelope(List.of(new Corner(4, 1, 0), new Corner(104, 0, 4)), RATE));
    assertThat(levels).hasSize(104).startsWith(0, 0.25f, 0.5f, 0.75f, 1);
    assertThat((double) levels[54]).isCloseTo(1 / (1 + Math.exp(2)), within(1e-6));
  }

  @Test
  void noiseIsUniformWhiteAndFollowsItsSeed() {
    float[] a = samples(Sounds.noise(1, 100_000, RATE));
    float[] b = samples(Sounds.noise(2, 100_000, RATE));
    assertThat(correlation(a, a, 0)).isCloseTo(1.0 / 3, within(0.005));
    assertThat(correlation(a, a, 1)).isCloseTo(0, within(0.005));
    assertThat(correlation(a, b, 0)).isCloseTo(0, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({"44100,48000,18000", "48000,44100,18000", "192000,8000,3300", "8000,96000,3300"})
  void resamplingKeepsPitchLevelAndTiming(int from, int to, double hz) {
    Audio converted = Resampling.to(tones(from, from / 5, hz), to);
    assertThat(converted.frames()).isEqualTo(to / 5);
    assertThat(differenceDb(middle(converted.left()), middle(tones(to, to / 5, hz).left())))
        .isLessThan(-90);
  }

  @Test
  void resamplingRemovesWhatWouldAlias() {
    float[] alias = middle(Resampling.to(tones(96_000, 9600, 22_100), 44_100).left());
    assertThat(differenceDb(alias, new float[alias.length])).isLessThan(-96);
  }

  @Test
  void aFrameNeverDependsOnTheRunItIsAskedIn() {
    Random random = new Random(7);
    for (int trial = 0; trial < 150; trial++) {
      Sound sound = anySound(random, 4);
      float[] whole = samples(sound);
      int from = random.nextInt(whole.length);
      int count = 1 + random.nextInt(whole.length - from);
      Block run = sound.run(from, count);
      float[] part = run.isSilent() ? new float[count] : run.channel(0);
      assertThat(differenceDb(part, Arrays.copyOfRange(whole, from, from + count)))
          .as("trial %s", trial)
          .isEqualTo(Double.NEGATIVE_INFINITY);
      float[][] streamed = new float[1][whole.length];
      try (SoundReader reader = sound.reader()) {
        reader.read(streamed, whole.length);
      }
      assertThat(differenceDb(streamed[0], whole)).isEqualTo(Double.NEGATIVE_INFINITY);
    }
  }

  private static Sound anySound(Random random, int depth) {
    if (depth == 0) {
      return Sounds.noise(random.nextLong(), 1 + random.nextInt(5000), RATE);
    }
    Sound a = anySound(random, depth - 1);
    return switch (random.nextInt(10)) {
      case 0 -> Sounds.add(List.of(a, anySound(random, depth - 1)));
      case 1 -> Sounds.multiply(List.of(a, anySound(random, depth - 1)));
      case 2 -> Sounds.seq(List.of(a.stopAt(random.nextInt(6000)), a, anySound(random, depth - 1)));
      case 3 -> Sounds.fm(440, a);
      case 4 -> a.shift(random.nextInt(3000));
      case 5 -> a.slice(random.nextInt(500), 500 + random.nextInt(5000));
      case 6 -> a.reverse();
      case 7 -> a.speed(0.5 + 2 * random.nextDouble());
      case 8 -> a.fade(random.nextInt(3000), random.nextInt(3000));
      default -> a.gain(random.nextGaussian());
    };
  }

  private static double correlation(float[] a, float[] b, int lag) {
    return IntStream.range(lag, a.length)
        .mapToDouble(i -> a[i] * b[i - lag])
        .average()
        .orElseThrow();
  }

  private static float[] samples(Sound sound) {
    return sound.toAudio().left();
  }
}
