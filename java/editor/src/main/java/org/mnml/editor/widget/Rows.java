package org.mnml.editor.widget;

import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Optional;
import javax.accessibility.AccessibleRole;

/** A scrolling list with one selected row. */
@SuppressWarnings("serial")
public abstract class Rows<T> extends Widget {
  protected static final double ROW = 26;
  private static final double BAR = 12;

  private List<T> items = List.of();
  private int selected = -1;
  private int top;
  private int pointed = -1;
  private boolean scrolling;

  protected Rows(String name) {
    super(name, AccessibleRole.LIST);
  }

  /** Draws an item across {@code width}, centred on {@code y}. */
  protected abstract void drawRow(Pen pen, T item, double y, double width, boolean isSelected);

  /** The user has moved the selection here. */
  protected abstract void onSelect(T item);

  /** The user has double-clicked this, or pressed Enter on it. */
  protected abstract void onOpen(T item);

  /** What to say in place of an empty list. */
  protected String emptyText() {
    return "";
  }

  /** A press on a row. Returns whether it was on a part that has its own meaning. */
  protected boolean onRowPress(T item, double x) {
    return false;
  }

  /** A press has selected a row. */
  protected void onRowPressed(T item, double x) {}

  /** Shows these items, with the one at an index selected, or none if it is negative. */
  public final void setItems(List<T> newItems, int selection) {
    items = List.copyOf(newItems);
    if (selection != selected) {
      selected = selection;
      if (selected < top || selected >= top + visibleRows()) {
        top = selected - visibleRows() / 2;
      }
    }
    scrollTo(top);
    repaint();
  }

  public final Optional<T> selection() {
    return selected >= 0 && selected < items.size()
        ? Optional.of(items.get(selected))
        : Optional.empty();
  }

  /** Moves the selection as the arrow keys do. */
  public final void step(int rows) {
    if (!items.isEmpty()) {
      select(Math.clamp((long) selected + rows, 0, items.size() - 1));
    }
  }

  @Override
  protected Object look() {
    return List.of(selected, top, pointed, emptyText());
  }

  @Override
  protected void draw(Pen pen) {
    if (items.isEmpty()) {
      pen.centred(emptyText(), w() / 2, Math.min(60, h() / 2), Type.BODY, Theme.MUTED);
    }
    for (int i = top; i < Math.min(items.size(), top + visibleRows()); i++) {
      double y = (i - top) * ROW;
      if (i == selected || (i == pointed && isHovered())) {
        pen.box(0, y, w() - BAR, ROW, 5, i == selected ? Theme.LINE : Theme.RAISED);
      }
      drawRow(pen, items.get(i), y + ROW / 2, w() - BAR, i == selected);
    }
    if (items.size() > visibleRows()) {
      double thumb = Math.max(24, h() * visibleRows() / items.size());
      double y = (h() - thumb) * top / (items.size() - visibleRows());
      pen.box(w() - 5, y, 3, thumb, 1.5, Theme.FAINT);
    }
  }

  @Override
  protected void onHover(Pointer pointer) {
    pointed = top + (int) (pointer.y() / ROW);
  }

  @Override
  protected void onPress(Pointer pointer) {
    scrolling = pointer.x() > w() - BAR;
    onHover(pointer);
    if (scrolling) {
      onDrag(pointer);
    } else if (pointed < items.size() && !onRowPress(items.get(pointed), pointer.x())) {
      if (pointer.clicks() == 2 && pointed == selected) {
        onOpen(items.get(pointed));
      } else {
        select(pointed);
        onRowPressed(items.get(selected), pointer.x());
      }
    }
  }

  @Override
  protected void onDrag(Pointer pointer) {
    if (scrolling) {
      scrollTo((int) (pointer.y() / h() * items.size()) - visibleRows() / 2);
    }
  }

  @Override
  protected void onWheel(int notches, Pointer pointer) {
    scrollTo(top - 3 * notches);
    onHover(pointer);
  }

  @Override
  protected boolean onKey(KeyEvent key) {
    switch (key.getKeyCode()) {
      case KeyEvent.VK_UP -> step(-1);
      case KeyEvent.VK_DOWN -> step(1);
      case KeyEvent.VK_PAGE_UP -> step(-visibleRows());
      case KeyEvent.VK_PAGE_DOWN -> step(visibleRows());
      case KeyEvent.VK_HOME -> step(-items.size());
      case KeyEvent.VK_END -> step(items.size());
      case KeyEvent.VK_ENTER -> selection().ifPresent(this::onOpen);
      default -> {
        return false;
      }
    }
    return true;
  }

  @Override
  protected Level level() {
    return items.isEmpty()
        ? Level.NONE
        : new Level(Math.max(0, selected), 0, items.size() - 1, row -> select((int) row));
  }

  /** The index of the selected row, or -1. */
  public final int selectedIndex() {
    return selected;
  }

  /** The middle of the selected row, in points from the top. */
  protected final double selectedY() {
    return (selected - top + 0.5) * ROW;
  }

  private void select(int index) {
    selected = index;
    reveal();
    onSelect(items.get(index));
  }

  private void reveal() {
    int row = Math.max(0, selected);
    scrollTo(Math.clamp(top, row - visibleRows() + 1, row));
  }

  private void scrollTo(int row) {
    top = Math.clamp(row, 0, Math.max(0, items.size() - visibleRows()));
  }

  private int visibleRows() {
    return Math.max(1, (int) (h() / ROW));
  }
}
