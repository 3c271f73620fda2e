package org.mnml.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.learn.LiveOptions;
import org.mnml.preset.PluginState;
import org.mnml.preset.Preset;
import org.mnml.preset.PresetFile;
import org.mnml.preset.StateCodec;
import org.mnml.sound.DemoLoop;
import org.mnml.sound.Origin;
import org.mnml.sound.SampleSpec;

class HostedStateTest {
  private static final Preset SAMPLER =
      Preset.of("Sampler", Settings.DEFAULT.with(Parameter.SOURCE, "Sample"));

  private final FakeShim first = new FakeShim();
  private final FakeShim second = new FakeShim();

  @AfterEach
  void close() {
    first.close();
    second.close();
  }

  @Test
  void everyStateComesBackByteForByte() {
    for (Parameter parameter : Parameter.ALL) {
      first.set(parameter, parameter.fromNormal(0.37));
    }
    LiveOptions options =
        LiveOptions.DEFAULT
            .withFile(Path.of("/a b.wav"))
            .withLocks(Set.of(Parameter.PITCH, Parameter.MIX));
    first.session.setZoom(1.25);
    first.session.learning().setOptions(options);
    byte[] state = first.hosted.save();

    assertThat(second.hosted.load(state)).isNull();
    assertThat(second.session.settings()).isEqualTo(first.session.settings());
    assertThat(second.session.zoom()).isEqualTo(1.25);
    assertThat(second.session.learning().options()).isEqualTo(options);
    assertThat(second.hosted.save()).isEqualTo(state);
    assertThat(second.memory.getInt(Layout.HAS_EDITS)).isZero();
  }

  @Test
  void aCutStateIsRefusedAndTheSoundKept() {
    byte[] state = second.hosted.save();
    first.set(Parameter.PITCH, 7);
    assertThat(first.hosted.load(Arrays.copyOf(state, state.length / 2))).isNotEmpty();
    assertThat(first.session.settings().get(Parameter.PITCH)).isEqualTo(7);
  }

  @Test
  void aFrozenSoundSurvivesSavingAndANewRate() {
    first.hosted.activate(FakeShim.RATE);
    first.play(1, 0.5f);
    first.set(Parameter.FREEZE, 1);
    first.play(0.1, 0);
    byte[] state = first.hosted.save();

    assertThat(second.hosted.load(state)).isNull();
    assertThat(second.hosted.save()).isEqualTo(state);
    second.hosted.activate(44_100);
    second.hosted.activate(FakeShim.RATE);
    assertThat(second.hosted.save()).isEqualTo(state);
    assertThat(second.play(1, 0)).isGreaterThan(0.4f);
  }

  @Test
  void aSampleSoundsInTheFirstBlocksAfterLoading() {
    first.hosted.activate(FakeShim.RATE);
    first.hosted.load(StateCodec.encode(PluginState.of(SAMPLER.withSample(DemoLoop.SPEC))));
    assertThat(first.play(0.05, 0)).isGreaterThan(0.05f);
  }

  @Test
  void aMissingSampleIsNamedAndItsReferenceKept() {
    SampleSpec missing = SampleSpec.of(new Origin.File("/nowhere/take.wav", "0".repeat(64)));
    byte[] state = StateCodec.encode(PluginState.of(SAMPLER.withSample(missing)));
    assertThat(first.hosted.load(state)).isNull();
    assertThat(first.session.problem().orElseThrow()).contains("take.wav");
    assertThat(first.hosted.save()).isEqualTo(state);
  }

  @Test
  void aHostsPresetLeavesBypassAlone(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("up.mnml");
    PresetFile.write(file, Preset.of("Up", Settings.DEFAULT.with(Parameter.PITCH, 12)));
    first.set(Parameter.BYPASS, 1);
    assertThat(first.hosted.loadPreset(file.toString().getBytes(UTF_8))).isNull();
    assertThat(first.session.settings())
        .isEqualTo(Settings.DEFAULT.with(Parameter.PITCH, 12).with(Parameter.BYPASS, 1));

    Files.delete(file);
    assertThat(first.hosted.loadPreset(file.toString().getBytes(UTF_8)))
        .asString(UTF_8)
        .contains("up.mnml");
  }

  @Test
  void aClosedInstanceLeavesTheShimsMemoryAlone() {
    first.close();
    byte[] before = new byte[Layout.BYTES];
    byte[] after = new byte[Layout.BYTES];
    first.memory.get(0, before);
    first.session.load(SAMPLER);
    first.memory.get(0, after);
    assertThat(after).isEqualTo(before);
    assertThat(first.session.settings()).isEqualTo(SAMPLER.settings());
  }
}
