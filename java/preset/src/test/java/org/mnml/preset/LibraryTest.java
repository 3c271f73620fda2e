package org.mnml.preset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;

class LibraryTest {
  private static final Preset MINE =
      Preset.of("Éclair", Settings.DEFAULT.with(Parameter.PITCH, 5))
          .withTags(List.of("pastry"))
          .withDescription("Long and sweet");

  @TempDir Path home;
  private Library library;

  @BeforeEach
  void setUp() {
    library = Examples.libraryIn(home);
  }

  @Test
  void followsTheXdgRules() {
    assertThat(library.folder()).isEqualTo(home.resolve(".local/share/mnml-granular/presets"));
    assertThat(Library.of(Map.of("HOME", "/h", "XDG_DATA_HOME", "/d")).folder())
        .hasToString("/d/mnml-granular/presets");
    assertThat(Library.of(Map.of("HOME", "/h", "XDG_DATA_HOME", "d")).folder().toString())
        .startsWith("/h/");
  }

  @Test
  void lookingWritesNothing() {
    assertThat(library.entries()).isNotEmpty().allMatch(Library.Entry::isFactory);
    assertThat(home).isEmptyDirectory();
  }

  @Test
  void noticesNewChangedBrokenAndRemovedFiles() throws IOException, InterruptedException {
    CountDownLatch told = new CountDownLatch(1);
    Path file = library.folder().resolve("friends/New.MNML");
    try (Library.Watch _ = library.watch(told::countDown)) {
      Files.createDirectories(file.getParent());
      PresetFile.write(file, MINE);
      assertThat(told.await(30, TimeUnit.SECONDS)).isTrue();
    }
    assertThat(library.find("eclair").orElseThrow().preset()).isEqualTo(MINE);

    PresetFile.write(file, MINE.withName("Éclaid"));
    assertThat(library.search("pastry")).map(Library.Entry::name).containsExactly("Éclaid");
    Files.writeString(file, "{");
    assertThat(library.search("pastry")).isEmpty();
    assertThat(library.problems()).singleElement().asString().contains("New.MNML");
    Files.delete(file);
    assertThat(library.problems()).isEmpty();
  }

  @Test
  void searchWantsEveryWordInAnyText() {
    library.save(MINE);
    assertThat(library.search(" SWEET  ecl pastry"))
        .map(Library.Entry::name)
        .containsExactly("Éclair");
    assertThat(library.search("pastry sour")).isEmpty();
    assertThat(library.tags()).contains("chop", "pastry").doesNotHaveDuplicates();
  }

  @Test
  void favouritesAreSharedBetweenInstances() {
    Library other = Examples.libraryIn(home);
    library.save(MINE);
    library.setFavourite("Eighth Chop", true);
    other.setFavourite("Éclair", true);
    assertThat(library.entries()).filteredOn(Library.Entry::favourite).hasSize(2);
    other.setFavourite("Eighth Chop", false);
    assertThat(library.entries())
        .filteredOn(Library.Entry::favourite)
        .map(Library.Entry::name)
        .containsExactly("Éclair");
  }

  @Test
  void saveReplacesOnlyThePresetOfThatName() throws IOException {
    library.save(MINE.withName("a/b"));
    library.save(MINE.withName("a:b"));
    Library.Entry replaced = library.save(MINE.withName("a/b").withAuthor("me"));

    assertThat(Examples.filesUnder(library.folder())).hasSize(2);
    assertThat(library.resolve("a/b").value().author()).isEqualTo("me");
    library.delete(replaced);
    assertThat(library.search("pastry")).map(Library.Entry::name).containsExactly("a:b");
  }

  @Test
  void resolvesNamesFilesCodesAndSavedMessages() throws IOException {
    Path file = home.resolve("x.mnml");
    PresetFile.write(file, MINE);
    Path message =
        Files.writeString(
            home.resolve("mail.txt"), "Hi {name},\n" + ShareCode.encode(MINE) + "\nBye");

    assertThat(library.resolve("eighth-chop").value().name()).isEqualTo("Eighth Chop");
    assertThat(
            List.of(
                file.toString(), ShareCode.encode(MINE), message.toString(), PresetFile.text(MINE)))
        .map(text -> library.resolve(text).value())
        .containsOnly(MINE);
    assertThatThrownBy(() -> library.resolve("Eigth Chop"))
        .hasMessageEndingWith("did you mean 'Eighth Chop'?");
    assertThatThrownBy(() -> library.resolve("gone.mnml")).hasMessageContaining("no such file");
  }
}
