package org.mnml.editor.view;

import static org.mnml.editor.view.Group.FIELD_HEIGHT;
import static org.mnml.editor.view.Group.HEIGHT;
import static org.mnml.editor.view.Group.TOP;

import org.mnml.editor.model.Workbench;
import org.mnml.editor.widget.Button;
import org.mnml.editor.widget.Icon;
import org.mnml.editor.widget.Segments;
import org.mnml.editor.widget.Theme;
import org.mnml.editor.widget.Widget;
import org.mnml.engine.param.Parameter;

/** The tabs that are only groups of parameters. */
final class SoundTabs {
  private SoundTabs() {}

  static Widget cloud(Workbench bench) {
    Widget page = new Widget("Cloud");
    Group.on(page, bench, "Scatter", 0, 176).knob(Parameter.JITTER, 12).knob(Parameter.SPRAY, 92);
    Group.on(page, bench, "Spread", 184, 336)
        .knob(Parameter.PITCH_SPREAD, "Pitch", 12)
        .knob(Parameter.SIZE_SPREAD, "Size", 92)
        .knob(Parameter.LEVEL_SPREAD, "Level", 172)
        .knob(Parameter.PAN_SPREAD, "Pan", 252);
    Group.on(page, bench, "Odds", 528, 176).knob(Parameter.REVERSE, 12).knob(Parameter.CHANCE, 92);
    Group.on(page, bench, "Notes and seed", 712, 216)
        .field(Parameter.SCALE, "Scale", 14, TOP, 188)
        .field(Parameter.MIDI, "MIDI", 14, TOP + 32, 188)
        .field(Parameter.SEED, "Seed", 14, TOP + 64, 188);
    return page;
  }

  static Widget time(Workbench bench) {
    Widget page = new Widget("Time");
    Group window = Group.on(page, bench, "Window", 0, 272).knob(Parameter.TILT, 190);
    window.put(
        new Plot("Window plot", bench, Theme.WARM, Curves.Window::of), 14, TOP, 168, HEIGHT - 2);

    Group.on(page, bench, "Grid", 280, 236)
        .field(Parameter.DIVISION, "Division", 14, TOP + 32, 132)
        .knob(Parameter.SWING, 154);

    Group read = Group.on(page, bench, "Read point", 524, 404);
    read.put(
        new Plot("Read point plot", bench, Theme.WARM, Curves.ReadPoint::of),
        14,
        TOP,
        152,
        HEIGHT - 2);
    read.field(Parameter.RETRIGGER, "Retrigger", 178, TOP + 32, 136).knob(Parameter.DELAY, 322);
    return page;
  }

  static Widget tone(Workbench bench) {
    Widget page = new Widget("Tone");
    Group filter = Group.on(page, bench, "Filter", 0, 520);
    filter.put(new Segments(bench.value(Parameter.FILTER)), 14, TOP, 60, HEIGHT - 2);
    filter
        .put(
            new Plot("Filter plot", bench, Theme.WARM, Curves.Filter::of), 82, TOP, 264, HEIGHT - 2)
        .liveWhen(() -> bench.editing.settings().isOn(Parameter.FILTER));
    filter.knob(Parameter.CUTOFF, 356).knob(Parameter.RESONANCE, 436);

    Group.on(page, bench, "Level", 528, 176)
        .knob(Parameter.FEEDBACK, 12)
        .knob(Parameter.OUTPUT, 92);

    Group engine =
        Group.on(page, bench, "Engine", 712, 216)
            .field(Parameter.QUALITY, "Quality", 14, TOP, 188)
            .field(Parameter.CPU_GUARD, "CPU Guard", 14, TOP + 32, 188);
    Button bypass = Button.toggle(bench.value(Parameter.BYPASS)).withIcon(() -> Icon.POWER);
    engine.put(bypass.litIn(Theme.TEXT), 14, TOP + 64, 188, FIELD_HEIGHT);
    return page;
  }
}
