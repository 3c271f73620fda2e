package org.mnml.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mnml.engine.Rig.RATE;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mnml.engine.param.Parameter;

class IdleTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "delay=700 spray=300",
        "pitch=24 reverse=50 size=300",
        "timing=Free delay=100 feedback=60",
        "filter=Low cutoff=40 resonance=100",
        "stretch=On",
        "lfo1_target=Delay lfo1_depth=100 lfo1_rate=0.4"
      })
  void idleComesOnlyAfterTheLastSoundAndWithinTheTail(String settings) {
    Rig rig = Rig.of(Rig.settings(settings), 8000);
    rig.play(Signals.noise(0.2));
    assertThat(rig.engine.isIdle()).isFalse();
    long tail = rig.engine.tailFrames();
    float[] block = new float[64];
    for (long waited = 0; !rig.engine.isIdle(); waited += block.length) {
      rig.play(block);
      assertThat(waited).isLessThan(tail + block.length);
    }
    assertThat(Measure.peak(rig.play(Signals.silence(1)))).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"freeze=On", "source=Sample"})
  void whatSoundsWithoutInputNeverIdles(String settings) {
    Rig rig = Rig.of(settings);
    rig.play(Signals.silence(1));
    assertThat(rig.engine.isIdle()).isFalse();
    assertThat(rig.engine.tailFrames()).isEqualTo(Long.MAX_VALUE);
  }

  @Test
  void wakingIsOnTheGridAndReadsNothingFromBeforeTheSleep() {
    Rig rig = Rig.of("shape=0");
    rig.play(Signals.join(Signals.level(1), Signals.silence(0.3)));
    assertThat(rig.engine.isIdle()).isTrue();
    rig.song(frame -> Rig.playing(40.25 + (frame - 1.3 * RATE) / 24_000, 120));
    rig.engine.set(Parameter.SPRAY, 0);
    assertThat(Measure.onsets(rig.play(Signals.level(0.5)))).containsExactly(6000, 18_000);
    rig.engine.set(Parameter.DELAY, 1500);
    assertThat(Measure.peak(rig.play(Signals.level(0.5)))).isZero();
  }

  @Test
  void aFreeStreamWakesAsIfItHadNeverSlept() {
    String settings = "timing=Free shape=100 size=200 pitch_spread=3";
    float[] in = Signals.noise(0.5);
    float[] awake = Rig.of(settings).play(Signals.join(Signals.silence(2), in));
    float[] woken = Rig.of(settings).song(frame -> Rig.playing(4 + frame / 24_000.0, 120)).play(in);
    assertThat(Measure.peak(Measure.minus(woken, Measure.part(awake, 2, 2.5)))).isLessThan(1e-5);
  }

  @Test
  void aResetForgetsTheRecording() {
    Rig rig = Rig.of("timing=Free delay=200 spray=200");
    rig.play(Signals.noise(1));
    rig.engine.reset();
    assertThat(Measure.peak(rig.play(Signals.silence(0.5)))).isZero();
  }
}
