package org.mnml.editor.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mnml.engine.Settings;
import org.mnml.engine.modulation.ModSource;
import org.mnml.engine.modulation.Modulation;
import org.mnml.engine.modulation.Route;
import org.mnml.engine.param.Parameter;

class TuningTest {
  @ParameterizedTest
  @CsvSource({
    "pitch=0, false",
    "pitch=7, true",
    "stretch=On, true",
    "stretch=On speed=100, false",
    "stretch=On pitch=-12, false",
    "freeze=On, true",
    "reverse=100, true",
    "midi=Play, true",
    "pitch=7 align=On, false",
    "pitch=7 size=30, false",
    "pitch=7 jitter=100, false",
    "pitch=7 spray=200, false",
    "pitch=7 timing=Sync, false",
    "pitch=7 timing=Sync size_mode=Gate gate=101, false",
    "pitch=7 timing=Sync size_mode=Gate gate=200, true"
  })
  void alignIsOfferedOnlyForSteadyOverlappingGrainsThatSlip(String values, boolean offered) {
    Settings settings = Settings.DEFAULT.with(Parameter.TIMING, "Free");
    for (String value : values.split(" ", -1)) {
      String[] sides = value.split("=", -1);
      settings = settings.with(Parameter.byKey(sides[0]).orElseThrow(), sides[1]);
    }
    assertThat(Tuning.needsAlign(settings, GrainTimes.of(settings, 120, 4))).isEqualTo(offered);
  }

  @ParameterizedTest
  @CsvSource({"0, false", "40, true"})
  void aMacroThatMovesPitchCountsOnceItIsTurned(double macro, boolean offered) {
    Settings settings =
        Settings.DEFAULT
            .with(Parameter.TIMING, "Free")
            .with(Parameter.MACRO1, macro)
            .withModulation(
                Modulation.NONE.withRoutes(
                    List.of(new Route(ModSource.MACRO1, Parameter.PITCH, 10))));
    assertThat(Tuning.needsAlign(settings, GrainTimes.of(settings, 120, 4))).isEqualTo(offered);
  }
}
