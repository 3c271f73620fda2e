package org.mnml.preset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.sound.Audio;
import org.mnml.sound.Origin;
import org.mnml.sound.SampleSpec;
import org.mnml.sound.file.FileNames;

class BankTest {
  private final Audio audio = Examples.noise(1, 2, 500);

  @TempDir Path folder;
  @TempDir Path home;
  private Library library;
  private Path bank;

  @BeforeEach
  void setUp() {
    library = Examples.libraryIn(home);
    bank = folder.resolve("bank.zip");
  }

  @Test
  void samplesArriveAndPrivatePathsDoNot() throws IOException {
    Path original = FileNames.path(folder + "/secret client/prise é.wav");
    SampleSpec sample = Examples.file(original, audio);
    Path named = FileNames.path(folder + "/banque é.zip");
    Bank.pack(
        List.of(
            Examples.playing("One", sample),
            Examples.playing("Two", sample),
            Examples.playing("Held", SampleSpec.capture("Capture", audio))),
        named);
    Files.delete(original);

    Loaded<List<Library.Added>> added = Bank.unpack(named, library);
    assertThat(added.warnings()).isEmpty();
    assertThat(added.value())
        .hasSize(3)
        .allSatisfy(
            each ->
                assertThat(Examples.audioOf(each.entry().preset()).channels())
                    .isDeepEqualTo(audio.channels()));
    try (ZipFile zip = new ZipFile(Files.move(named, bank).toFile())) {
      assertThat(zip.size()).as("a manifest, three presets and two samples").isEqualTo(6);
      for (ZipEntry entry : zip.stream().toList()) {
        assertThat(entry.getName() + new String(zip.getInputStream(entry).readAllBytes(), UTF_8))
            .doesNotContain("secret", folder.toString());
      }
    }
  }

  @Test
  void importOverwritesNothingAndDoesNotRepeatItself() throws IOException {
    Preset mine = Preset.of("Lead", Settings.DEFAULT.with(Parameter.PITCH, 7));
    library.save(mine);
    Bank.pack(
        List.of(
            Examples.playing("Lead", Examples.file(folder.resolve("a.wav"), audio)),
            mine.withName("Eighth Chop")),
        bank);

    assertThat(Bank.unpack(bank, library).value())
        .map(added -> added.entry().name())
        .containsExactly("Lead 2", "Eighth Chop 2");
    List<Path> files = Examples.filesUnder(home);
    assertThat(Bank.unpack(bank, library).value()).noneMatch(Library.Added::isNew);
    assertThat(Examples.filesUnder(home)).isEqualTo(files);
    assertThat(library.resolve("Lead").value()).isEqualTo(mine);
  }

  @Test
  void noNameInABankLeadsOutOfTheLibrary() throws IOException {
    SampleSpec sample = Examples.file(folder.resolve("a.wav"), audio);
    String hash = ((Origin.File) sample.origin()).hash();
    zip(
        Map.of(
            "../../up.mnml",
            PresetFile.bytes(Preset.DEFAULT.withName("../../up")),
            home + "/absolute.mnml",
            PresetFile.bytes(
                Examples.playing("/absolute", SampleSpec.of(new Origin.File("../a.wav", hash)))),
            "../a.wav",
            Files.readAllBytes(folder.resolve("a.wav")),
            "../../.profile",
            new byte[1],
            "__MACOSX/._up.mnml",
            new byte[1]));

    assertThat(Bank.unpack(bank, library).value()).hasSize(2);
    assertThat(Examples.filesUnder(home))
        .hasSize(3)
        .allMatch(file -> file.startsWith(library.folder()));
  }

  @Test
  void aStrangersPresetCannotHaveTheUsersFilePacked() throws IOException {
    Path mine = folder.resolve("unreleased.wav");
    SampleSpec known = Examples.file(mine, audio);
    Preset guess =
        Examples.playing("Guess", SampleSpec.of(new Origin.File(mine.toString(), "0".repeat(64))));
    Preset imported = library.add(guess).entry().preset();

    assertThatThrownBy(() -> Bank.pack(List.of(imported), bank))
        .hasMessageContaining("not the file that the preset names");
    assertThat(Examples.filesUnder(folder)).containsExactly(mine);

    zip(Map.of("a.mnml", PresetFile.bytes(Examples.playing("Knows the hash", known))));
    assertThat(Bank.unpack(bank, library).warnings())
        .singleElement()
        .asString()
        .contains("not in the bank");
    assertThat(Examples.filesUnder(home)).allMatch(file -> PresetFile.isNamed(file.toString()));
  }

  @Test
  void aBankWithOneBadPresetAddsNothing() throws IOException {
    zip(Map.of("a.mnml", PresetFile.bytes(Preset.DEFAULT), "b.mnml", "{".getBytes(UTF_8)));
    assertRefused("b.mnml");
    zip(Map.of("a.mnml", PresetFile.bytes(Preset.DEFAULT), Bank.MANIFEST, new byte[0]));
    assertRefused("bank.json: it is empty");
  }

  @Test
  void aCutOrDamagedBankAddsNothing() throws IOException {
    Bank.pack(List.of(Examples.playing("A", Examples.file(folder.resolve("a.wav"), audio))), bank);
    byte[] whole = Files.readAllBytes(bank);
    Files.write(bank, Arrays.copyOf(whole, whole.length - 30));
    assertRefused("cut off or damaged");
    whole[whole.length / 2] ^= 1;
    Files.write(bank, whole);
    assertRefused("cut off or damaged");
  }

  @ParameterizedTest
  @CsvSource({"8, 1, has a password", "10, 12, another method"})
  void aZipThatJavaCannotUnpackSaysWhy(int field, byte value, String cause) throws IOException {
    zip(Map.of("a.mnml", PresetFile.bytes(Preset.DEFAULT)));
    byte[] bytes = Files.readAllBytes(bank);
    bytes[new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2") + field] = value;
    Files.delete(bank);
    Files.write(bank, bytes);
    assertRefused(cause);
  }

  @Test
  void limitsHoldWhetherSizesAreStatedTrulyOrNot() throws IOException {
    zip(Map.of("a.mnml", new byte[PresetFile.MAX_BYTES + 1]));
    assertRefused("at most 1 MiB");
    stateSize(10);
    assertRefused("damaged");
    stateSize((int) (Bank.MAX_BYTES + 1));
    assertRefused("at most 2 GiB");

    Map<String, byte[]> many = new TreeMap<>();
    for (int i = 0; i <= Bank.MAX_ENTRIES; i++) {
      many.put(i + ".txt", new byte[0]);
    }
    zip(many);
    assertRefused("at most 5000 files");
  }

  /** Rewrites the unpacked size in the zip's directory. */
  private void stateSize(int size) throws IOException {
    byte[] bytes = Files.readAllBytes(bank);
    int directory = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, size);
    Files.delete(bank);
    Files.write(bank, bytes);
  }

  private void assertRefused(String cause) {
    assertThatThrownBy(() -> Bank.unpack(bank, library))
        .isInstanceOf(PresetException.class)
        .hasMessageContaining(cause);
    assertThat(library.folder()).isEmptyDirectory();
  }

  private void zip(Map<String, byte[]> entries) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(bank)))) {
      for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
  }
}
