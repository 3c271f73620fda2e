package org.mnml.preset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mnml.preset.Examples.parse;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.pattern.Pattern;
import org.mnml.engine.pattern.Step;

class ForgivingReaderTest {
  private static final Preset CLEAN =
      Preset.of(
              "Éclair – 1",
              Settings.DEFAULT
                  .with(Parameter.SIZE, 62.5)
                  .with(Parameter.PITCH_SPREAD, 7)
                  .with(Parameter.DIVISION, "1/8T")
                  .with(Parameter.FREEZE, "On")
                  .withPattern(1, new Pattern(List.of(new Step(50.5, -12, 2, true, 3, 100)))))
          .withTags(List.of("chop", "808"));

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void anyUnicodeFormAndLineEndLoadsTheSame(String charset) {
    for (String mark : List.of("", "\uFEFF")) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        String text = mark + "// mine\n".concat(PresetFile.text(CLEAN)).replace("\n", lineEnd);
        assertThat(PresetFile.parse(text.getBytes(Charset.forName(charset)), "x"))
            .isEqualTo(new Loaded<>(CLEAN, List.of()));
      }
    }
  }

  @Test
  void aWindowsCodePageLoadsAndTheGuessIsSaid() {
    Loaded<Preset> loaded =
        PresetFile.parse(PresetFile.text(CLEAN).getBytes(Charset.forName("windows-1252")), "x");
    assertThat(loaded.value()).isEqualTo(CLEAN);
    assertThat(loaded.warnings()).singleElement().asString().contains("Windows-1252");
  }

  @Test
  void oneStrayByteDoesNotSpoilTheRest() {
    ByteBuffer mixed =
        ByteBuffer.allocate(4000)
            .put(PresetFile.bytes(CLEAN))
            .put("// ".getBytes(UTF_8))
            .put((byte) 0xE9);
    assertThat(PresetFile.parse(Arrays.copyOf(mixed.array(), mixed.position()), "x").value())
        .isEqualTo(CLEAN);
  }

  @Test
  void aChatsCodeFenceIsIgnored() {
    String fenced = "```json\n" + PresetFile.text(CLEAN) + "```\n";
    assertThat(PresetFile.parse(fenced.getBytes(UTF_8), "x").value()).isEqualTo(CLEAN);
  }

  @Test
  void aFileTypedByHandLoadsTheSame() {
    String typed =
        """
        # my favourite
        { "Format": "MNML-Preset", "VERSION": "1", name: 'Éclair – 1', "tags": "chop, 808",
          "author": null,
          "Parameters": { /* short */ "SIZE": "0,0625 s", "Pitch Spread": +7., "division": "1/8t",
            "freeze": true, // hold
          },
          "patterns": {"b": [{"Level": "50,5 %", "pitch": "-12 st", "slice": "2", "reverse": "yes", "ratchet": 3.0,},]},
        }
        """;
    assertThat(PresetFile.parse(typed.getBytes(UTF_8), "x"))
        .isEqualTo(new Loaded<>(CLEAN, List.of()));
  }

  @Test
  void curledQuotesAndHardSpacesLoadTheSame() {
    String curled =
        PresetFile.text(CLEAN).replaceAll("\"([^\"]*)\"", "“$1”").replace(": ", ":\u00A0");
    assertThat(PresetFile.parse(curled.getBytes(UTF_8), "x").value()).isEqualTo(CLEAN);
  }

  @Test
  void aPresetWithoutANameTakesItsFiles() {
    assertThat(parse("'parameters': {}").value()).isEqualTo(Preset.of("test", Settings.DEFAULT));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'parameters': {'pithc': 7}         | 'pithc' in parameters has no effect; did you mean 'pitch'?
          'parameters': {'pan_sprad': 7}     | did you mean 'pan_spread'?
          'parameters': {'size': null}       | size is null and takes its default
          'paramters': {}                    | did you mean 'parameters'?
          'pitch': 7                         | it belongs in 'parameters'
          'patterns': {'A': [{'rachet': 2}]} | in patterns.A.1 has no effect; did you mean 'ratchet'?
          """)
  void aKeyWithNoEffectIsSaidWithASuggestion(String members, String warning) {
    assertThat(parse(members).warnings()).singleElement().asString().endsWith(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'parameters': {'size': 5000}             | size: '5000' is outside 1 ms to 2 s
          'parameters': {'size': '7 st'}           | size: '7 st' is not a value in ms
          'parameters': {'size': '1,200'}          | could mean
          'parameters': {'size': 120,5}            | line 1
          'parameters': {'size': [1]}              | parameters.size: must be a single value
          'parameters': {'size': 1e999999999}      | too large
          'parameters': {'size': NaN}              | line 1: not a number: 'NaN'
          'parameters': {'seed': 1.5}              | not a whole number
          'parameters': {'timing': 1}              | is not one of Free, Sync
          'parameters': {'size': 1, 'size': 2}     | given twice
          'parameters': {'size': 1, 'Size': 2}     | given twice
          'patterns': {'A': []}                    | patterns.A: a pattern has 1 to 32 steps
          'patterns': {'C': [{}, {'ratchet': 9}]}  | patterns.C.2.ratchet: '9' is outside 1 to 8
          'sample': {'file': '/home/you/take.wav'} | needs its 'hash'
          'sample': {'recipe': {'type': 'sin'}}    | did you mean 'sine'?
          'sample': {'recipe': {'type': 'noise'}}  | sample.recipe: 'seconds' is missing
          'sample': {'audio': 0}                   | did not come with it
          'version': 0                             | version: '0' is outside
          'name': 'a'} {                           | more text after
          """)
  void aBadValueIsNamed(String members, String message) {
    assertThatThrownBy(() -> parse(members))
        .isInstanceOf(PresetException.class)
        .hasMessageStartingWith("test.mnml: ")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " \n",
        "[]",
        "{}",
        "7",
        "hello",
        "{\"name\": \"a package\"}",
        "{\"format\": \"other\"}"
      })
  void otherTextIsNotTakenForTheDefaultSound(String text) {
    assertThatThrownBy(() -> PresetFile.parse(text.getBytes(UTF_8), "x"))
        .isInstanceOf(PresetException.class);
  }

  @Test
  void sizeAndNestingAreLimited() {
    assertThatThrownBy(() -> parse("'x': " + "[".repeat(100_000)))
        .hasMessageContaining("nested more than 64");
    assertThatThrownBy(() -> parse(" ".repeat(PresetFile.MAX_BYTES)))
        .hasMessageContaining("at most 1 MiB");
    assertThatThrownBy(() -> parse("'name': '" + "n".repeat(201) + "'"))
        .hasMessageContaining("longer than 200");
  }

  @Test
  void namesAndMessagesCannotSteerATerminal() {
    Loaded<Preset> loaded = parse("'name': 'a\\u001b[2J\\nb', '\\u001b[2J\\n': 1");
    assertThat(loaded.value().name()).isEqualTo("a [2J b");
    assertThat(loaded.warnings().getFirst()).doesNotContainPattern("\\p{Cc}");
  }
}
