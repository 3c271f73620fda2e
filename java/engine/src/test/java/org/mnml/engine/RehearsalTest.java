package org.mnml.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mnml.engine.param.Parameter;

class RehearsalTest {
  /** A mode that is left out is first linked, and later compiled again, on the audio thread. */
  @Test
  void theFirstScenesReachEveryMode() {
    assertThat(Parameter.ALL)
        .filteredOn(parameter -> !parameter.isContinuous() && parameter.max() < 6)
        .hasSizeGreaterThan(10)
        .allSatisfy(
            parameter ->
                assertThat(
                        IntStream.range(0, Rehearsal.LINKING_SCENES)
                            .map(scene -> Rehearsal.choiceIn(scene, parameter))
                            .distinct())
                    .as(parameter.key())
                    .hasSize(parameter.choices().size()));
  }
}
