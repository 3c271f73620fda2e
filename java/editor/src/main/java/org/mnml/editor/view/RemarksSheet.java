package org.mnml.editor.view;

import java.util.List;
import org.mnml.editor.widget.Pen;
import org.mnml.editor.widget.Surface;
import org.mnml.editor.widget.Theme;
import org.mnml.editor.widget.Type;

/** All that a search has to say, where the two lines under its pictures are too few. */
@SuppressWarnings("serial")
final class RemarksSheet extends Sheet {
  private static final int MOST_LINES = 8;
  private static final double WIDTH = Stage.WIDTH;
  private static final double TEXT_WIDTH = WIDTH - 40;
  private static final double TEXT_TOP = 68;
  private static final double GAP = 10;

  private final List<String> remarks;

  private RemarksSheet(List<String> remarks) {
    super("About this search");
    this.remarks = remarks;
  }

  static void open(Surface surface, List<String> remarks) {
    double height = TEXT_TOP;
    for (String remark : remarks) {
      height += Type.BODY.wrap(remark, TEXT_WIDTH, MOST_LINES).size() * Type.BODY.leading() + GAP;
    }
    new RemarksSheet(remarks).cover(surface, WIDTH, Math.clamp(height, Stage.HEIGHT, FULL_HEIGHT));
  }

  @Override
  protected String spokenValue() {
    return String.join(" ", remarks);
  }

  @Override
  protected void draw(Pen pen) {
    super.draw(pen);
    double y = TEXT_TOP;
    for (String remark : remarks) {
      y = pen.wrapped(remark, 20, y, TEXT_WIDTH, MOST_LINES, Type.BODY, Theme.TEXT) + GAP;
    }
  }
}
