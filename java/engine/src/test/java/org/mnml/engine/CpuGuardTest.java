package org.mnml.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mnml.engine.Measure.part;
import static org.mnml.engine.Rig.RATE;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mnml.engine.guard.GuardScheduler;
import org.mnml.engine.kernel.Kernels;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.pattern.Step;

/** The guard on a simulated machine, whose clock charges a fixed time for each grain rendered. */
class CpuGuardTest {
  private static final int BLOCK = 128;
  private static final double BLOCK_NANOS = 1e9 * BLOCK / RATE;

  /** 500 grains cost twice the budget. */
  private double sharePerGrain = 2 * GuardScheduler.BUDGET / 500;

  private long clock;
  private long charge;
  private final GuardScheduler scheduler =
      new GuardScheduler(GuardScheduler.BUDGET, this::readClock);
  private final List<Granulator> engines = new ArrayList<>();
  private double lastShare;

  @BeforeAll
  static void warmUp() {
    Warmup.await();
  }

  /** A block reads the clock before and after, and its charge falls between the two. */
  private long readClock() {
    long before = clock;
    clock += charge;
    charge = 0;
    return before;
  }

  private Granulator cloud(int grains, String settings) {
    return add(
        Rig.settings(
            "timing=Free shape=100 spray=500 size=100 interval="
                + 100.0 / grains
                + " "
                + settings));
  }

  private Granulator add(Settings settings) {
    Granulator engine = new Granulator(RATE, scheduler);
    engine.load(settings);
    engine.scope().watch(true);
    engines.add(engine);
    return engine;
  }

  private static double kept(Granulator engine) {
    return engine.scope().latest().keptShare;
  }

  /** Plays all engines side by side, and returns the first one's output. */
  private float[] play(float[] in) {
    float[] out = new float[in.length];
    float[] unused = new float[in.length];
    for (int at = 0; at + BLOCK <= in.length; at += BLOCK) {
      long start = clock;
      for (Granulator engine : engines) {
        Scene scene = engine.scope().latest();
        charge += (long) (scene.grainCount * scene.keptShare * sharePerGrain * BLOCK_NANOS);
        engine.process(
            in,
            in,
            engine == engines.getFirst() ? out : unused,
            unused,
            at,
            BLOCK,
            Kernels.current());
      }
      lastShare = (clock - start) / BLOCK_NANOS;
      clock = Math.max(clock, start + (long) BLOCK_NANOS);
    }
    return out;
  }

