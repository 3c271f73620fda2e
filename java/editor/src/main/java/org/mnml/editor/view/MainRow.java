package org.mnml.editor.view;

import static org.mnml.engine.param.Parameter.DIVISION;
import static org.mnml.engine.param.Parameter.FREEZE;
import static org.mnml.engine.param.Parameter.GATE;
import static org.mnml.engine.param.Parameter.INTERVAL;
import static org.mnml.engine.param.Parameter.MIX;
import static org.mnml.engine.param.Parameter.PITCH;
import static org.mnml.engine.param.Parameter.SHAPE;
import static org.mnml.engine.param.Parameter.SIZE;
import static org.mnml.engine.param.Parameter.SIZE_MODE;
import static org.mnml.engine.param.Parameter.SPEED;
import static org.mnml.engine.param.Parameter.STRETCH;
import static org.mnml.engine.param.Parameter.TIMING;

import org.mnml.editor.model.Workbench;
import org.mnml.editor.widget.Button;
import org.mnml.editor.widget.Icon;
import org.mnml.editor.widget.Knob;
import org.mnml.editor.widget.Pen;
import org.mnml.editor.widget.Segments;
import org.mnml.editor.widget.Theme;
import org.mnml.editor.widget.Widget;
import org.mnml.engine.param.Parameter;

/** The controls that are enough to make music. */
@SuppressWarnings("serial")
final class MainRow extends Widget {
  private static final double[] DIVIDERS = {190, 584, 812};

  private final Workbench bench;

  MainRow(Workbench bench) {
    super("Main controls");
    this.bench = bench;
    pair(TIMING, INTERVAL, DIVISION, 14);
    pair(SIZE_MODE, SIZE, GATE, 212);
    knob(PITCH, 374);
    knob(SHAPE, 474);
    put(Button.toggle(bench.value(STRETCH)).withIcon(() -> Icon.STRETCH), 606, 25, 92, 28);
    put(Button.toggle(bench.value(FREEZE)).withIcon(() -> Icon.SNOW), 606, 59, 92, 28);
    knob(SPEED, 706);
    knob(MIX, 824);
  }

  @Override
  protected void draw(Pen pen) {
    for (double x : DIVIDERS) {
      pen.rect(x, 14, 1, h() - 24, Theme.RAISED);
    }
  }

  /** A mode, and one knob that is whichever parameter the mode uses. */
  private void pair(Parameter mode, Parameter whenFirst, Parameter whenSecond, double x) {
    put(new Segments(bench.value(mode)), x, 27, 56, 58);
    knob(whenFirst, x + 62).shownWhen(() -> !bench.editing.settings().isOn(mode));
    knob(whenSecond, x + 62).shownWhen(() -> bench.editing.settings().isOn(mode));
  }

  private Knob knob(Parameter parameter, double x) {
    return put(
        new Knob(bench.value(parameter), parameter.displayName(), Theme.WARM), x, 2, 96, 104);
  }
}
