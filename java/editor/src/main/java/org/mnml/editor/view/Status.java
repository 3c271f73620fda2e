package org.mnml.editor.view;

import java.util.List;
import java.util.Locale;
import javax.accessibility.AccessibleRole;
import org.mnml.editor.model.Live;
import org.mnml.editor.widget.Pen;
import org.mnml.editor.widget.Theme;
import org.mnml.editor.widget.Type;
import org.mnml.editor.widget.Widget;

/** Tempo, meter and load. */
@SuppressWarnings("serial")
final class Status extends Widget {
  private final Slow<List<String>> texts;

  Status(Live live) {
    super("Status", AccessibleRole.LABEL);
    texts =
        new Slow<>(
            () ->
                live.scene()
                    .map(
                        scene ->
                            List.of(
                                String.format(Locale.ROOT, "%.1f", scene.tempoBpm),
                                scene.meterNumerator + "/" + scene.meterDenominator,
                                Spectra.percent(live.running().isPresent() ? scene.load : 0)))
                    .orElse(List.of("–", "", "–")));
  }

  @Override
  protected Object look() {
    return texts.get();
  }

  @Override
  protected String spokenValue() {
    return String.join(", ", texts.get());
  }

  @Override
  protected void draw(Pen pen) {
    List<String> now = texts.get();
    double y = h() / 2;
    pen.right(now.get(0), 58, y, Type.BODY, Theme.TEXT);
    pen.text("BPM", 63, y, Type.SMALL, Theme.MUTED);
    pen.centred(now.get(1), 114, y, Type.BODY, Theme.TEXT);
    double end = w() - 2;
    pen.right(now.get(2), end, y, Type.BODY, Theme.TEXT);
    pen.right(
        "CPU", end - Math.max(23, Type.BODY.width(now.get(2))) - 5, y, Type.SMALL, Theme.MUTED);
  }
}