  /** Loud low thumps with quiet hiss between them, which a choice of the loudest would lose. */
  private static float[] thumpsAndHiss(double seconds) {
    float[] noise = Signals.noise(seconds);
    return Signals.of(
        seconds,
        i ->
            i % 12_000 < 4000
                ? 0.4 * Math.sin(i * 0.02) * Math.sin(Math.PI * (i % 12_000) / 4000)
                : 0.1 * noise[i]);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "pitch=7 level_spread=100 jitter=100"})
  void twiceTheBudgetIsBroughtWithinItAndSoundsAlike(String settings) {
    float[] in = thumpsAndHiss(8);
    Granulator engine = cloud(500, settings);
    float[] guarded = part(play(in), 1, 8);
    assertThat(lastShare).isBetween(0.7 * GuardScheduler.BUDGET, 1.1 * GuardScheduler.BUDGET);
    assertThat(kept(engine)).isLessThan(0.55);
    engines.clear();
    cloud(500, settings + " cpu_guard=Off");
    float[] full = part(play(in), 1, 8);
    assertThat(lastShare).isGreaterThan(1.8 * GuardScheduler.BUDGET);
    assertThat(Measure.gainDb(guarded, full)).isCloseTo(0, within(1.0));
    double[] guardedSpectrum = Measure.spectrum(guarded);
    double[] fullSpectrum = Measure.spectrum(full);
    for (double hertz = 100; hertz < 16_000; hertz *= Math.cbrt(2)) {
      double ratio =
          Measure.band(guardedSpectrum, hertz, hertz * Math.cbrt(2))
              / Measure.band(fullSpectrum, hertz, hertz * Math.cbrt(2));
      assertThat(10 * Math.log10(ratio)).as("%.0f Hz", hertz).isCloseTo(0, within(2.0));
    }
    // Half the grains dropped at random, and the rest raised, would differ by as much as the whole.
    assertThat(Measure.gainDb(Measure.minus(guarded, full), full)).isLessThan(-4);
  }

  @Test
  void grainsThatAddInPhaseKeepTheirLevelAndDoNotClick() {
    float[] in = Signals.sine(220, 2);
    Granulator engine = cloud(500, "spray=0");
    float[] out = play(in);
    assertThat(kept(engine)).isLessThan(0.55);
    assertThat(Measure.gainDb(part(out, 1, 2), in)).isCloseTo(0, within(0.3));
    assertThat(Measure.sharpest(out)).isLessThan(0.001);
  }

  @Test
  void sixtyFourGrainsAreNeverTouched() {
    sharePerGrain = 0.1;
    float[] in = Signals.noise(0.8);
    cloud(64, "");
    float[] out = play(in);
    engines.clear();
    cloud(64, "cpu_guard=Off");
    assertThat(out).isEqualTo(play(in));
  }

  @Test
  void anOfflineRenderIsNeverTouched() {
    Granulator engine = cloud(500, "");
    play(Signals.noise(0.4));
    assertThat(kept(engine)).isLessThan(1);
    engine.setOffline(true);
    play(Signals.noise(0.4));
    assertThat(kept(engine)).isEqualTo(1);
  }

  @Test
  void oneStallDoesNotTripIt() {
    Granulator engine = cloud(200, "");
    play(Signals.noise(0.4));
    charge = 300_000_000;
    for (int block = 0; block < 100; block++) {
      play(Signals.noise((double) BLOCK / RATE));
      assertThat(kept(engine)).isEqualTo(1);
    }
  }

  @Test
  void oneInstanceReducesIfThatIsEnough() {
    Granulator small = cloud(70, "");
    Granulator large = cloud(200, "");
    play(Signals.noise(1));
    assertThat(kept(small)).isEqualTo(1);
    assertThat(kept(large)).isBetween(0.6, 0.95);
    assertThat(lastShare).isLessThan(GuardScheduler.BUDGET);
  }

  @Test
  void severalReduceIfTheyMustAndOneThatMayNotStillCounts() {
    Granulator first = cloud(180, "");
    Granulator second = cloud(180, "");
    Granulator exempt = cloud(90, "cpu_guard=Off");
    play(Signals.noise(1));
    assertThat(kept(first)).isLessThan(0.6);
    assertThat(kept(second)).isLessThan(0.6);
    assertThat(kept(exempt)).isEqualTo(1);
    assertThat(lastShare).isLessThan(GuardScheduler.BUDGET);
  }

  @Test
  void recoveryIsGradual() {
    Granulator engine = cloud(500, "");
    play(Signals.noise(0.5));
    sharePerGrain /= 10;
    play(Signals.noise(0.3));
    assertThat(kept(engine)).isBetween(0.5, 0.75);
    play(Signals.noise(1));
    assertThat(kept(engine)).isEqualTo(1);
  }

  @Test
  void quietGrainsGoFirst() {
    Settings settings =
        Rig.withSteps(
            "timing=Free division=1/64 shape=100 spray=500 size=250 interval=0.5",
            Step.PLAIN,
            Step.PLAIN.withLevel(5).withPitch(12));
    Granulator engine = add(settings.with(Parameter.SPRAY, 100));
    play(Signals.noise(1.5));
    Scene scene = engine.scope().latest();
    int quiet = 0;
    for (int mark = 0; mark < scene.markCount; mark++) {
      quiet += scene.markSemitones[mark] == 12 ? 1 : 0;
    }
    assertThat(scene.markCount).isGreaterThan(100);
    assertThat((double) quiet / scene.markCount).isLessThan(0.35);
  }
}
