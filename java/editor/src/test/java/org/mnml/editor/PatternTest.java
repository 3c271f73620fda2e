package org.mnml.editor;

import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_RIGHT;
import static java.awt.event.KeyEvent.VK_UP;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import org.junit.jupiter.api.Test;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.pattern.Pattern;
import org.mnml.engine.pattern.Step;

final class PatternTest extends OnScreen {
  @Test
  void oneQuickStrokeDrawsEveryStepItCrossesAndTurnsThePatternOn() {
    Point from = user.at("Steps", 0.02, 0.02);
    Point to = user.at("Steps", 0.98, 0.77);
    user.hold(from, to.x - from.x, to.y - from.y, 1);
    user.release();
    assertThat(pattern(0).steps().reversed().stream().map(Step::level).toList())
        .isSorted()
        .startsWith(0.0)
        .endsWith(100.0)
        .doesNotHaveDuplicates();
    assertThat(device.get(Parameter.PATTERN)).isEqualTo(1);
    user.click("Undo");
    assertThat(device.settings()).isEqualTo(Settings.DEFAULT);
  }

  @Test
  void lanesAreEditedByMouseAndKeyboard() {
    user.choose("Lane", 1, 6);
    user.click(user.at("Steps", 0.02, 0.03), 1);
    user.press(VK_RIGHT);
    user.press(VK_UP);
    user.press(VK_ENTER);
    user.choose("Lane", 3, 6);
    user.click(user.at("Steps", 0.98, 0.5), 1);
    assertThat(pattern(0))
        .isEqualTo(
            Pattern.PLAIN
                .withStep(0, Step.PLAIN.withPitch(12))
                .withStep(1, Step.REST.withPitch(1))
                .withStep(15, Step.PLAIN.withReverse(true)));
  }

  @Test
  void theToolsShapeAndCopyAPattern() {
    user.click("Length");
    user.type("8\n");
    user.click("Euclid");
    user.type("3\n");
    user.click("Rotate right");
    Pattern expected = Pattern.PLAIN.withLength(8).euclid(3).rotate(1);
    assertThat(pattern(0)).isEqualTo(expected);
    user.click("Copy to");
    user.pick("Copy to", 2, 5);
    assertThat(pattern(2)).isEqualTo(expected);
    user.click("Dice");
    assertThat(pattern(2)).isNotEqualTo(expected);
    assertThat(pattern(0)).isEqualTo(expected);
  }

  private Pattern pattern(int slot) {
    return device.settings().pattern(slot);
  }
}
