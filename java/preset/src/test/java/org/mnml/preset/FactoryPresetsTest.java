package org.mnml.preset;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mnml.engine.param.Parameter;
import org.mnml.sound.Audio;
import org.mnml.sound.AudioFiles;
import org.mnml.sound.DemoLoop;

class FactoryPresetsTest {
  private static final List<Preset> ALL = Library.factory();
  private static final List<String> KINDS =
      List.of("chop", "stutter", "half-time", "pitch", "freeze", "cloud", "playable");

  @Test
  void eachFileIsCleanDescribedAndInTheLibrary() {
    List<Path> files = PresetFile.under(Path.of("../../presets"));
    assertThat(files).hasSizeGreaterThanOrEqualTo(48).hasSameSizeAs(ALL);
    for (Path file : files) {
      Loaded<Preset> loaded = PresetFile.read(file);
      Preset preset = loaded.value();
      assertThat(loaded.warnings()).isEmpty();
      assertThat(file).hasFileName(preset.name() + PresetFile.ENDING);
      assertThat(preset.description()).endsWith(".");
      assertThat(preset.tags().getFirst()).isIn(KINDS);
      assertThat(preset.settings().isOn(Parameter.FREEZE))
          .as("a frozen empty buffer is silent")
          .isFalse();
      assertThat(ALL).contains(preset);
    }
    assertThat(ALL).map(preset -> preset.tags().getFirst()).containsAll(KINDS);
  }

  @Test
  void everyCodeIsExactAndMostAreUnder200Characters() {
    assertThat(ALL)
        .allMatch(preset -> ShareCode.parse(ShareCode.encode(preset)).value().equals(preset));
    assertThat(ALL)
        .filteredOn(preset -> ShareCode.encode(preset).length() < 200)
        .hasSizeGreaterThan(ALL.size() * 3 / 4);
  }

  /**
   * Repeating or reordering a steady drone changes little, so drums are what tells presets apart.
   */
  @ParameterizedTest
  @CsvSource({"loop_amen_full, 140, 1.5", "loop_drone_g_97, 97, 0.3"})
  void eachIsAudibleUnclippedAndUnlikeTheOthers(String loop, double bpm, double leastDistanceDb) {
    Audio input =
        Measure.withPeak(
            AudioFiles.read(Path.of("/usr/share/sonic-pi/samples", loop + ".flac")), -12);
    Audition audition = new Audition(input, bpm);
    List<double[]> pictures = new ArrayList<>();
    for (Preset preset : ALL) {
      Audio output = audition.play(preset);
      double levelDb = Measure.levelDb(output);
      assertThat(Measure.peakDb(output)).as("peak of %s", preset.name()).isBetween(-24.0, -1.0);
      if (preset.sample().isPresent()) {
        assertThat(levelDb).as("level of %s", preset.name()).isBetween(-32.0, -18.0);
      } else {
        assertThat(levelDb - Measure.levelDb(input))
            .as("gain of %s", preset.name())
            .isBetween(-9.0, 4.0);
      }
      double[] picture = Measure.picture(output);
      for (int i = 0; i < pictures.size(); i++) {
        assertThat(Measure.distanceDb(picture, pictures.get(i)))
            .as("%s against %s", preset.name(), ALL.get(i).name())
            .isGreaterThan(leastDistanceDb);
      }
      pictures.add(picture);
    }
  }

  @ParameterizedTest
  @CsvSource({"Two Bar Fill", "Shimmer", "Bell Rain"})
  void aStateSharedToAnotherHomeAndBackSoundsTheSame(
      String name, @TempDir Path mine, @TempDir Path theirs) {
    Preset factory = Examples.libraryIn(mine).resolve(name).value();
    Preset original =
        factory
            .withName("Mine")
            .withSettings(
                factory.settings().with(Parameter.MIX, 200.0 / 3).with(Parameter.SEED, 41));
    byte[] song = StateCodec.encode(PluginState.of(original));

    Library friend = Examples.libraryIn(theirs);
    friend.add(friend.resolve(ShareCode.encode(StateCodec.decode(song).value().preset())).value());
    Preset back =
        Examples.libraryIn(mine)
            .resolve(ShareCode.encode(Examples.libraryIn(theirs).resolve("Mine").value()))
            .value();

    Audition audition = new Audition(DemoLoop.audio(48_000), DemoLoop.BPM);
    assertThat(StateCodec.encode(PluginState.of(back))).isEqualTo(song);
    assertThat(audition.play(back).left())
        .isEqualTo(audition.play(original).left())
        .isNotEqualTo(audition.play(factory).left());
  }
}
