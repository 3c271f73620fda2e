package org.mnml.preset;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mnml.engine.Frozen;

class RoundTripTest {
  @Property(seed = "1", tries = 200)
  void aDocumentGivesBackEveryValueExactly(@ForAll(supplier = AnyPreset.class) Preset preset) {
    assertThat(PresetFile.parse(PresetFile.bytes(preset), "x"))
        .isEqualTo(new Loaded<>(preset, List.of()));
  }

  @Property(seed = "2", tries = 200)
  void aCodeGivesBackEveryValueExactly(@ForAll(supplier = AnyPreset.class) Preset preset) {
    String code = ShareCode.encode(preset);
    assertThat(code).matches("MNML1[0-9A-Za-z]+");
    assertThat(ShareCode.parse(code)).isEqualTo(new Loaded<>(preset, List.of()));
  }

  @Property(seed = "3", tries = 200)
  void aStateSavedAgainHasTheSameBytes(
      @ForAll(supplier = AnyPreset.class) Preset preset,
      @ForAll boolean frozen,
      @ForAll String zoom) {
    PluginState state =
        new PluginState(
            preset,
            Optional.of(new Frozen(Examples.noise(1, 2, 50), 1.0 / 3, -1e-9)).filter(_ -> frozen),
            Map.of("zoom", zoom, "", "1e3"));
    byte[] saved = StateCodec.encode(state);
    PluginState loaded = StateCodec.decode(saved).value();

    assertThat(loaded.preset()).isEqualTo(preset);
    assertThat(loaded.view()).isEqualTo(state.view());
    assertThat(StateCodec.encode(loaded)).isEqualTo(saved);
  }

  @Test
  void aBankGivesBackEveryPresetWhateverItsName(@TempDir Path folder) throws IOException {
    Random random = new Random(4);
    List<Preset> presets =
        IntStream.range(0, 30)
            .mapToObj(i -> AnyPreset.preset(random))
            .map(preset -> preset.withName(preset.name().substring(1) + random.nextInt()))
            .toList();
    Path bank = folder.resolve("bank.zip");
    Bank.pack(presets, bank);
    Library library = Examples.libraryIn(folder);

    assertThat(Bank.unpack(bank, library).value())
        .map(added -> added.entry().preset())
        .isEqualTo(presets);
    Files.delete(bank);
    assertThat(Examples.filesUnder(folder))
        .hasSize(30)
        .allMatch(file -> file.getParent().equals(library.folder()));
  }
}
