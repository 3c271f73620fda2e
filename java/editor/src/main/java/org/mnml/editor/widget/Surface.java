package org.mnml.editor.widget;

import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import javax.accessibility.AccessibleRole;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * The root of a tree of widgets: its scale, pointer, focus and one popup. It draws into memory and
 * sends the X server finished pixels, which costs less than sending it antialiased shapes.
 */
@SuppressWarnings({"serial", "this-escape"})
public abstract class Surface extends Widget {
  private static final long IN_USE_NANOS = 1_000_000_000;

  private double scale = 1;
  private @Nullable BufferedImage pixels;
  private @Nullable Widget hovered;
  private @Nullable Popup popup;
  private @Nullable Widget carried;
  private boolean showsFocus;
  private long touchedNanos = System.nanoTime();

  protected Surface(String name, double w, double h) {
    super(name, AccessibleRole.ROOT_PANE);
    resizePoints(w, h);
    setOpaque(true);
    setFocusCycleRoot(true);
    setFocusTraversalPolicy(new ReadingOrder());
  }

  /** Shows a message that something could not be done. */
  public abstract void complain(String message);

  /** A key that the focused widget did not use. Returns whether it was used. */
  protected abstract boolean onShortcut(KeyEvent key);

  /** The release of any key outside a text field. */
  protected abstract void keyReleased(KeyEvent key);

  /** What a control's menu offers for its value, besides typing it. */
  protected abstract List<Menu.Item> menuFor(Widget control, Value value);

  /** Scales to the largest size that fits so many pixels, and takes their centre. */
  public final void fit(int x, int y, int width, int height) {
    scale = Math.min(width / w(), height / h());
    int wide = (int) Math.round(w() * scale);
    int high = (int) Math.round(h() * scale);
    setBounds(x + (width - wide) / 2, y + (height - high) / 2, wide, high);
    arrange();
    repaint();
  }

  /** Whether a popup is open, or the user has just used the mouse or a key here. */
  public final boolean isInUse() {
    return popup != null || System.nanoTime() - touchedNanos < IN_USE_NANOS;
  }

  /** Brings every widget up to date. */
  public final void tick() {
    refresh();
  }

  @Override
  public final double scale() {
    return scale;
  }

  @Override
  public final Surface surface() {
    return this;
  }

  /** Shows a panel under an anchor, or over it if there is no room, until a click outside. */
  public final void popUp(Widget panel, Widget anchor, double w, double h) {
    Rectangle2D near = anchor.area();
    double x = Math.clamp(near.getCenterX() - w / 2, 8, w() - w - 8);
    double below = near.getMaxY() + 6;
    popUp(panel, anchor, x, below + h < h() - 8 ? below : Math.max(8, near.getY() - h - 6), w, h);
  }

  /** Shows a panel at a place, until Escape or a click outside. */
  public final void popUp(Widget panel, double x, double y, double w, double h) {
    popUp(panel, KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner(), x, y, w, h);
  }

  /** The opener gets the focus afterwards. After a first click it may not have it yet. */
  final void popUp(
      Widget panel, @Nullable Component opener, double x, double y, double w, double h) {
    Popup opened = new Popup(popup == null ? opener : popup.returnTo());
    closePopup();
    popup = put(opened, 0, 0, w(), h());
    opened.put(panel, x, y, w, h);
    opened.focusFirst();
  }

  public final void closePopup() {
    Popup closing = popup;
    if (closing != null) {
      popup = null;
      Component back = closing.returnTo();
      boolean ours =
          back != null && back.isShowing() && SwingUtilities.isDescendingFrom(back, this);
      (ours && back != null ? back : this).requestFocusInWindow();
      remove(closing);
      repaint();
    }
  }

  /** Whether there is a popup or something carried, which may lie over any widget. */
  public final boolean isOverlaid() {
    return popup != null || carried != null;
  }

  /** Shows a label that follows a drag. It takes no input. */
  public final void carry(Widget label, double w, double h) {
    carried = put(label, -w, -h, w, h);
  }

  /**
   * Moves what is carried to the pointer, and returns the widget there, which counts as hovered.
   */
  public final Optional<Widget> carryTo(double x, double y) {
    if (carried != null) {
      carried.moveTo(x + 10, y + 12);
    }
    Widget below =
        findComponentAt((int) (x * scale), (int) (y * scale)) instanceof Widget found
            ? found
            : null;
    setHovered(below);
    return Optional.ofNullable(below);
  }

  /** Takes away what is carried. */
  public final void putDown() {
    if (carried != null) {
      remove(carried);
      carried = null;
      repaint();
    }
  }

  /** Whether the popup hides all of a widget, which then need not be drawn. */
  public final boolean covers(Widget widget) {
    return popup != null && popup.panel().area().contains(widget.area());
  }

  /** The help of the widget under the pointer, or of the one that the keyboard is on. */
  public final String currentHelp() {
    Component owner = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
    if (showsFocus && owner instanceof Widget widget && isAncestorOf(widget)) {
      return widget.help();
    }
    return hovered != null && hovered.isShowing() ? hovered.help() : "";
  }

  final void touch() {
    touchedNanos = System.nanoTime();
  }

  final boolean shortcut(KeyEvent key) {
    if (key.getKeyCode() == KeyEvent.VK_ESCAPE && popup != null) {
      closePopup();
      return true;
    }
    return fieldFor(key).isPresent() || onShortcut(key);
  }

  /** The open popup's field, if it takes this letter although another control has the focus. */
  final Optional<TextField> fieldFor(KeyEvent key) {
    char letter = key.getKeyChar();
    boolean isText =
        letter > ' ' && letter != KeyEvent.CHAR_UNDEFINED && !Character.isISOControl(letter);
    return popup != null && isText && !key.isControlDown()
        ? popup.panel().mainField()
        : Optional.empty();
  }

  final @Nullable Widget hovered() {
    return hovered;
  }

  final void setHovered(@Nullable Widget widget) {
    if (widget != hovered) {
      if (hovered != null) {
        hovered.repaintForHover();
      }
      hovered = widget;
      if (widget != null) {
        widget.repaintForHover();
      }
    }
  }

  final boolean showsFocus() {
    return showsFocus;
  }

  final void setShowsFocus(boolean shows) {
    if (shows != showsFocus) {
      showsFocus = shows;
      repaint();
    }
  }

  @Override
  protected final boolean isPaintingOrigin() {
    return true;
  }

  @Override
  public final void paint(Graphics screen) {
    if (pixels == null || pixels.getWidth() != getWidth() || pixels.getHeight() != getHeight()) {
      pixels = new BufferedImage(getWidth(), getHeight(), BufferedImage.TYPE_INT_RGB);
    }
    Rectangle clip = screen.getClipBounds();
    Graphics2D g = pixels.createGraphics();
    g.setClip(clip != null ? clip : new Rectangle(getSize()));
    super.paint(g);
    g.dispose();
    screen.drawImage(pixels, 0, 0, null);
  }
}
