package org.mnml.cli.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import javax.sound.sampled.SourceDataLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.mnml.engine.Renderer;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.plugin.Session;
import org.mnml.preset.Preset;
import org.mnml.sound.Audio;
import org.mnml.sound.AudioFiles;
import org.mnml.sound.DemoLoop;

@Timeout(60)
final class LoopPlayerTest {
  private static final Settings SOUND = Settings.DEFAULT.with(Parameter.PITCH, -5);

  @TempDir Path folder;

  @Test
  void theSpeakersGetWhatARenderGivesUntilTheyAreUnplugged() throws InterruptedException {
    ByteBuffer heard =
        ByteBuffer.allocate(4 * 200 * Output.BLOCK_FRAMES).order(ByteOrder.LITTLE_ENDIAN);
    CountDownLatch unplugged = new CountDownLatch(1);
    try (Session session = session();
        LoopPlayer player =
            new LoopPlayer(
                session,
                Optional.empty(),
                120,
                new Output(lineInto(heard, unplugged), Optional.empty()))) {
      unplugged.await();
      assertThat(player.problem()).get().asString().contains("has gone");
    }
    Audio expected = Renderer.render(SOUND, DemoLoop.audio(Output.SAMPLE_RATE), 120);
    ShortBuffer samples = heard.flip().asShortBuffer();
    float worst = 0;
    for (int frame = 0; samples.hasRemaining(); frame++) {
      worst = Math.max(worst, Math.abs(samples.get() / 32768f - expected.left()[frame]));
      worst = Math.max(worst, Math.abs(samples.get() / 32768f - expected.right()[frame]));
    }
    assertThat(worst).isLessThan(1 / 32768f);
  }

  @Test
  void withNoDeviceAFileIsExportedAtItsOwnRateButNeverOverItself() {
    Path input = folder.resolve("in.wav");
    Audio loop = DemoLoop.audio(22_050);
    AudioFiles.write(input, loop);
    try (Session session = session();
        LoopPlayer player = new LoopPlayer(session, Optional.of(input), 97, Output.silent())) {
      player.export(folder.resolve("out.wav"));
      assertThatThrownBy(() -> player.export(folder.resolve("./in.wav")))
          .hasMessageContaining("the loop itself");
    }
    assertThat(AudioFiles.read(folder.resolve("out.wav")).left())
        .isEqualTo(Renderer.render(SOUND, loop, 97).left());
    assertThat(AudioFiles.read(input).left()).isEqualTo(loop.left());
  }

  @Test
  void theBuiltInLoopFillsItsBarsAtAnyTempo() {
    Loop loop = Loop.builtIn();
    for (double bpm : new double[] {20, 93.7, 174, 400}) {
      assertThat(loop.at(bpm).playable().seconds())
          .isCloseTo(DemoLoop.BARS * 240 / bpm, within(1e-4));
    }
  }

  private static Session session() {
    Session session = new Session();
    session.load(Preset.of("Test", SOUND));
    return session;
  }

  /** A device that takes audio until the buffer is full, and is closed for taking no more. */
  private static SourceDataLine lineInto(ByteBuffer buffer, CountDownLatch closed) {
    return (SourceDataLine)
        Proxy.newProxyInstance(
            LoopPlayerTest.class.getClassLoader(),
            new Class<?>[] {SourceDataLine.class},
            (proxy, method, arguments) -> {
              if (method.getName().equals("close")) {
                closed.countDown();
                return null;
              }
              int taken = Math.min(buffer.remaining(), (int) arguments[2]);
              buffer.put((byte[]) arguments[0], 0, taken);
              return taken;
            });
  }
}
