package org.mnml.engine.param;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterTest {
  /** Songs store automation against these. A line may be added to the file, but none may change. */
  @Test
  void idsTapersDefaultsAndChoicesAreAsReleased() throws IOException {
    List<String> lines =
        Parameter.ALL.stream()
            .map(
                parameter ->
                    String.format(
                            Locale.ROOT,
                            "%d\t%s\t%s\t%s\t%s %s %s %s %s\t%s",
                            parameter.id(),
                            parameter.key(),
                            parameter.displayName(),
                            parameter.defaultValue(),
                            parameter.fromNormal(0),
                            parameter.fromNormal(0.25),
                            parameter.fromNormal(0.5),
                            parameter.fromNormal(0.75),
                            parameter.fromNormal(1),
                            String.join("|", parameter.choices()))
                        .strip())
            .toList();
    try (InputStream in = getClass().getResourceAsStream("/released-parameters.tsv")) {
      assertThat(lines)
          .containsExactlyElementsOf(
              new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList());
    }
  }

  @Test
  void eachIsFoundByIdKeyAndName() {
    for (Parameter parameter : Parameter.ALL) {
      assertThat(Parameter.ALL.get(parameter.id())).isEqualTo(parameter);
      assertThat(Parameter.byKey(parameter.key())).contains(parameter);
      assertThat(Parameter.byKey(parameter.displayName().toUpperCase(Locale.ROOT)))
          .contains(parameter);
    }
    assertThat(Parameter.byKey("sise")).isEmpty();
  }

  @Test
  void everyDefaultSurvivesAHostsRangeExactly() {
    for (Parameter parameter : Parameter.ALL) {
      assertThat(parameter.fromNormal(parameter.toNormal(parameter.defaultValue())))
          .isEqualTo(parameter.defaultValue());
    }
  }

  @Property(seed = "1", tries = 2000)
  void tapersInvertAndTextReadsBackAsItself(
      @ForAll Parameter parameter, @ForAll @DoubleRange(max = 1) @Scale(6) double normal) {
    double plain = parameter.fromNormal(normal);
    assertThat(parameter.fromNormal(parameter.toNormal(plain))).isCloseTo(plain, within(2e-9));
    assertThat(parameter.format(parameter.parse(parameter.format(plain))))
        .isEqualTo(parameter.format(plain));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SIZE|120 ms|120 ms",
        "SIZE|0.12s|120 ms",
        "SIZE|0,12 S|120 ms",
        "SIZE|999.7|1 s",
        "SIZE|.5 sec|500 ms",
        "PITCH|+7|+7 st",
        "PITCH|7 ST|+7 st",
        "PITCH|−12|-12 st",
        "PITCH|-0.001|0 st",
        "PITCH|50 cents|+0.5 st",
        "OUTPUT|-6 dB|-6 dB",
        "MIX|33,3%|33.3 %",
        "CUTOFF|1.2k|1.2 kHz",
        "CUTOFF|1,200 Hz|1.2 kHz",
        "CUTOFF|1,2 KHZ|1.2 kHz",
        "DIVISION|1/8t|1/8T",
        "DIVISION|1/8.|1/8D",
        "DIVISION|1/4 dotted|1/4D",
        "DIVISION|2 BARS|2 bars",
        "FREEZE|true|On",
        "FREEZE|0|Off",
        "FILTER|low-pass|Low",
        "LFO1_TARGET|pitch_spread|Pitch Spread",
        "SEED|42|42"
      })
  void textIsReadAsPeopleTypeIt(Parameter parameter, String typed, String shown) {
    assertThat(parameter.format(parameter.parse(typed))).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SIZE|3 s|is outside 1 ms to 2 s",
        "SIZE|1e999|is outside",
        "SIZE|NaN|is not a number",
        "SIZE|''|is not a number",
        "SIZE|5 dB|is not a value in ms",
        "SIZE|1,200|could mean 1.2 ms or 1.2 s",
        "SEED|1.5|is not a whole number",
        "TIMING|1|is not one of Free, Sync"
      })
  void aRefusalNamesTheParameterAndTheCause(Parameter parameter, String typed, String cause) {
    assertThatThrownBy(() -> parameter.parse(typed))
        .isInstanceOf(ParameterException.class)
        .hasMessageStartingWith(parameter.key() + ":")
        .hasMessageContaining(cause);
  }

  @Test
  void aRefusalIsOneShortLine() {
    assertThatThrownBy(() -> Parameter.SIZE.parse("1\n".repeat(100_000)))
        .message()
        .doesNotContain("\n")
        .hasSizeLessThan(100);
  }
}
