package org.mnml.cli.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.ShortMessage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.mnml.editor.Player;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.pattern.Pattern;
import org.mnml.engine.pattern.Step;
import org.mnml.plugin.Session;
import org.mnml.preset.Preset;
import org.mnml.sound.Audio;
import org.mnml.sound.AudioFiles;
import org.mnml.sound.lazy.Sounds;

@Timeout(120)
final class InstrumentTest {
  private static final Settings DRY = Settings.DEFAULT.with(Parameter.MIX, 0);
  private static final Settings PLAYED =
      Settings.DEFAULT.with(Parameter.MIDI, "Play").with(Parameter.TIMING, "Free");

  /** At 240 BPM. */
  private static final int BAR_FRAMES = 48_000;

  private final Session session = new Session();

  @TempDir Path folder;

  @AfterEach
  void close() {
    session.close();
  }

  @Test
  void theSecondBarOfAPatternPlaysOverALoopOfOne() throws InterruptedException {
    Settings secondBarOnly =
        Settings.DEFAULT
            .with(Parameter.DIVISION, "1 bar")
            .with(Parameter.PATTERN, "A")
            .withPattern(0, new Pattern(Arrays.asList(Step.REST, Step.PLAIN)));
    try (FakeDevices devices = start(secondBarOnly, oneBar())) {
      short[] heard = devices.listen(4 * BAR_FRAMES / Output.BLOCK_FRAMES);
      assertThat(IntStream.range(0, 4).mapToObj(bar -> heard[bar * BAR_FRAMES + 2000] > 8000))
          .containsExactly(false, true, false, true);
    }
  }

  @Test
  void aLoopThatIsALittleTooLongStaysOnTheGrid() {
    float[] samples = new float[BAR_FRAMES + 300];
    samples[0] = 1;
    float[] hourLater = new float[3];
    Cue.of(new Audio(new float[][] {samples}, 48_000), 240)
        .read(0, 3600L * BAR_FRAMES - 1, hourLater, 3);
    assertThat(hourLater).containsExactly(0, 1, 0);
  }

  @Test
  void keysOnTheScreenAndOnAMidiInputPlayAndNeverStick()
      throws InterruptedException, InvalidMidiDataException {
    try (FakeDevices devices = start(PLAYED, oneBar())) {
      Player player = devices.player;
      assertThat(sounds(devices)).isFalse();
      player.setKey(60, true);
      assertThat(sounds(devices)).isTrue();
      player.setKey(60, false);
      assertThat(sounds(devices)).isFalse();

      player.midiInputs().choose(Optional.of("Keys"));
      devices.keyboard.send(new ShortMessage(ShortMessage.CONTROL_CHANGE, 3, 64, 127), -1);
      devices.keyboard.send(new ShortMessage(ShortMessage.NOTE_ON, 3, 55, 90), -1);
      devices.keyboard.send(new ShortMessage(ShortMessage.TIMING_CLOCK), -1);
      assertThat(sounds(devices) && player.isKeyDown(55)).isTrue();
      player.midiInputs().choose(Optional.empty());
      assertThat(sounds(devices) || player.isKeyDown(55)).isFalse();

      // The audio thread stands still while nobody listens.
      IntStream.range(0, 2 * MidiQueue.CAPACITY).forEach(_ -> player.setKey(60, true));
      player.setKey(60, false);
      assertThat(sounds(devices)).isFalse();
      assertThatThrownBy(() -> player.midiInputs().choose(Optional.of("Pads")))
          .hasMessageContaining("Pads has gone");
    }
  }

  @Test
  void aLiveInputTakesTheLoopsPlaceAndIsNeverFarBehind() throws InterruptedException {
    try (FakeDevices devices = start(DRY, oneBar())) {
      devices.player.audioInputs().choose(Optional.of("Microphone"));
      devices.player.setPlaying(false);
      devices.listen(2);
      assertThat(devices.listen(400)).containsOnly(0);
      assertThat(devices.player.problem()).contains("Nothing is arriving from Microphone");

      devices.recordedFrames.set(4096);
      assertThat(nonZero(devices.listen(20))).isEqualTo(IntStream.rangeClosed(1, 4096).toArray());
      assertThat(devices.player.problem()).isEmpty();

      devices.recordedFrames.addAndGet(7000);
      assertThat(nonZero(devices.listen(20)))
          .hasSize(LiveInput.CUSHION_FRAMES)
          .endsWith(4096 + 7000);
    }
  }

  @Test
  void aNewLoopBringsItsTempoAndADroneLeavesIt() {
    try (FakeDevices devices = start(DRY, Loop.builtIn())) {
      Player player = devices.player;
      Path amen = Path.of("/usr/share/sonic-pi/samples/loop_amen_full.flac");
      assertThat(player.openInTempo(Optional.of(amen)).text())
          .isEqualTo("Looping loop_amen_full.flac at 140 BPM");
      Path drone = folder.resolve("drone.wav");
      AudioFiles.write(drone, Sounds.sine(220, 200_000, 48_000).toAudio());
      assertThat(player.openInTempo(Optional.of(drone)).text()).contains("no clear tempo");
      assertThat(player.tempoBpm()).isCloseTo(140, within(0.01));
    }
  }

  @Test
  void anExportHasTheChosenLengthAndItsWholeTail() {
    Path file = folder.resolve("export.wav");
    try (FakeDevices devices = start(Settings.DEFAULT.with(Parameter.DELAY, 700), oneBar())) {
      Player.Length natural = devices.player.naturalLength().orElseThrow();
      assertThat(natural.seconds()).isEqualTo(1);
      assertThat(natural.tailSeconds()).isBetween(0.7, 2.0);
      assertThat(
              devices
                  .player
                  .exportFor(file, new Player.Length(3, natural.tailSeconds()))
                  .isWarning())
          .isFalse();

      float[] left = AudioFiles.read(file).left();
      assertThat(left).hasSize((int) Math.round((3 + natural.tailSeconds()) * 48_000));
      assertThat(left[3 * BAR_FRAMES + 26_000]).isGreaterThan(0.4f);
      assertThat(left[left.length - 1]).isZero();

      session.load(Preset.of("Played", PLAYED));
      Player.Report silent = devices.player.exportFor(file, natural);
      assertThat(silent.isWarning()).isTrue();
      assertThat(silent.text()).contains("silent", "MIDI is Play");

      session.load(Preset.of("Half played", PLAYED.with(Parameter.MIX, 50)));
      Player.Report dry = devices.player.exportFor(file, new Player.Length(1, 0));
      assertThat(dry.isWarning()).isTrue();
      assertThat(dry.text()).contains("dry", "MIDI is Play");
    }
  }

  private FakeDevices start(Settings settings, Loop loop) {
    session.load(Preset.of("Test", settings));
    return new FakeDevices(session, loop, 240);
  }

  private Loop oneBar() {
    Path file = folder.resolve("bar.wav");
    AudioFiles.write(file, Sounds.constant(0.5, BAR_FRAMES, 48_000).toAudio());
    return Loop.of(Optional.of(file));
  }

  /** Whether there is sound once what went before has died away. */
  private static boolean sounds(FakeDevices devices) throws InterruptedException {
    devices.listen(60);
    return nonZero(devices.listen(20)).length > 0;
  }

  private static int[] nonZero(short[] samples) {
    return IntStream.range(0, samples.length)
        .map(i -> samples[i])
        .filter(sample -> sample != 0)
        .toArray();
  }
}
