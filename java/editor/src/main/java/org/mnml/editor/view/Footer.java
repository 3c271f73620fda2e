package org.mnml.editor.view;

import java.awt.Cursor;
import java.util.Optional;
import javax.accessibility.AccessibleRole;
import org.mnml.editor.EditorSize;
import org.mnml.editor.Player;
import org.mnml.editor.model.Notices.Notice;
import org.mnml.editor.model.Workbench;
import org.mnml.editor.widget.Button;
import org.mnml.editor.widget.Icon;
import org.mnml.editor.widget.Pen;
import org.mnml.editor.widget.Pointer;
import org.mnml.editor.widget.Theme;
import org.mnml.editor.widget.Type;
import org.mnml.editor.widget.Widget;

/** One line of help or news, the engine's load, and the window's size. */
@SuppressWarnings("serial")
final class Footer extends Widget {
  private static final String OUT_OF_TUNE =
      "Overlapping grains put shifted and stretched notes out of tune. Press Align to cure it";

  private final Workbench bench;
  private final Face.Window window;
  private final Button size;

  Footer(Workbench bench, Face.Window window, Zoom zoom) {
    super("Footer");
    this.bench = bench;
    this.window = window;
    put(new Line(), Face.MARGIN, 0, 768, 30);
    put(new Load(), 784, 4, 66, 22);
    size = new Button("Zoom", Zoom.HELP, () -> offerSizes(zoom));
    put(
        size.styled(Button.Style.BARE).labelled(() -> "Zoom " + zoom.percent() + " %"),
        854,
        4,
        88,
        22);
    put(new Grip(), 942, 12, 18, 18);
  }

  private void offerSizes(Zoom zoom) {
    zoom.offer(size);
  }

  /** A preset as it was saved may be out of tune on purpose, and keeps its description. */
  private String restingText() {
    String description = bench.editing.preset().description();
    return bench.needsAlign() && (description.isEmpty() || bench.presets.hasUnsavedChanges())
        ? OUT_OF_TUNE
        : description;
  }

  private final class Load extends Widget {
    private final Slow<String> text =
        new Slow<>(
            bench.clock,
            () ->
                "CPU "
                    + Spectra.percent(bench.live.running().map(scene -> scene.load).orElse(0.0)));

    Load() {
      super("Load", AccessibleRole.LABEL);
    }

    @Override
    protected Object look() {
      return text.get();
    }

    @Override
    protected String spokenValue() {
      return text.get();
    }

    @Override
    protected void draw(Pen pen) {
      pen.right(text.get(), w(), h() / 2, Type.BODY, Theme.MUTED);
    }
  }

  /** News comes first, then help, then a lasting problem, then advice or what the preset is for. */
  private final class Line extends Widget {
    Line() {
      super("Message", AccessibleRole.LABEL);
    }

    @Override
    protected Notice look() {
      String help = surface().currentHelp();
      Optional<String> problem =
          bench.device.problem().or(() -> bench.player.flatMap(Player::problem));
      return bench
          .notices
          .current()
          .or(() -> problem.filter(text -> help.isEmpty()).map(text -> new Notice(text, true)))
          .orElse(new Notice(help.isEmpty() ? restingText() : help, false));
    }

    @Override
    protected String spokenValue() {
      return look().text();
    }

    @Override
    protected void draw(Pen pen) {
      Notice notice = look();
      double x = 2;
      String text = notice.text();
      boolean news = notice.isProblem() || bench.notices.current().isPresent();
      int tab = text.indexOf('\t');
      if (news) {
        pen.icon(notice.isProblem() ? Icon.ALERT : Icon.CHECK, x + 7, h() / 2, Theme.WARM);
        x += 21;
      } else if (tab > 0) {
        x = pen.text(text.substring(0, tab), x, h() / 2, Type.BODY, Theme.TEXT) + 10;
        text = text.substring(tab + 1);
      }
      pen.text(
          Type.BODY.fit(text, w() - x), x, h() / 2, Type.BODY, news ? Theme.TEXT : Theme.MUTED);
    }
  }

  /** For hosts whose plugin windows have no handle of their own. Zoom does the same by keyboard. */
  private final class Grip extends Widget {
    Grip() {
      super("Resize", AccessibleRole.SEPARATOR);
      setFocusable(false);
      setCursor(Cursor.getPredefinedCursor(Cursor.SE_RESIZE_CURSOR));
      withHelp("Resize\tDrag to change the size of this window");
    }

    @Override
    protected void draw(Pen pen) {
      pen.line(13, 5, 5, 13, 1, Theme.FAINT);
      pen.line(13, 9.5, 9.5, 13, 1, Theme.FAINT);
    }

    @Override
    protected void onDrag(Pointer pointer) {
      double across = (area().getX() + pointer.x() + w() / 2) / EditorSize.BASE_WIDTH;
      double down = (area().getY() + pointer.y() + h() / 2) / EditorSize.BASE_HEIGHT;
      window.requestMagnification(scale() * (across + down) / 2);
    }
  }
}
