package org.mnml.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.mnml.sound.Recipe.Add;
import org.mnml.sound.Recipe.Constant;
import org.mnml.sound.Recipe.Envelope;
import org.mnml.sound.Recipe.Noise;
import org.mnml.sound.Recipe.Point;
import org.mnml.sound.Recipe.Repeat;
import org.mnml.sound.Recipe.Resample;
import org.mnml.sound.Recipe.Reverse;
import org.mnml.sound.Recipe.Sine;
import org.mnml.sound.Recipe.Stop;

class RecipeTest {
  private static final Recipe BEEP = new Sine(440, 0.01);

  @Test
  void theLimitsAreExact() {
    assertThat(nest(Reverse::new, Recipe.MAX_DEPTH - 1).toSound().frames()).isEqualTo(480);
    refuses(() -> nest(Reverse::new, Recipe.MAX_DEPTH), "nested more than 16");
    assertThat(new Add(Collections.nCopies(1023, BEEP)).toSound().frames()).isEqualTo(480);
    refuses(() -> new Add(Collections.nCopies(1024, BEEP)), "more than 1024 parts");
    assertThat(new Repeat(2, new Noise(0, 300)).toSound().seconds()).isEqualTo(600);
    refuses(() -> new Repeat(2, new Noise(0, 300.1)), "longer than 600 seconds");
  }

  @Test
  void aSmallRecipeCannotAskForEndlessWork() {
    refuses(() -> nest(part -> new Add(List.of(part, part, part, part)), 15), "1024 parts");
    refuses(() -> nest(part -> new Repeat(1000, new Stop(0, part)), 7), "seconds of work");
    refuses(() -> nest(part -> new Resample(1.0 / 64, part), 15), "longer than");
    refuses(() -> new Add(Collections.nCopies(100, new Noise(0, 600))), "seconds of work");
  }

  @Test
  void valuesOutOfRangeAreNamed() {
    refuses(() -> new Sine(Double.NaN, 1), "frequency in Hz must be from 0 to 24000, not NaN");
    refuses(() -> new Noise(0, -1), "length");
    refuses(() -> new Add(List.of()), "add needs from 1");
    refuses(() -> new Envelope(List.of(new Point(1, 1, 0), new Point(0, 0, 0))), "order of time");
    refuses(() -> new Constant(1, 0), "length is zero");
  }

  @Test
  void theDemoLoopIsTwoBarsWithHeadroomAndASilentSeam() {
    Audio loop = DemoLoop.audio(44_100);
    assertThat(loop.seconds()).isEqualTo(4 * DemoLoop.BARS * 60.0 / DemoLoop.BPM);
    assertThat(loop.left()).isNotEqualTo(loop.right());
    assertThat(DemoLoop.RECIPE.toSound().peak()).isBetween(0.7f, 0.95f);
    assertThat(Math.abs(loop.left()[0] - loop.left()[loop.frames() - 1])).isLessThan(0.005f);
  }

  @Test
  void theDemoLoopHasAnAttackOnEveryEighthNote() {
    float[] left = DemoLoop.audio(48_000).left();
    for (int onset = 12_000; onset < left.length; onset += 12_000) {
      assertThat(treble(left, onset)).isGreaterThan(10 * treble(left, onset - 480));
    }
  }

  /** Presets name the loop and do not copy it, so a change here would change users' songs. */
  @Test
  void theDemoLoopNeverChanges() {
    assertThat(Arrays.deepHashCode(DemoLoop.audio(48_000).channels())).isEqualTo(-1315122581);
  }

  private static double treble(float[] samples, int from) {
    double energy = 0;
    for (int i = from + 1; i < from + 480; i++) {
      energy += Math.pow(samples[i] - samples[i - 1], 2);
    }
    return energy;
  }

  private static Recipe nest(UnaryOperator<Recipe> wrap, int times) {
    return times == 0 ? BEEP : wrap.apply(nest(wrap, times - 1));
  }

  private static void refuses(Supplier<Recipe> recipe, String cause) {
    assertThatThrownBy(() -> new Origin.Generated(recipe.get()))
        .isInstanceOf(SoundException.class)
        .hasMessageContaining(cause);
  }
}
