package org.mnml.editor.view;

import static org.mnml.editor.view.Group.TOP;

import org.mnml.editor.model.Workbench;
import org.mnml.editor.widget.Theme;
import org.mnml.editor.widget.Widget;
import org.mnml.engine.param.Parameter;

/** The two LFOs and the input follower. */
@SuppressWarnings("serial")
final class ModTab extends Widget {
  private static final double WIDTH = 304;
  private static final double TITLE_ROW = 7;

  private final Workbench bench;

  ModTab(Workbench bench) {
    super("Mod");
    this.bench = bench;
    lfo(
        "LFO 1",
        0,
        Parameter.LFO1_SHAPE,
        Parameter.LFO1_RATE,
        Parameter.LFO1_SYNC,
        Parameter.LFO1_TARGET,
        Parameter.LFO1_DEPTH);
    lfo(
        "LFO 2",
        WIDTH + 8,
        Parameter.LFO2_SHAPE,
        Parameter.LFO2_RATE,
        Parameter.LFO2_SYNC,
        Parameter.LFO2_TARGET,
        Parameter.LFO2_DEPTH);
    Group.modulator(this, bench, "Follower", 2 * (WIDTH + 8), WIDTH)
        .field(Parameter.ENV_TARGET, "Moves", 146, TITLE_ROW, 150)
        .knob(Parameter.ENV_ATTACK, "Attack", 24)
        .knob(Parameter.ENV_RELEASE, "Release", 116)
        .knob(Parameter.ENV_DEPTH, "Depth", 208);
  }

  private void lfo(
      String name,
      double x,
      Parameter shape,
      Parameter rate,
      Parameter sync,
      Parameter target,
      Parameter depth) {
    Group group = Group.modulator(this, bench, name, x, WIDTH);
    group.field(target, "Moves", 146, TITLE_ROW, 150);
    Plot plot =
        new Plot(name + " plot", bench, Theme.COOL, s -> new Curves.Lfo((int) s.get(shape)));
    group.put(plot, 14, TOP - 4, 126, 38).liveWhen(() -> bench.editing.settings().isOn(depth));
    group
        .field(shape, "", 14, TOP + 38, 126)
        .field(sync, "Sync", 14, TOP + 68, 126)
        .knob(rate, "Rate", 148)
        .knob(depth, "Depth", 224);
  }
}
