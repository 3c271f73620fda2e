package org.mnml.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mnml.engine.param.Parameter.DRIVE;
import static org.mnml.engine.param.Parameter.FEEDBACK;
import static org.mnml.engine.param.Parameter.MIX;
import static org.mnml.engine.param.Parameter.SPACE;
import static org.mnml.learn.Sounds.BPM;
import static org.mnml.learn.Sounds.DRUMS;
import static org.mnml.learn.Sounds.cut;
import static org.mnml.learn.Sounds.learn;
import static org.mnml.learn.Sounds.play;
import static org.mnml.learn.Sounds.settings;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mnml.engine.Settings;
import org.mnml.engine.modulation.Curve;
import org.mnml.engine.modulation.ModSource;
import org.mnml.engine.modulation.Modulation;
import org.mnml.engine.modulation.Route;
import org.mnml.engine.param.Parameter;
import org.mnml.sound.Audio;

/** Targets that one of the request's starts made, with effects that no other search finds. */
class PresetTest {
  private static final Audio INPUT = cut(DRUMS, 0, 1.5, 1);
  private static final Route SWEEP = new Route(ModSource.CURVE1, Parameter.REWIND, 50);
  private static final Curve RAMP =
      Curve.EMPTY.withPoints(List.of(new Curve.Point(0, 0), new Curve.Point(100, 100)));
  private static final Settings DRAG =
      settings("timing=Free interval=30 size=60 shape=100 drive=40")
          .withModulation(Modulation.NONE.plus(SWEEP).withCurve(0, RAMP));
  private static final Settings ECHO = settings("size=180 delay=310 feedback=55 mix=45 drive=30");

  @Test
  void aStartBringsItsEffectsAndLeavesTheBasesMacros() {
    Modulation macros = Modulation.NONE.plus(new Route(ModSource.MACRO1, SPACE, 30));

    LearnResult result = learn(request(DRAG).withBase(Settings.DEFAULT.withModulation(macros)));

    assertThat(result.best().settings())
        .isEqualTo(DRAG.withModulation(macros.plus(SWEEP).withCurve(0, RAMP)));
    assertThat(result.best().match()).isGreaterThan(0.999);
    assertThat(result.statements())
        .anyMatch(it -> it.text().endsWith("also has Drive 40 % and its modulation."));
  }

  @Test
  void aValueThatTheBaseHasSetStays() {
    Settings base = Settings.DEFAULT.with(DRIVE, 41);

    assertThat(learn(request(DRAG).withBase(base)).best().settings())
        .isEqualTo(DRAG.with(DRIVE, 41));
  }

  @Test
  void knobsThatWereTurnedAreFitted() {
    Settings turned = ECHO.with(MIX, 50).with(FEEDBACK, 48);

    assertThat(learn(request(turned)).best().settings()).isEqualTo(turned);
  }

  @Test
  void aTurnedKnobThatMovesTheWaveIsFound() {
    Settings turned = DRAG.with(Parameter.INTERVAL, 37).with(MIX, 80);

    assertThat(learn(request(turned)).best().settings()).isEqualTo(turned);
  }

  private static LearnRequest request(Settings hidden) {
    return LearnRequest.of(INPUT, play(hidden, INPUT))
        .withTempo(BPM)
        .withStarts(List.of(ECHO, DRAG));
  }
}
