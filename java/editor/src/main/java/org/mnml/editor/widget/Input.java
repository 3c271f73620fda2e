package org.mnml.editor.widget;

import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.HierarchyEvent;
import java.awt.event.HierarchyListener;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.List;
import javax.swing.SwingUtilities;

/** Turns AWT's events into a widget's: one press at a time, and a release for every press. */
final class Input extends MouseAdapter implements FocusListener, HierarchyListener {
  private static final Pointer NOWHERE = new Pointer(-1, -1, false, false, 0);

  private final Widget widget;
  private int heldButton = MouseEvent.NOBUTTON;
  private boolean wantsMenu;

  private Input(Widget widget) {
    this.widget = widget;
  }

  static void attach(Widget widget) {
    Input input = new Input(widget);
    widget.addMouseListener(input);
    widget.addMouseMotionListener(input);
    widget.addMouseWheelListener(input);
    widget.addFocusListener(input);
    widget.addHierarchyListener(input);
    widget.addKeyListener(
        new KeyAdapter() {
          @Override
          public void keyPressed(KeyEvent key) {
            Surface surface = widget.surface();
            surface.touch();
            if ((isMenuKey(key) && offerMenu(widget))
                || widget.onKey(key)
                || surface.shortcut(key)) {
              key.consume();
            }
          }

          @Override
          public void keyTyped(KeyEvent key) {
            widget.surface().fieldFor(key).ifPresent(field -> field.type(key.getKeyChar()));
          }

          @Override
          public void keyReleased(KeyEvent key) {
            widget.onKeyRelease(key);
            widget.surface().keyReleased(key);
          }
        });
  }

  @Override
  public void mousePressed(MouseEvent event) {
    if (heldButton == MouseEvent.NOBUTTON && event.getButton() <= MouseEvent.BUTTON3) {
      heldButton = event.getButton();
      widget.surface().setShowsFocus(false);
      widget.requestFocus(FocusEvent.Cause.MOUSE_EVENT);
      wantsMenu = SwingUtilities.isRightMouseButton(event) && !widget.menu().isEmpty();
      if (!wantsMenu) {
        atOnce(() -> widget.onPress(pointer(event)));
      }
    }
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    if (heldButton != MouseEvent.NOBUTTON && !wantsMenu) {
      widget.onDrag(pointer(event));
    }
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    if (event.getButton() == heldButton) {
      atOnce(() -> release(pointer(event)));
    }
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    // A move is not a drag, so the button is up: another window has taken its release.
    if (heldButton != MouseEvent.NOBUTTON) {
      release(NOWHERE);
    }
    if (widget.isShowing()) {
      widget.surface().setHovered(widget);
      widget.onHover(pointer(event));
    }
  }

  @Override
  public void mouseEntered(MouseEvent event) {
    if (event.getModifiersEx() == 0) {
      mouseMoved(event);
    }
  }

  @Override
  public void mouseExited(MouseEvent event) {
    if (heldButton == MouseEvent.NOBUTTON && widget.isShowing() && widget.isHovered()) {
      widget.surface().setHovered(null);
    }
  }

  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    if (heldButton == MouseEvent.NOBUTTON && event.getWheelRotation() != 0) {
      widget.onWheel(-event.getWheelRotation(), pointer(event));
    }
  }

  @Override
  public void focusGained(FocusEvent event) {
    if (event.getCause().name().startsWith("TRAVERSAL") && widget.isShowing()) {
      widget.surface().setShowsFocus(true);
    }
    widget.repaint();
  }

  @Override
  public void focusLost(FocusEvent event) {
    widget.onFocusLost();
    widget.repaint();
  }

  @Override
  public void hierarchyChanged(HierarchyEvent event) {
    if (heldButton != MouseEvent.NOBUTTON && !widget.isShowing()) {
      release(NOWHERE);
    }
  }

  /** On a busy machine the next click may come before the next frame, and must find its control. */
  private void atOnce(Runnable action) {
    if (!widget.isShowing()) {
      action.run();
      return;
    }
    Surface surface = widget.surface();
    action.run();
    surface.tick();
  }

  private void release(Pointer pointer) {
    heldButton = MouseEvent.NOBUTTON;
    if (!wantsMenu) {
      widget.onRelease(pointer);
    } else if (pointer.isOver(widget)) {
      offerMenu(widget);
    }
  }

  private static boolean isMenuKey(KeyEvent key) {
    return key.getKeyCode() == KeyEvent.VK_CONTEXT_MENU
        || (key.getKeyCode() == KeyEvent.VK_F10 && key.isShiftDown());
  }

  private static boolean offerMenu(Widget widget) {
    List<Menu.Item> items = widget.menu();
    if (!items.isEmpty()) {
      Menu.offer(widget, items);
    }
    return !items.isEmpty();
  }

  private Pointer pointer(MouseEvent event) {
    if (widget.isShowing()) {
      widget.surface().touch();
    }
    double scale = widget.scale();
    return new Pointer(
        event.getX() / scale,
        event.getY() / scale,
        event.isShiftDown(),
        SwingUtilities.isRightMouseButton(event),
        event.getClickCount());
  }
}
