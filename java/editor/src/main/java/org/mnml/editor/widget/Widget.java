package org.mnml.editor.widget;

import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.KeyEvent;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javax.accessibility.AccessibleAction;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.accessibility.AccessibleValue;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/**
 * A Swing component that lives in points. It keeps no copy of what it shows: once a frame it is
 * asked for its {@link #look}, and is repainted only if that has changed.
 */
@SuppressWarnings({"serial", "this-escape"})
public class Widget extends JComponent {
  private final AccessibleRole role;
  private final Rectangle2D.Double place = new Rectangle2D.Double();
  private BooleanSupplier shown = () -> true;
  private BooleanSupplier live = () -> true;
  private String help = "";
  private @Nullable Object lastLook;
  private boolean dimmed;

  /** A plain container. */
  public Widget(String name) {
    this(name, AccessibleRole.PANEL);
  }

  /** Every role but a panel's or a label's takes the mouse and the keyboard. */
  protected Widget(String name, AccessibleRole role) {
    this.role = role;
    setName(name);
    boolean control = role != AccessibleRole.PANEL && role != AccessibleRole.LABEL;
    setFocusable(control);
    if (control) {
      Input.attach(this);
    }
  }

  /** Adds a child over the earlier ones. */
  public final <T extends Widget> T put(T child, double x, double y, double w, double h) {
    ((Widget) child).place.setRect(x, y, w, h);
    child.setVisible(((Widget) child).shown.getAsBoolean());
    add(child, 0);
    arrange();
    child.repaint();
    return child;
  }

  public final Widget shownWhen(BooleanSupplier condition) {
    shown = condition;
    setVisible(condition.getAsBoolean());
    return this;
  }

  /** Dims the widget while the condition is false. */
  public final Widget liveWhen(BooleanSupplier condition) {
    live = condition;
    return this;
  }

  public final Widget withHelp(String line) {
    help = line;
    return this;
  }

  /** Moves the widget's corner, in points from its parent's. */
  public final void moveTo(double x, double y) {
    place.setRect(x, y, w(), h());
    setLocation((int) Math.round(x * scale()), (int) Math.round(y * scale()));
  }

  /** The value that this is a control for. */
  public Optional<Value> shownValue() {
    return Optional.empty();
  }

  /** One line for the footer while the pointer or the focus is here. */
  public String help() {
    return help;
  }

  /** The width in points. */
  public final double w() {
    return place.width;
  }

  /** The height in points. */
  public final double h() {
    return place.height;
  }

  /** Where this is on the surface, in points. */
  public final Rectangle2D area() {
    Rectangle2D outer =
        getParent() instanceof Widget parent ? parent.area() : new Rectangle2D.Double();
    return new Rectangle2D.Double(outer.getX() + place.x, outer.getY() + place.y, w(), h());
  }

  /** Pixels to a point. */
  public double scale() {
    return getParent() instanceof Widget parent ? parent.scale() : 1;
  }

  /** The surface that this has been put on. */
  public Surface surface() {
    return ((Widget) getParent()).surface();
  }

  protected final boolean isLive() {
    return live.getAsBoolean();
  }

  protected final boolean isHovered() {
    return surface().hovered() == this;
  }

  /** Whether the user is on this widget by way of the keyboard. */
  protected final boolean hasKeyboard() {
    return isFocusOwner() && surface().showsFocus();
  }

  protected final void repaintArea(double x, double y, double w, double h) {
    double scale = scale();
    repaint((int) (x * scale), (int) (y * scale), (int) (w * scale) + 2, (int) (h * scale) + 2);
  }

  /**
   * Draws opaque rectangles straight to the screen, which spares a repaint its upload. Under a
   * popup it asks for a repaint instead, so {@link #draw} must give the same picture.
   */
  protected final void drawAtOnce(Consumer<Pen> rectangles) {
    Graphics screen = surface().isOverlaid() ? null : getGraphics();
    if (screen == null) {
      repaint();
    } else {
      rectangles.accept(new Pen((Graphics2D) screen, scale()));
      screen.dispose();
    }
  }

