package org.mnml.preset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.pattern.Pattern;
import org.mnml.preset.code.PackedJson;
import org.mnml.preset.json.Json;
import org.mnml.sound.Origin;
import org.mnml.sound.SampleSpec;

class ShareCodeTest {
  private static final Preset PRESET =
      Preset.of(
              "Friday Stutter",
              Settings.DEFAULT
                  .with(Parameter.DIVISION, "1/16")
                  .with(Parameter.SIZE, 87.35)
                  .with(Parameter.SHAPE, 23.4)
                  .with(Parameter.SPRAY, 312.7)
                  .with(Parameter.FEEDBACK, 41.2)
                  .with(Parameter.FILTER, "High")
                  .with(Parameter.CUTOFF, 1234)
                  .with(Parameter.PATTERN, "A")
                  .withPattern(0, Pattern.PLAIN.dice(7)))
          .withAuthor("A Producer")
          .withTags(List.of("stutter", "drums"));
  private static final String CODE = ShareCode.encode(PRESET);

  @Test
  void aPresetWithEightChangesAndARandomPatternIsShort() {
    assertThat(CODE).hasSizeLessThan(200);
  }

  @Test
  void survivesWhatChatAndMailProgramsDo() {
    for (String message :
        List.of(
            "try this one!!" + CODE + "and tell me",
            "“" + CODE + "”.",
            "```\n" + CODE + "\n```",
            "> > " + CODE.replaceAll("(.{20})", "$1\r\n> > "),
            CODE.replaceAll("(.{3})", "$1\u00AD\u200B"),
            CODE.replaceAll("(.{30})", "$1-\n"),
            "MNML 1.0 is great. This got cut: " + CODE.substring(0, 40) + " so again: " + CODE)) {
      assertThat(ShareCode.parse(message).value()).as(message).isEqualTo(PRESET);
    }
  }

  @Test
  void everyChangedLostOrSwappedCharacterIsRefused() {
    for (int i = 0; i < CODE.length(); i++) {
      String before = CODE.substring(0, i);
      String after = CODE.substring(i + 1);
      assertRefused(before);
      assertRefused(before + after);
      assertRefused(before + after + " !? ");
      for (char other : "07AZaz".toCharArray()) {
        if (other != CODE.charAt(i)) {
          assertRefused(before + other + after);
        }
      }
      if (!after.isEmpty() && after.charAt(0) != CODE.charAt(i)) {
        assertRefused(before + after.charAt(0) + CODE.charAt(i) + after.substring(1));
      }
    }
  }

  @Test
  void aRefusalSaysWhatIsWrong() {
    assertThatThrownBy(() -> ShareCode.parse(CODE.substring(0, 50)))
        .hasMessageContaining("50 of its " + CODE.length());
    assertThatThrownBy(() -> ShareCode.parse(CODE.toLowerCase(Locale.ROOT)))
        .hasMessageContaining("damaged");
    assertThatThrownBy(() -> ShareCode.parse("MNML2" + CODE.substring(5)))
        .hasMessageContaining("newer release");
    assertThatThrownBy(() -> ShareCode.parse("hello")).hasMessageContaining("no share code");
  }

  @Test
  void aSampleTravelsWithoutItsPathAndIsFoundInTheLibrary(@TempDir Path home) throws IOException {
    Preset preset =
        Examples.playing(
            "Mine",
            Examples.file(home.resolve("secret client/take.wav"), Examples.noise(1, 1, 100)));
    String code = ShareCode.encode(preset);
    Library library = Examples.libraryIn(home.resolve("friend"));

    assertThat(((Origin.File) ShareCode.parse(code).value().sample().orElseThrow().origin()).path())
        .isEqualTo("take.wav");
    assertThat(ShareCode.caveat(preset).orElseThrow()).contains("take.wav");
    assertThat(library.resolve(code).warnings())
        .singleElement()
        .asString()
        .contains("take.wav", "missing");

    library.save(preset.withName("From a bank"));
    assertThat(library.resolve(code).warnings()).isEmpty();
  }

  @Test
  void aPlayedCaptureIsRefusedAndAnIdleOneLeftOut() {
    Preset playing =
        Examples.playing("Held", SampleSpec.capture("Capture", Examples.noise(1, 2, 10)));
    assertThatThrownBy(() -> ShareCode.encode(playing)).hasMessageContaining("bank");
    assertThat(
            ShareCode.parse(ShareCode.encode(playing.withSettings(Settings.DEFAULT)))
                .value()
                .sample())
        .isEmpty();
  }

  @Test
  void repeatsCannotMakeAVastTree() {
    Json tree = new Json.Members(Map.of());
    for (int level = 0; level < 12; level++) {
      tree = new Json.Items(Collections.nCopies(30, tree));
    }
    Json vast = tree;
    assertThatThrownBy(() -> PackedJson.pack(vast))
        .hasMessageContaining("more than a share code can");
  }

  private static void assertRefused(String text) {
    assertThatThrownBy(() -> ShareCode.parse(text), text).isInstanceOf(PresetException.class);
  }
}
