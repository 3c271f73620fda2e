package org.mnml.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mnml.engine.Measure.part;
import static org.mnml.engine.Rig.EIGHTH;
import static org.mnml.engine.Rig.RATE;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class NotesTest {
  @Test
  void theNewestNoteTransposesTheStream() {
    float[] out =
        Rig.of("midi=Transpose")
            .at(EIGHTH, engine -> engine.noteOn(0, 67, 0.1))
            .at(2 * EIGHTH, engine -> engine.noteOn(3, 48, 1))
            .at(3 * EIGHTH, engine -> engine.noteOff(3, 48))
            .at(4 * EIGHTH, engine -> engine.pitchBend(-0.5))
            .at(5 * EIGHTH, engine -> engine.noteOn(0, 67, 0))
            .play(Signals.sine(1000, 1.5));
    assertThat(Measure.grainPitches(out, 1000, EIGHTH, 5760))
        .containsExactly(new double[] {7, -12, 7, 6, -1}, within(0.01));
  }

  @Test
  void notesDoNothingWhenMidiIsOff() {
    float[] in = Signals.noise(0.5);
    assertThat(
            Rig.of("")
                .at(0, engine -> engine.noteOn(0, 72, 1))
                .at(9, engine -> engine.pitchBend(1))
                .play(in))
        .isEqualTo(Rig.of("").play(in));
  }

  @Test
  void aPlayedNoteStartsAtItsOwnFrameAtItsVelocity() {
    float[] out =
        Rig.of("midi=Play timing=Free shape=0 size=10")
            .at(1234, engine -> engine.noteOn(0, 60, 0.5))
            .play(Signals.level(0.1));
    assertThat(Measure.onsets(out)).containsExactly(1234, 1234 + 2880);
    assertThat(out[1234]).isCloseTo(0.25f, within(1e-6f));
  }

  @Test
  void sixteenNotesSoundAtOnceAndTheNextTakesTheOldest() {
    Rig rig = Rig.of("midi=Play division=1/2 size=1000");
    for (int note = 0; note < 17; note++) {
      int key = 44 + 2 * note;
      rig.at(100 + note, engine -> engine.noteOn(0, key, 0.1));
    }
    float[] out = part(rig.play(Signals.sine(1000, 3)), 2, 3);
    for (int note = 0; note < 17; note++) {
      double hertz = 1000 * Math.pow(2, (2 * note - 16) / 12.0);
      double share = Measure.shareDb(out, hertz - 10, hertz + 10);
      assertThat(share).isBetween(note == 0 ? -300 : -12.5, note == 0 ? -60 : -11.5);
    }
  }

  @Test
  void thePedalHoldsAReleasedNoteWhichThenFades() {
    float[] out =
        Rig.of("midi=Play timing=Free shape=100 interval=400 size=800")
            .at(0, engine -> engine.noteOn(0, 60, 1))
            .at(100, engine -> engine.sustain(true))
            .at(200, engine -> engine.noteOff(0, 60))
            .at(RATE, engine -> engine.sustain(false))
            .play(Signals.sine(220, 2));
    assertThat(Measure.peak(part(out, 0.9, 1))).isCloseTo(0.5, within(1e-3));
    assertThat(Measure.peak(part(out, 1.121, 2))).isZero();
    assertThat(Measure.sharpest(out)).isLessThan(0.001);
  }

  @Test
  void noNoteSticks() {
    List<Consumer<Granulator>> endings =
        List.of(
            engine -> engine.noteOff(2, 64),
            engine -> engine.noteOff(-1, -1),
            engine -> {
              engine.sustain(true);
              engine.chokeNotes(-1, 64);
            },
            Granulator::reset);
    for (Consumer<Granulator> ending : endings) {
      float[] out =
          Rig.of("midi=Play timing=Free jitter=100")
              .at(0, engine -> engine.noteOn(2, 64, 1))
              .at(50, engine -> engine.noteOn(2, 64, 1))
              .at(RATE / 2, ending)
              .play(Signals.level(1));
      assertThat(Measure.peak(part(out, 0, 0.5))).isPositive();
      assertThat(Measure.peak(part(out, 0.63, 1))).isZero();
    }
  }

  @Test
  void jitterDoesNotDelayANotesFirstGrain() {
    float[] out =
        Rig.of("midi=Play timing=Free shape=0 jitter=100")
            .at(77, engine -> engine.noteOn(0, 60, 1))
            .play(Signals.level(0.1));
    assertThat(Measure.onsets(out)).startsWith(77);
  }
}
