package org.mnml.preset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.pattern.Pattern;
import org.mnml.sound.DemoLoop;

class NewerVersionTest {
  private final Loaded<Preset> newer =
      Examples.parse(
          """
          'version': 2, 'name': 'Future', 'macros': [{'to': 'size', 'by': 0.12345678901234567890123}],
          'parameters': {'size': 80, 'shimmer': 40, 'filter': 'Comb'},
          'patterns': {'A': [{}, {'level': 50, 'flam': true}], 'B': [{'ratchet': 16}], 'E': [{}]},
          'sample': {'recipe': {'type': 'pluck', 'hz': 110}}
          """);

  @Test
  void loadsWhatIsKnownAndSaysWhatIsNot() {
    assertThat(newer.value().settings().get(Parameter.SIZE)).isEqualTo(80);
    assertThat(newer.value().settings().pattern(0).step(1).level()).isEqualTo(50);
    assertThat(String.join("\n", newer.warnings()))
        .contains("version 2", "macros", "shimmer", "Comb", "flam", "ratchet", "'E'", "pluck");
  }

  @Test
  void everyWayOfStoringKeepsWhatIsNotKnown() {
    Preset preset = newer.value();
    String text = PresetFile.text(preset);
    assertThat(text)
        .contains(
            "\"version\": 2",
            "0.12345678901234567890123",
            "\"shimmer\": 40",
            "\"filter\": \"Comb\"")
        .contains("{ \"level\": 50, \"flam\": true }", "\"ratchet\": 16", "\"E\"", "\"pluck\"");
    assertThat(
            List.of(
                PresetFile.parse(text.getBytes(UTF_8), "x").value(),
                ShareCode.parse(ShareCode.encode(preset)).value(),
                StateCodec.decode(StateCodec.encode(PluginState.of(preset))).value().preset()))
        .map(PresetFile::text)
        .containsOnly(text);
  }

  @Test
  void theUsersEditsWinOverWhatWasKept() {
    Preset preset = newer.value();
    Preset edited =
        preset
            .withSample(DemoLoop.SPEC)
            .withSettings(
                preset
                    .settings()
                    .with(Parameter.FILTER, "Low")
                    .withPattern(0, Pattern.PLAIN.withLength(1)));
    assertThat(PresetFile.text(edited))
        .contains("\"Low\"", "\"demo\"", "shimmer")
        .doesNotContain("Comb", "pluck", "flam");
  }
}
