package org.mnml.editor.widget;

import java.awt.event.KeyEvent;
import java.util.List;
import java.util.function.IntConsumer;
import javax.accessibility.AccessibleRole;

/** A popup list of labels, in as many columns as show them all without scrolling. */
@SuppressWarnings("serial")
public final class Menu extends Widget {
  /** A label and what choosing it does. */
  public record Item(String label, Runnable action) {}

  private static final int MAX_ROWS = 10;
  private static final double WIDEST_LABEL = 240;
  private static final double ROW = 24;
  private static final double PAD = 6;

  private final List<String> labels;
  private final int chosen;
  private final IntConsumer action;
  private final int rows;
  private final double columnWidth;
  private int cursor;

  private Menu(String name, List<String> labels, int chosen, IntConsumer action) {
    super(name + " menu", AccessibleRole.POPUP_MENU);
    this.labels = labels.stream().map(label -> Type.BODY.fit(label, WIDEST_LABEL)).toList();
    this.chosen = chosen;
    this.action = action;
    rows = Math.ceilDiv(labels.size(), Math.ceilDiv(labels.size(), MAX_ROWS));
    columnWidth =
        Math.ceil(this.labels.stream().mapToDouble(Type.BODY::width).max().orElse(0)) + 44;
    cursor = Math.max(0, chosen);
  }

  /** Opens a list of commands by an anchor. */
  public static void offer(Widget anchor, List<Item> items) {
    open(
        anchor,
        items.stream().map(Item::label).toList(),
        -1,
        index -> items.get(index).action().run());
  }

  /** Opens by an anchor, with a tick at {@code chosen} unless that is negative. */
  public static void open(Widget anchor, List<String> labels, int chosen, IntConsumer action) {
    Menu menu = new Menu(anchor.getName(), labels, chosen, action);
    int columns = Math.ceilDiv(labels.size(), menu.rows);
    anchor
        .surface()
        .popUp(menu, anchor, columns * menu.columnWidth + 2 * PAD, menu.rows * ROW + 2 * PAD);
  }

  @Override
  protected Object look() {
    return cursor;
  }

  @Override
  protected String spokenValue() {
    return labels.get(cursor);
  }

  @Override
  protected void draw(Pen pen) {
    pen.box(0, 0, w(), h(), 8, Theme.RAISED);
    pen.outline(0, 0, w(), h(), 8, Theme.LINE);
    for (int i = 0; i < labels.size(); i++) {
      int column = i / rows;
      double x = PAD + column * columnWidth;
      double y = PAD + (i % rows) * ROW;
      if (i == cursor) {
        pen.box(x, y, columnWidth, ROW, 4, Theme.LINE);
      }
      if (i == chosen) {
        pen.icon(Icon.CHECK, x + 12, y + ROW / 2, Theme.WARM);
      }
      double indent = chosen < 0 ? 12 : 24;
      pen.text(
          labels.get(i), x + indent, y + ROW / 2, Type.BODY, i == chosen ? Theme.WARM : Theme.TEXT);
    }
  }

  @Override
  protected void onHover(Pointer pointer) {
    int column = (int) Math.max(0, (pointer.x() - PAD) / columnWidth);
    int row = Math.clamp((int) ((pointer.y() - PAD) / ROW), 0, rows - 1);
    cursor = Math.min(column * rows + row, labels.size() - 1);
  }

  @Override
  protected void onRelease(Pointer pointer) {
    if (pointer.isOver(this)) {
      onHover(pointer);
      choose();
    }
  }

  @Override
  protected boolean onKey(KeyEvent key) {
    switch (key.getKeyCode()) {
      case KeyEvent.VK_UP -> moveCursor(-1);
      case KeyEvent.VK_DOWN -> moveCursor(1);
      case KeyEvent.VK_LEFT -> moveCursor(-rows);
      case KeyEvent.VK_RIGHT -> moveCursor(rows);
      case KeyEvent.VK_HOME -> moveCursor(-labels.size());
      case KeyEvent.VK_END -> moveCursor(labels.size());
      case KeyEvent.VK_ENTER -> choose();
      default -> {
        return false;
      }
    }
    return true;
  }

  @Override
  protected Level level() {
    return new Level(cursor, 0, labels.size() - 1, row -> cursor = (int) row);
  }

  private void moveCursor(int by) {
    cursor = Math.clamp((long) cursor + by, 0, labels.size() - 1);
  }

  private void choose() {
    surface().closePopup();
    action.accept(cursor);
  }
}
