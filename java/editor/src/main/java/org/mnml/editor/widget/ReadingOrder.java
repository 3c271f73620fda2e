package org.mnml.editor.widget;

import java.awt.Component;
import java.awt.Container;
import java.awt.FocusTraversalPolicy;
import java.util.ArrayList;
import java.util.List;

/** Tab visits controls in the order in which they were put, and stays inside an open popup. */
final class ReadingOrder extends FocusTraversalPolicy {
  @Override
  public Component getComponentAfter(Container root, Component from) {
    List<Component> order = controls(root);
    return order.get((order.indexOf(from) + 1) % order.size());
  }

  @Override
  public Component getComponentBefore(Container root, Component from) {
    List<Component> order = controls(root);
    return order.get(Math.floorMod(Math.max(0, order.indexOf(from)) - 1, order.size()));
  }

  @Override
  public Component getFirstComponent(Container root) {
    return controls(root).getFirst();
  }

  @Override
  public Component getLastComponent(Container root) {
    return controls(root).getLast();
  }

  /** The root itself, so that no control takes keys before the user has chosen one. */
  @Override
  public Component getDefaultComponent(Container root) {
    return root;
  }

  private static List<Component> controls(Container root) {
    List<Component> order = new ArrayList<>();
    boolean covered = root.getComponentCount() > 0 && root.getComponent(0) instanceof Popup;
    collect(covered ? (Container) root.getComponent(0) : root, order);
    return order.isEmpty() ? List.of(root) : order;
  }

  private static void collect(Container parent, List<Component> order) {
    for (int i = parent.getComponentCount() - 1; i >= 0; i--) {
      Component child = parent.getComponent(i);
      if (child.isVisible() && child.isFocusable()) {
        order.add(child);
      }
      if (child.isVisible() && child instanceof Container container) {
        collect(container, order);
      }
    }
  }
}
