package org.mnml.preset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mnml.sound.Audio;
import org.mnml.sound.SampleSpec;

class PresetFileTest {
  private final Audio audio = Examples.noise(1, 2, 500);

  @TempDir Path folder;

  @Test
  void aSaveThatFailsHalfwayLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = folder.resolve("a.mnml");
    PresetFile.write(file, Preset.DEFAULT);
    AtomicFile.Content diskFills =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };

    assertThatThrownBy(() -> AtomicFile.replace(file, diskFills)).isInstanceOf(IOException.class);
    assertThat(PresetFile.read(file).value()).isEqualTo(Preset.DEFAULT);
    assertThat(Examples.filesUnder(folder)).containsExactly(file);
  }

  @Test
  void savingThroughALinkKeepsTheLink() throws IOException {
    Path real = Files.writeString(folder.resolve("real.mnml"), "");
    Path link = Files.createSymbolicLink(folder.resolve("link.mnml"), real);
    PresetFile.write(link, Preset.DEFAULT);

    assertThat(link).isSymbolicLink();
    assertThat(PresetFile.read(real).value()).isEqualTo(Preset.DEFAULT);
  }

  @Test
  void aFolderOfPresetsHoldsNoPrivatePathAndMovesAsOne() throws IOException {
    Path original = folder.resolve("secret client/take.wav");
    Path here = Files.createDirectory(folder.resolve("here"));
    PresetFile.write(here.resolve("a.mnml"), Examples.playing("A", Examples.file(original, audio)));
    Files.delete(original);
    Path moved = Files.move(here, folder.resolve("there")).resolve("a.mnml");

    assertThat(Files.readString(moved))
        .contains("take.wav")
        .doesNotContain("secret", folder.toString());
    assertThat(Examples.audioOf(PresetFile.read(moved).value()).channels())
        .isDeepEqualTo(audio.channels());
  }

  @Test
  void aCaptureIsSavedBesideThePresetOnce() throws IOException {
    Preset preset = Examples.playing("Held", SampleSpec.capture("../Capture", audio));
    PresetFile.write(folder.resolve("a.mnml"), preset);
    PresetFile.write(folder.resolve("a.mnml"), preset);

    assertThat(Examples.filesUnder(folder)).hasSize(2);
    assertThat(Examples.audioOf(PresetFile.read(folder.resolve("a.mnml")).value()).channels())
        .isDeepEqualTo(audio.channels());
  }

  @Test
  void aMissingSampleIsNamedAndSurvivesTheNextSave() throws IOException {
    Path original = folder.resolve("drive/take.wav");
    Preset preset = Examples.playing("A", Examples.file(original, audio));
    Files.delete(original);
    Path file = Files.createDirectory(folder.resolve("presets")).resolve("a.mnml");
    PresetFile.write(file, preset);
    Loaded<Preset> loaded = PresetFile.read(file);

    assertThat(loaded.value()).isEqualTo(preset);
    assertThat(loaded.warnings()).singleElement().asString().contains(original.toString());
  }

  @Test
  void failuresNameTheFileAndTheCause() {
    assertThatThrownBy(() -> PresetFile.read(folder.resolve("gone.mnml")))
        .hasMessageContainingAll("gone.mnml", "no such file");
    assertThatThrownBy(() -> PresetFile.write(folder.resolve("no/a.mnml"), Preset.DEFAULT))
        .hasMessageContainingAll("no/a.mnml", "no such folder");
    assertThatThrownBy(() -> PresetFile.read(Path.of("/dev/zero")))
        .hasMessageContaining("at most 1 MiB");
  }
}
