package org.mnml.editor.model;

import java.util.function.UnaryOperator;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.pattern.Pattern;

/** Edits to the pattern in use. With Pattern off they go to the last one shown, and turn it on. */
public final class PatternEditing {
  private final Editing editing;
  private int slot;

  PatternEditing(Editing editing) {
    this.editing = editing;
  }

  public boolean isOn() {
    return editing.settings().isOn(Parameter.PATTERN);
  }

  /** The slot shown, from 0. */
  public int slot() {
    Settings settings = editing.settings();
    if (settings.isOn(Parameter.PATTERN)) {
      slot = (int) settings.get(Parameter.PATTERN) - 1;
    }
    return slot;
  }

  public Pattern pattern() {
    return editing.settings().pattern(slot());
  }

  /** Part of a stroke, which {@link #end} makes one step to undo. */
  public void stroke(UnaryOperator<Pattern> change) {
    put(slot(), change.apply(pattern()));
  }

  public void end() {
    editing.end();
  }

  public void change(UnaryOperator<Pattern> change) {
    stroke(change);
    end();
  }

  /** Copies the pattern to another slot, and goes there. */
  public void copyTo(int target) {
    put(target, pattern());
    end();
  }

  private void put(int target, Pattern pattern) {
    editing.stroke(
        preset ->
            preset.withSettings(
                preset
                    .settings()
                    .withPattern(target, pattern)
                    .with(Parameter.PATTERN, target + 1)));
  }
}