  /** A value that differs whenever the drawing would. */
  protected @Nullable Object look() {
    return null;
  }

  protected void draw(Pen pen) {}

  protected void onPress(Pointer pointer) {}

  protected void onDrag(Pointer pointer) {}

  /** Ends every press, even one cut short by the widget's hiding or removal. */
  protected void onRelease(Pointer pointer) {}

  protected void onHover(Pointer pointer) {}

  /** Notches count upwards. */
  protected void onWheel(int notches, Pointer pointer) {}

  /** Returns whether the key was used. */
  protected boolean onKey(KeyEvent key) {
    return false;
  }

  protected void onKeyRelease(KeyEvent key) {}

  /** For a popup's panel: the field that takes the letters typed anywhere in it. */
  protected Optional<TextField> mainField() {
    return Optional.empty();
  }

  /** The keyboard has gone elsewhere, so the release of a held key will not come. */
  protected void onFocusLost() {}

  /** What the right button and the menu key offer. With no items the button is a press. */
  protected List<Menu.Item> menu() {
    return shownValue().map(value -> surface().menuFor(this, value)).orElse(List.of());
  }

  protected Level level() {
    return shownValue().map(Level::of).orElse(Level.NONE);
  }

  /** A table rings one cell by itself, and the root is no place to be shown. */
  private boolean isRinged() {
    return role != AccessibleRole.ROOT_PANE && role != AccessibleRole.TABLE;
  }

  /** What a screen reader says after the name. */
  protected String spokenValue() {
    return "";
  }

  /** Called once a frame while visible. */
  protected void refresh() {
    Object look = look();
    boolean dim = !isLive();
    if (dim != dimmed || !Objects.equals(look, lastLook)) {
      lastLook = look;
      dimmed = dim;
      repaint();
    }
    for (Component child : getComponents()) {
      if (child instanceof Widget widget) {
        widget.setVisible(widget.shown.getAsBoolean());
        if (widget.isVisible()) {
          widget.refresh();
        }
      }
    }
  }

  /** Turns the children's points into pixels. */
  protected void arrange() {
    double scale = scale();
    for (Component child : getComponents()) {
      if (child instanceof Widget widget) {
        Rectangle2D.Double at = widget.place;
        widget.setBounds(
            (int) Math.round(at.x * scale),
            (int) Math.round(at.y * scale),
            (int) Math.round(at.width * scale),
            (int) Math.round(at.height * scale));
        widget.arrange();
      }
    }
  }

  /** Whole-window widgets do not light up, and are costly to repaint. */
  final void repaintForHover() {
    if (!(this instanceof Surface || this instanceof Popup)) {
      repaint();
    }
  }

  final void resizePoints(double w, double h) {
    place.setRect(place.x, place.y, w, h);
  }

  @Override
  public boolean isOptimizedDrawingEnabled() {
    return false;
  }

  @Override
  protected final void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    Pen pen = new Pen(g, scale());
    if (!isLive()) {
      pen.dim();
    }
    draw(pen);
    if (hasKeyboard() && isRinged()) {
      pen.outline(0, 0, w(), h(), 5, Theme.TEXT);
    }
    g.dispose();
  }

  @Override
  public final AccessibleContext getAccessibleContext() {
    if (accessibleContext == null) {
      accessibleContext =
          new AccessibleJComponent() {
            @Override
            public AccessibleRole getAccessibleRole() {
              return role;
            }

            @Override
            public @Nullable AccessibleAction getAccessibleAction() {
              return access();
            }

            @Override
            public @Nullable AccessibleValue getAccessibleValue() {
              return access();
            }

            @Override
            public String getAccessibleName() {
              return Widget.this.getName();
            }

            @Override
            public String getAccessibleDescription() {
              return (spokenValue() + " " + help()).strip();
            }
          };
    }
    return accessibleContext;
  }

  private @Nullable Access access() {
    return isFocusable() ? new Access(this, role) : null;
  }
}
