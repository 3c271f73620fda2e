package org.mnml.editor.model;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mnml.editor.Device;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.preset.Preset;

/** Every change that the editor makes, as a gesture for the host and a step to undo. */
public final class Editing {
  /** Wheel notches and key repeats on one control closer together than this undo as one. */
  private static final long BURST_NANOS = 500_000_000;

  private final Device device;
  private History history = new History();
  private History otherHistory = new History();
  private Preset preset;
  private @Nullable Parameter held;
  private double heldFrom;
  private double heldTo;
  private @Nullable Preset strokeStart;
  private @Nullable Parameter lastEnded;
  private long lastEndNanos;
  private @Nullable Preset otherSide;
  private boolean onSideB;

  Editing(Device device) {
    this.device = device;
    preset = device.preset();
  }

  /** The sound as of this frame or the last edit. Every control asks, so the device is not. */
  public Preset preset() {
    return preset;
  }

  public Settings settings() {
    return preset.settings();
  }

  /** Reads the device again, as every edit does first, so that none undoes automation. */
  Preset reread() {
    preset = device.preset();
    return preset;
  }

  /**
   * Moves a parameter, starting a gesture if none is open. A gesture starts only with a real
   * change, because Qtractor writes 0 for one that has no value.
   */
  public void set(Parameter parameter, double plain) {
    double value = parameter.clamp(plain);
    double current = reread().settings().get(parameter);
    if (value == current) {
      return;
    }
    if (held != parameter) {
      end();
      held = parameter;
      heldFrom = current;
      device.beginEdit(parameter);
    }
    heldTo = value;
    device.edit(parameter, value);
    reread();
  }

  /** Changes more than a parameter, as part of a stroke that {@link #end} makes one step. */
  public void stroke(UnaryOperator<Preset> change) {
    Preset before = reread();
    Preset after = change.apply(before);
    if (!after.equals(before)) {
      if (strokeStart == null) {
        strokeStart = before;
      }
      send(after);
    }
  }

  /** One change that is one step. */
  public void change(UnaryOperator<Preset> change) {
    end();
    Preset before = reread();
    Preset after = change.apply(before);
    if (!after.equals(before)) {
      send(after);
      history.record(before, after);
    }
  }

  /** Ends the open gesture or stroke, if there is one. */
  public void end() {
    Parameter parameter = held;
    if (parameter != null) {
      held = null;
      device.endEdit(parameter);
      Preset before = preset().withSettings(settings().with(parameter, heldFrom));
      Preset after = before.withSettings(before.settings().with(parameter, heldTo));
      long now = System.nanoTime();
      if (parameter == lastEnded && parameter.isContinuous() && now - lastEndNanos < BURST_NANOS) {
        history.extend(before, after);
      } else {
        history.record(before, after);
      }
      lastEnded = parameter;
      lastEndNanos = now;
    }
    if (strokeStart != null) {
      history.record(strokeStart, preset());
      strokeStart = null;
    }
  }

  public boolean canUndo() {
    return history.canUndo();
  }

  public boolean canRedo() {
    return history.canRedo();
  }

  public void undo() {
    end();
    if (history.canUndo()) {
      send(history.undo(reread()));
    }
  }

  public void redo() {
    end();
    if (history.canRedo()) {
      send(history.redo(reread()));
    }
  }

  public boolean isOnSideB() {
    return onSideB;
  }

  /** Swaps the sound with the other side's, which starts as a copy. Each has its own undo. */
  public void swapSides() {
    end();
    Preset leaving = reread();
    if (otherSide != null) {
      send(keepingBypass(otherSide));
    }
    otherSide = leaving;
    History leavingHistory = history;
    history = otherHistory;
    otherHistory = leavingHistory;
    onSideB = !onSideB;
  }

  /** Loads a whole sound as one step. */
  public void load(Preset loaded) {
    change(current -> keepingBypass(loaded));
  }

  /** Makes a step of a change that the device made by itself. */
  void recordOutside(Settings before, Settings after) {
    history.record(preset().withSettings(before), preset().withSettings(after));
  }

  /** Bypass is the host's switch, not a part of the sound. */
  Preset keepingBypass(Preset other) {
    return other.withSettings(
        other.settings().with(Parameter.BYPASS, settings().get(Parameter.BYPASS)));
  }

  private void send(Preset changed) {
    device.load(changed);
    reread();
  }
}
