package org.mnml.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.mnml.engine.Warmup;
import org.mnml.engine.param.Parameter;
import org.mnml.sound.Audio;

class HostedAudioTest {
  private final FakeShim shim = new FakeShim();

  @AfterEach
  void close() {
    shim.close();
  }

  @Test
  void aValueSetBeforeActivationHoldsFromTheFirstFrame() {
    shim.set(Parameter.MIX, 0);
    shim.set(Parameter.OUTPUT, -20);
    shim.hosted.activate(FakeShim.RATE);
    assertThat(shim.play(0.002, 1)).isCloseTo(0.1f, within(0.001f));
  }

  @Test
  void anEventActsAtItsOwnFrame() {
    shim.set(Parameter.MIX, 0);
    shim.hosted.activate(FakeShim.RATE);
    shim.play(0.1, 1);
    shim.begin(1);
    shim.writer.event(70, Layout.VALUE, Parameter.OUTPUT.id(), 0);
    shim.hosted.process();
    assertThat(shim.output(69)).isEqualTo(shim.memory.getFloat(Layout.INPUT + 69 * Float.BYTES));
    assertThat(Math.abs(shim.output(71)))
        .isLessThan(Math.abs(shim.memory.getFloat(Layout.INPUT + 71 * Float.BYTES)));
  }

  @Test
  void modulationMovesTheSoundAndNotTheValue() {
    shim.set(Parameter.MIX, 0);
    shim.memory.putDouble(Layout.at(Layout.MODULATION, Parameter.OUTPUT), -20.0 / 72);
    shim.hosted.activate(FakeShim.RATE);
    shim.play(0.2, 1);
    assertThat(shim.play(0.01, 1)).isCloseTo(0.1f, within(0.001f));
    assertThat(shim.session.settings().get(Parameter.OUTPUT)).isZero();
  }

  @Test
  void goesIdleAfterItsTailAndNeverWhileFrozen() {
    shim.hosted.activate(FakeShim.RATE);
    shim.play(0.3, 1);
    assertThat(shim.hosted.process()).isFalse();
    shim.play(shim.memory.getInt(Layout.TAIL_FRAMES) / FakeShim.RATE + 0.1, 0);
    assertThat(shim.hosted.process()).isTrue();

    shim.play(0.5, 1);
    shim.set(Parameter.FREEZE, 1);
    shim.play(0.1, 0);
    assertThat(shim.memory.getInt(Layout.TAIL_FRAMES)).isEqualTo(Integer.MAX_VALUE);
  }

  @Test
  void theLearnerHearsTheInputAndTheSidechain() {
    shim.hosted.activate(FakeShim.RATE);
    SessionTrack track = new SessionTrack(shim.session);
    shim.play(0.1, 1);
    assertThat(track.sidechain(1)).isEmpty();

    shim.session.learning();
    shim.play(0.5, 1);
    Audio input = track.input(0.25);
    Audio sidechain = track.sidechain(0.25).orElseThrow();
    assertThat(sidechain.frames()).isEqualTo(12_000);
    assertThat(sidechain.left()[11_990]).isNotZero().isEqualTo(-input.left()[input.frames() - 10]);
    assertThat(track.tempoBpm()).isEqualTo(120);
  }

  @Test
  void theAudioThreadAllocatesNothingFromItsFirstBlock() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Random random = new Random(1);
    Warmup.await();
    shim.hosted.activate(FakeShim.RATE);
    shim.session.learning();
    long allocated = 0;
    for (int block = 0; block < 3000; block++) {
      Parameter parameter = Parameter.ALL.get(random.nextInt(Parameter.ALL.size()));
      // Short of the densest clouds, which would only make the test slow.
      double plain = parameter.fromNormal(0.3 + 0.7 * random.nextDouble());
      shim.begin(0.5f);
      switch (block % 3) {
        case 0 -> shim.session.edit(parameter, plain);
        case 1 ->
            shim.writer.event(
                5, Layout.VALUE, parameter.id(), HostUnits.fromPlain(parameter, plain));
        default ->
            shim.writer.event(5, Layout.MODULATE, Parameter.SIZE.id(), random.nextDouble() / 4);
      }
      shim.writer.event(9, random.nextInt(Layout.NOTE_ON, Layout.BEND + 1), 60, random.nextInt(2));
      long before = threads.getCurrentThreadAllocatedBytes();
      shim.hosted.process();
      allocated += threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(allocated).isZero();
  }
}
