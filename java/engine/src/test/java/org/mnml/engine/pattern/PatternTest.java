package org.mnml.engine.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternTest {
  private static String hits(Pattern pattern) {
    return pattern.steps().stream()
        .map(step -> step.isRest() ? "." : "x")
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource({
    "8, 3, x..x..x.",
    "8, 5, x.x.xx.x",
    "4, 0, ....",
    "4, 9, xxxx",
    "16, 4, x...x...x...x..."
  })
  void euclidSpreadsHitsEvenly(int length, int count, String expected) {
    assertThat(hits(Pattern.PLAIN.withLength(length).euclid(count))).isEqualTo(expected);
  }

  @Test
  void rotatingAndLengtheningGoRoundTheEnds() {
    Pattern tresillo = Pattern.PLAIN.withLength(8).euclid(3);
    assertThat(hits(tresillo.rotate(2))).isEqualTo("x.x..x..");
    assertThat(tresillo.rotate(-1)).isEqualTo(tresillo.rotate(7));
    assertThat(hits(tresillo.withLength(10))).isEqualTo("x..x..x.x.");
  }

  @Test
  void theDiceFollowTheirSeedAndKeepTheDownbeat() {
    assertThat(Pattern.PLAIN.dice(7)).isEqualTo(Pattern.PLAIN.dice(7));
    assertThat(LongStream.range(0, 200).mapToObj(Pattern.PLAIN::dice))
        .doesNotHaveDuplicates()
        .allSatisfy(pattern -> assertThat(pattern.steps()).hasSize(16).startsWith(Step.PLAIN));
  }

  @Test
  void whatIsOutOfRangeIsNamed() {
    assertThatThrownBy(() -> Pattern.PLAIN.withLength(33)).hasMessageContaining("1 to 32 steps");
    assertThatThrownBy(() -> Step.PLAIN.withRatchet(9))
        .hasMessageContaining("ratchet must be 1 to 8");
    assertThatThrownBy(() -> Step.PLAIN.withLevel(Double.NaN)).hasMessageContaining("level");
  }
}
