package org.mnml.editor.view;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.accessibility.AccessibleRole;
import org.jspecify.annotations.Nullable;
import org.mnml.editor.model.NumberValue;
import org.mnml.editor.model.Workbench;
import org.mnml.editor.widget.Pen;
import org.mnml.editor.widget.Pointer;
import org.mnml.editor.widget.Theme;
import org.mnml.editor.widget.Type;
import org.mnml.editor.widget.ValueControl;
import org.mnml.editor.widget.Widget;

/** The tab strip and the open tab. A tab is built when it is opened, which keeps opening quick. */
@SuppressWarnings("serial")
final class Tabs extends Widget {
  static final double PAGE_HEIGHT = 142;
  private static final double STRIP_HEIGHT = 30;
  private static final double TAB_PADDING = 13;

  private record Tab(String name, String help, Function<Workbench, Widget> page) {}

  private static final List<Tab> ALL =
      List.of(
          new Tab("Chop", "Step patterns: rests, pitches, repeats and rolls", ChopTab::new),
          new Tab("Play", "Pads to hold, notes, and grains that start on hits", PlayTab::new),
          new Tab("Cloud", "Everything random, and the engine's quality", SoundTabs::cloud),
          new Tab(
              "Time", "The grain's shape, the grid, Delay, Rewind and Scratch", SoundTabs::time),
          new Tab("Tone", "Drive, Crush, the filter, the reverb and Feedback", SoundTabs::tone),
          new Tab("Mod", "The LFOs, the envelope follower and the list of routes", ModTab::new),
          new Tab(
              "Curves",
              "Two lines to draw, which move knobs in step with the song",
              CurvesTab::new),
          new Tab(
              "Sample", "Grains from a file or a capture, in place of the track", SampleTab::new),
          new Tab("Learn", "Finds the settings for a sound that you give it", LearnTab::new));
  static final List<String> NAMES = ALL.stream().map(Tab::name).toList();

  private final Workbench bench;
  private @Nullable Widget page;
  private int shown = -1;

  Tabs(Workbench bench) {
    super("Tabs");
    this.bench = bench;
    put(new Strip(bench), 0, 0, Strip.edge(NAMES.size()), STRIP_HEIGHT);
    put(
        new SourceChips(bench),
        Face.INNER - SourceChips.WIDTH,
        4,
        SourceChips.WIDTH,
        SourceChips.HEIGHT);
  }

  static boolean isLearning(Workbench bench) {
    return NAMES.get(bench.places.tab).equals("Learn");
  }

  static void open(Workbench bench, String name) {
    bench.places.tab = NAMES.indexOf(name);
  }

  /** The tab that a drag has come to, so many points across the face, if it is on the strip. */
  static Optional<String> tabAt(Widget below, double x) {
    return below instanceof Strip
        ? Optional.of(NAMES.get(Strip.indexAt(x - below.area().getX())))
        : Optional.empty();
  }

  @Override
  protected void refresh() {
    if (shown != bench.places.tab) {
      shown = bench.places.tab;
      if (page != null) {
        remove(page);
      }
      page = put(ALL.get(shown).page.apply(bench), 0, h() - PAGE_HEIGHT, w(), PAGE_HEIGHT);
    }
    super.refresh();
  }

  private static final class Strip extends ValueControl {
    private int pointed;

    Strip(Workbench bench) {
      super(
          new NumberValue(
                  "Tab", "", () -> bench.places.tab, index -> bench.places.tab = (int) index)
              .among(NAMES),
          AccessibleRole.PAGE_TAB_LIST);
    }

    @Override
    protected void draw(Pen pen) {
      for (int i = 0; i < NAMES.size(); i++) {
        String name = NAMES.get(i).toUpperCase(Locale.ROOT);
        double centre = (edge(i) + edge(i + 1)) / 2;
        boolean open = i == value.get();
        pen.centred(name, centre, h() / 2 - 1, Type.TAB, open ? Theme.TEXT : Theme.MUTED);
        if (open) {
          double width = Type.TAB.width(name);
          pen.box(centre - width / 2, h() - 5, width, 2, 1, Theme.WARM);
        }
      }
    }

    @Override
    public String help() {
      Tab tab = ALL.get(isHovered() && !hasKeyboard() ? pointed : (int) value.get());
      return tab.name + "\t" + tab.help;
    }

    @Override
    protected void onHover(Pointer pointer) {
      pointed = indexAt(pointer.x());
    }

    @Override
    protected void onPress(Pointer pointer) {
      value.jump(indexAt(pointer.x()));
    }

    /** Where a tab begins. Each is as wide as its name needs, so that the gaps are even. */
    static double edge(int tab) {
      return Math.rint(
          NAMES.stream()
              .limit(tab)
              .mapToDouble(name -> Type.TAB.width(name.toUpperCase(Locale.ROOT)) + 2 * TAB_PADDING)
              .sum());
    }

    static int indexAt(double x) {
      return (int) IntStream.range(1, NAMES.size()).filter(tab -> edge(tab) <= x).count();
    }
  }
}
