package org.mnml.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.pattern.Step;

/** What other threads see of a playing engine. */
class ScopeTest {
  @Test
  void aSceneDescribesTheSongAndItsGrains() {
    Rig rig =
        Rig.of(Rig.withSteps("pitch=-12 delay=100", Step.PLAIN, Step.PLAIN, Step.PLAIN))
            .blocks(() -> 480);
    rig.play(Signals.ramp(0.5));
    assertThat(rig.engine.scope().latest().serial).isZero();
    rig.engine.scope().watch(true);
    rig.play(Signals.ramp(0.05));
    Scene scene = rig.engine.scope().latest();
    assertThat(scene.headFrame).isEqualTo(26_400);
    assertThat(scene.readFrame).isEqualTo(21_600);
    assertThat(scene.beats).isCloseTo(1.1, within(1e-9));
    assertThat(scene.patternStep).isEqualTo(2);
    assertThat(scene.markCount).isEqualTo(1);
    assertThat(scene.markFrame[0]).isEqualTo(24_000 - 4800 + 1200);
    assertThat(scene.markSemitones[0]).isEqualTo(-12);
    float[] frames = new float[2];
    rig.engine.scope().read(26_399, 2, frames, new float[2]);
    assertThat(frames).containsExactly((float) (2399 * Signals.RAMP_STEP), 0);
  }

  /** Runs the audio on another thread, and checks over and over until it ends. */
  private static int checksDuring(Runnable audio, BooleanSupplier check) {
    CompletableFuture<Void> playing = CompletableFuture.runAsync(audio);
    int telling = 0;
    do {
      telling += check.getAsBoolean() ? 1 : 0;
    } while (!playing.isDone());
    playing.join();
    return telling + (check.getAsBoolean() ? 1 : 0);
  }

  @Test
  void scenesAreNeverTornOrOutOfOrderUnderStress() {
    Rig rig = Rig.of(Rig.settings(""), 1000).blocks(() -> 5);
    Scope scope = rig.engine.scope();
    scope.watch(true);
    long[] last = {0};
    int seen =
        checksDuring(
            () -> rig.play(Signals.level(20)),
            () -> {
              Scene scene = scope.latest();
              long serial = scene.serial;
              assertThat(serial).isGreaterThanOrEqualTo(last[0]);
              assertThat(scene.headFrame).isEqualTo(5 * serial);
              assertThat(Math.round(scene.beats * 100)).isEqualTo(serial);
              assertThat(scene.serial).isEqualTo(serial);
              last[0] = serial;
              return serial > 0;
            });
    assertThat(seen).isPositive();
    assertThat(last[0]).isEqualTo(192_000);
  }

  @Test
  void aFrozenSoundIsNeverTornUnderStress() {
    Rig rig = Rig.of(Rig.settings("chance=0"), 1000).blocks(() -> 50);
    for (int frame = 100; frame < 400_000; frame += 100) {
      rig.at(frame, Parameter.FREEZE, frame / 100 % 2);
    }
    int seen =
        checksDuring(
            () -> rig.play(Signals.level(400_000.0 / Rig.RATE)),
            () ->
                rig.engine
                    .frozen()
                    .map(
                        frozen -> {
                          assertThat(frozen.audio().frames()).isPositive();
                          assertThat(frozen.audio().left()[frozen.audio().frames() - 1])
                              .isEqualTo(0.5f);
                          return true;
                        })
                    .orElse(false));
    assertThat(seen).isPositive();
  }
}
