package org.mnml.editor.view;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import javax.accessibility.AccessibleRole;
import org.mnml.editor.model.Learning;
import org.mnml.editor.model.Workbench;
import org.mnml.editor.widget.Button;
import org.mnml.editor.widget.Icon;
import org.mnml.editor.widget.Pen;
import org.mnml.editor.widget.Theme;
import org.mnml.editor.widget.Type;
import org.mnml.editor.widget.Widget;
import org.mnml.learn.LiveStatus;
import org.mnml.learn.LiveStatus.Outcome;
import org.mnml.learn.LiveStatus.State;
import org.mnml.learn.Spectrogram;
import org.mnml.learn.Statement;
import org.mnml.sound.file.FileNames;

/** Spectrograms of input, target and result, their rhythms, and the search's progress and words. */
@SuppressWarnings("serial")
final class Spectra extends Widget {
  static final double WIDTH = Stage.WIDTH - 20;

  private static final double MORE_WIDTH = 52;
  private static final double GAP = 8;
  private static final double TEXT_HEIGHT = 42;
  private static final double RHYTHM_HEIGHT = 62;
  private static final Color[] HEAT = {
    Theme.WELL, new Color(0x1C1419), new Color(0x6B2C20), Theme.WARM, new Color(0xFFF3E0)
  };
  private static final List<String> TITLES = List.of("INPUT", "TARGET", "RESULT");

  private final Learning learning;
  private final boolean hasSidechain;
  private final Map<Spectrogram, BufferedImage> images = new WeakHashMap<>();

  Spectra(Workbench bench, double height) {
    super("Spectrograms", AccessibleRole.LABEL);
    learning = bench.learning;
    hasSidechain = bench.player.isEmpty();
    Button more =
        new Button(
            "More",
            "Shows all that the search has to say",
            () -> RemarksSheet.open(surface(), remarks()));
    put(
        more.shownWhen(this::overflows),
        WIDTH - MORE_WIDTH,
        height - TEXT_HEIGHT + 10,
        MORE_WIDTH,
        24);
  }

  static String percent(double share) {
    return Math.round(100 * share) + " %";
  }

  @Override
  protected Object look() {
    LiveStatus status = learning.status();
    return List.of(
        status.state(),
        status.message(),
        percent(status.progress()),
        learning.pictures(),
        learning.options().targetFile());
  }

  @Override
  protected String spokenValue() {
    return message()
        + learning
            .rhythms()
            .map(it -> " The rhythms agree " + percent(it.agreement()) + ".")
            .orElse("");
  }

  @Override
  protected void draw(Pen pen) {
    Optional<Outcome> outcome = learning.outcome().filter(_ -> !learning.isRunning());
    List<Spectrogram> pictures = learning.pictures();
    double wide = (w() - 2 * GAP) / 3;
    double bottom = h() - TEXT_HEIGHT;
    double high = learning.rhythms().isPresent() ? bottom - RHYTHM_HEIGHT - GAP : bottom;
    learning.rhythms().ifPresent(it -> RhythmPlot.draw(pen, it, high + GAP, w(), RHYTHM_HEIGHT));
    for (int i = 0; i < TITLES.size(); i++) {
      double x = i * (wide + GAP);
      if (i < pictures.size()) {
        pen.image(images.computeIfAbsent(pictures.get(i), Spectra::imageOf), x, 0, wide, high);
        tag(pen, TITLES.get(i), x + 6);
      } else {
        pen.text(TITLES.get(i), x + 12, 15, Type.CAPS, Theme.MUTED);
        String hint = Type.BODY.fit(hints().get(i), wide - 24);
        pen.centred(hint, x + wide / 2, high / 2 + 4, Type.BODY, Theme.MUTED);
      }
      pen.outline(x, 0, wide, high, 2, Theme.RAISED);
    }
    if (outcome.isPresent()) {
      String match =
          percent(outcome.get().result().candidates().get(learning.chosen()).match()) + " MATCH";
      tag(pen, match, w() - 18 - Type.CAPS.width(match));
    }
    drawStatus(pen, bottom);
  }

  private List<String> hints() {
    if (learning.isRunning()) {
      return List.of("", "", "Searching");
    }
    return List.of(
        "Play a few seconds",
        learning
            .options()
            .targetFile()
            .map(file -> FileNames.text(file.getFileName()))
            .orElse(hasSidechain ? "A file, or the sidechain" : "Drop a file here"),
        "Press Learn");
  }

  private void drawStatus(Pen pen, double top) {
    LiveStatus status = learning.status();
    double right = overflows() ? w() - MORE_WIDTH - GAP : w() - 2;
    if (status.state() == State.RUNNING) {
      pen.text(Type.BODY.fit(status.message(), w() - 60), 2, top + 17, Type.BODY, Theme.TEXT);
      pen.right(percent(status.progress()), w() - 2, top + 17, Type.BODY, Theme.MUTED);
      pen.box(2, top + 31, w() - 4, 3, 1.5, Theme.LINE);
      pen.box(2, top + 31, (w() - 4) * Math.clamp(status.progress(), 0, 1), 3, 1.5, Theme.WARM);
    } else if (status.state() == State.FAILED) {
      pen.icon(Icon.ALERT, 9, top + 13, Theme.WARM);
      pen.wrapped(message(), 23, top + 13, right - 23, 2, Type.BODY, Theme.TEXT);
    } else {
      pen.wrapped(message(), 2, top + 13, right - 2, 2, Type.BODY, Theme.MUTED);
    }
  }

  /** Whether two lines are too few. */
  private boolean overflows() {
    double room = WIDTH - 2 - (learning.status().state() == State.FAILED ? 23 : 2);
    return !learning.isRunning() && Type.BODY.wrap(message(), room, 3).size() > 2;
  }

  private String message() {
    return String.join(" ", remarks());
  }

  /** After a search, its doubts come before its notes, since only two lines fit. */
  private List<String> remarks() {
    LiveStatus status = learning.status();
    List<String> statements =
        learning.outcome().filter(found -> status.state() == State.DONE).stream()
            .flatMap(found -> found.result().statements().stream())
            .sorted(Comparator.comparing(statement -> statement.kind() == Statement.Kind.NOTE))
            .map(Statement::text)
            .toList();
    if (!statements.isEmpty()) {
      return statements;
    }
    return List.of(
        status.message().isEmpty()
            ? "Learn finds the settings that turn this track into the target."
            : status.message());
  }

  private static void tag(Pen pen, String text, double x) {
    pen.box(x, 6, Type.CAPS.width(text) + 12, 18, 3, Theme.fade(Theme.WELL, 0.85));
    pen.text(text, x + 6, 15, Type.CAPS, Theme.TEXT);
  }

  private static BufferedImage imageOf(Spectrogram levels) {
    BufferedImage image =
        new BufferedImage(levels.columns(), levels.rows(), BufferedImage.TYPE_INT_RGB);
    for (int column = 0; column < levels.columns(); column++) {
      for (int row = 0; row < levels.rows(); row++) {
        double heat = Math.clamp(levels.level(column, row), 0, 0.999) * (HEAT.length - 1);
        Color color = Theme.mix(HEAT[(int) heat], HEAT[(int) heat + 1], heat % 1);
        image.setRGB(column, levels.rows() - 1 - row, color.getRGB());
      }
    }
    return image;
  }
}
