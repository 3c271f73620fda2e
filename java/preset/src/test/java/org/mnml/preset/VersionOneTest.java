package org.mnml.preset;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mnml.engine.Frozen;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.pattern.Pattern;
import org.mnml.engine.pattern.Step;
import org.mnml.preset.code.CodeText;
import org.mnml.preset.code.PackedJson;
import org.mnml.preset.json.JsonReader;
import org.mnml.sound.Audio;
import org.mnml.sound.Edits;
import org.mnml.sound.Origin;
import org.mnml.sound.Recipe;
import org.mnml.sound.SampleSpec;

/** What release 1.0 stored must open whole for ever. The fixtures are never written again. */
class VersionOneTest {
  private static final int PARAMETERS_IN_VERSION_ONE = 52;

  static final Audio SIXTEEN_BITS = new Audio(new float[][] {{0, 0.5f, -1, 1f / 32768}}, 44_100);
  static final Audio FLOATS = new Audio(new float[][] {{0.1f, 2, 1e-20f}, {-0.3f, 0, 1}}, 96_000);
  static final Audio TWENTY_FOUR_BITS = new Audio(new float[][] {{0.25f, -1f / 8_388_608}}, 48_000);
  static final Map<String, String> VIEW = Map.of("zoom", "1.25");

  static Path fixture(String name) {
    return Path.of("src/test/resources/version-1", name);
  }

  /** Every parameter off its default, every lane, every edit and every kind of recipe. */
  static Preset everything() {
    Settings settings = Settings.DEFAULT;
    for (Parameter p : Parameter.ALL.subList(0, PARAMETERS_IN_VERSION_ONE)) {
      double last = p.defaultValue() == p.max() ? p.min() : p.max();
      settings = settings.with(p, p.isContinuous() ? p.min() + (p.max() - p.min()) / 7 : last);
    }
    Pattern pattern =
        new Pattern(
            List.of(Step.PLAIN, Step.REST, new Step(62.5, -7.25, 3, true, 4, 80), Step.REST));
    Recipe tone = new Recipe.Fm(220, new Recipe.Gain(1.5, new Recipe.Sine(440, 1)));
    Recipe shape =
        new Recipe.Envelope(List.of(new Recipe.Point(0.01, 1, 0), new Recipe.Point(1, 0, 4)));
    Recipe hiss =
        new Recipe.Pan(
            -0.5,
            new Recipe.Shift(0.25, new Recipe.Reverse(new Recipe.Noise(Long.MIN_VALUE, 0.5))));
    Recipe note =
        new Recipe.Stop(
            0.5, new Recipe.Add(List.of(new Recipe.Multiply(List.of(tone, shape)), hiss)));
    Recipe phrase =
        new Recipe.Seq(List.of(new Recipe.Repeat(2, note), new Recipe.Constant(0, 0.5)));
    Recipe recipe =
        new Recipe.Fade(0.01, 0.2, new Recipe.Slice(0.1, 1, new Recipe.Resample(1.5, phrase)));
    return Preset.of(
            "Version Öne 粒", settings.withPattern(0, pattern).withPattern(3, pattern.rotate(1)))
        .withAuthor("MNML Granular")
        .withDescription("Every \"key\" of version 1.\nTwo lines.")
        .withTags(List.of("chop", "fixture"))
        .withSample(
            new SampleSpec(
                new Origin.Generated(recipe), new Edits(0.125, 0.875, true, true, 0.01, 0.25)));
  }

  @Test
  void thePresetOpens() {
    assertThat(PresetFile.read(fixture("preset.mnml")))
        .isEqualTo(new Loaded<>(everything(), List.of()));
  }

  @Test
  void theCodeOpens() throws IOException {
    assertThat(ShareCode.parse(Files.readString(fixture("code.txt"))))
        .isEqualTo(new Loaded<>(everything(), List.of()));
  }

  @Test
  void everyWordAndLetterOfACodeKeepsItsMeaning() throws IOException {
    assertThat(PackedJson.unpack(CodeText.read(Files.readString(fixture("words-code.txt")))))
        .isEqualTo(JsonReader.read(Files.readString(fixture("words.json"))));
  }

  @Test
  void theStateOpens() throws IOException {
    Loaded<PluginState> loaded = StateCodec.decode(Files.readAllBytes(fixture("state.bin")));
    Frozen frozen = loaded.value().frozen().orElseThrow();

    assertThat(loaded.warnings()).isEmpty();
    assertThat(loaded.value().preset())
        .isEqualTo(everything().withSample(SampleSpec.capture("Capture", SIXTEEN_BITS)));
    assertThat(loaded.value().view()).isEqualTo(VIEW);
    assertThat(frozen.audio().channels()).isDeepEqualTo(FLOATS.channels());
    assertThat(List.of(frozen.audio().sampleRate(), frozen.pointFrames(), frozen.gridFrames()))
        .containsExactly(96_000.0, 1.5, 2.0);
  }

  @Test
  void theStateWithACopiedFileOpens() throws IOException {
    Origin.File file = new Origin.File("/music/take.wav", "0123456789abcdef".repeat(4));
    assertThat(
            StateCodec.decode(Files.readAllBytes(fixture("state-file.bin")))
                .value()
                .preset()
                .sample())
        .contains(SampleSpec.of(new Origin.Embedded("take.wav", TWENTY_FOUR_BITS, file)));
  }

  @Test
  void theBankOpens(@TempDir Path home) {
    Loaded<List<Library.Added>> added = Bank.unpack(fixture("bank.zip"), Examples.libraryIn(home));

    assertThat(added.warnings()).isEmpty();
    assertThat(added.value()).hasSize(2);
    assertThat(added.value().getFirst().entry().preset()).isEqualTo(everything());
    assertThat(Examples.audioOf(added.value().getLast().entry().preset()).channels())
        .isDeepEqualTo(FLOATS.channels());
  }
}
