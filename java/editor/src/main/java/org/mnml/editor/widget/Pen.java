package org.mnml.editor.widget;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Paint;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;

/** Draws in points. Straight edges and baselines land on whole pixels, so any scale is sharp. */
public final class Pen {
  private final Graphics2D g;
  private final double scale;
  private final AffineTransform pixels;

  Pen(Graphics2D g, double scale) {
    this.g = g;
    this.scale = scale;
    pixels = g.getTransform();
    g.scale(scale, scale);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  /** Draws everything that follows faintly, for a control that has no effect. */
  public void dim() {
    g.setComposite(AlphaComposite.SrcOver.derive(0.36f));
  }

  /** Whether any of a rectangle is being repainted. */
  public boolean touches(double x, double y, double w, double h) {
    return g.hitClip((int) x, (int) y, (int) w + 2, (int) h + 2);
  }

  /** Whether nothing is being repainted but this rectangle, give or take a pixel. */
  public boolean isWithin(double x, double y, double w, double h) {
    return new Rectangle2D.Double(x - 1, y - 1, w + 2, h + 2).contains(g.getClip().getBounds2D());
  }

  public void fill(Shape shape, Paint paint) {
    g.setPaint(paint);
    g.fill(shape);
  }

  public void stroke(Shape shape, double width, Paint paint) {
    g.setPaint(paint);
    g.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.draw(shape);
  }

  /** A rectangle of at least one pixel each way. */
  public void rect(double x, double y, double w, double h, Color color) {
    AffineTransform points = g.getTransform();
    g.setTransform(pixels);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    g.setColor(color);
    g.fillRect(px(x), px(y), Math.max(1, px(x + w) - px(x)), Math.max(1, px(y + h) - px(y)));
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setTransform(points);
  }

  public void box(double x, double y, double w, double h, double radius, Color color) {
    if (!drawFromCorners(x, y, w, h, radius, 0, color)) {
      fill(rounded(x, y, w, h, radius, 0), color);
    }
  }

  public void outline(double x, double y, double w, double h, double radius, Color color) {
    int line = Math.max(1, (int) scale);
    if (!drawFromCorners(x, y, w, h, radius, line, color)) {
      stroke(rounded(x, y, w, h, radius, line / scale / 2), line / scale, color);
    }
  }

  /** Returns false, having drawn nothing, for a rectangle that is too small for its corners. */
  private boolean drawFromCorners(
      double x, double y, double w, double h, double radius, int line, Color color) {
    int least = Math.min(px(x + w) - px(x), px(y + h) - px(y));
    if (least < 2 * Corners.sideOf(radius * scale, line)) {
      return false;
    }
    AffineTransform points = g.getTransform();
    g.setTransform(pixels);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    Corners.of(radius * scale, line, color).draw(g, px(x), px(y), px(x + w), px(y + h));
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setTransform(points);
    return true;
  }

  public void line(double x1, double y1, double x2, double y2, double width, Color color) {
    stroke(new Line2D.Double(x1, y1, x2, y2), width, color);
  }

  public void disc(double x, double y, double radius, Paint paint) {
    fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius), paint);
  }

  /** An arc between two angles, in degrees clockwise from twelve o'clock. */
  public void arc(
      double x, double y, double radius, double from, double to, double width, Color color) {
    double side = 2 * radius;
    stroke(
        new Arc2D.Double(x - radius, y - radius, side, side, 90 - from, from - to, Arc2D.OPEN),
        width,
        color);
  }

  public void icon(Icon icon, double x, double y, Color color) {
    AffineTransform before = g.getTransform();
    g.translate(x, y);
    icon.draw(this, color);
    g.setTransform(before);
  }

  /** Text from {@code x}, its capitals centred on {@code y}. Returns where it ends. */
  public double text(String text, double x, double y, Type type, Color color) {
    if (!text.isEmpty()) {
      Lettering line = Lettering.of(text, type, scale, color);
      blit(line.image(), px(x) + line.x(), px(y + type.capHeight() / 2) + line.y());
    }
    return x + type.width(text);
  }

  public void centred(String text, double x, double y, Type type, Color color) {
    text(text, x - type.width(text) / 2, y, type, color);
  }

  public void right(String text, double x, double y, Type type, Color color) {
    text(text, x - type.width(text), y, type, color);
  }

  /** Text broken at spaces into at most so many lines. Returns the height of the next line. */
  public double wrapped(
      String text, double x, double y, double width, int maxLines, Type type, Color color) {
    List<String> lines = type.wrap(text, width, maxLines);
    double leading = type.leading();
    for (int i = 0; i < lines.size(); i++) {
      text(lines.get(i), x, y + i * leading, type, color);
    }
    return y + lines.size() * leading;
  }

  /** An image stretched smoothly over a rectangle. */
  public void image(Image image, double x, double y, double w, double h) {
    AffineTransform points = g.getTransform();
    g.setTransform(pixels);
    g.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    g.drawImage(image, px(x), px(y), px(x + w) - px(x), px(y + h) - px(y), null);
    g.setTransform(points);
  }

  /** An image that is already in pixels, so many of them from the widget's corner. */
  public void blit(Image image, int x, int y) {
    AffineTransform points = g.getTransform();
    g.setTransform(pixels);
    g.drawImage(image, x, y, null);
    g.setTransform(points);
  }

  private Shape rounded(double x, double y, double w, double h, double radius, double inset) {
    double left = px(x) / scale + inset;
    double top = px(y) / scale + inset;
    double right = px(x + w) / scale - inset;
    double bottom = px(y + h) / scale - inset;
    return new RoundRectangle2D.Double(
        left, top, right - left, bottom - top, 2 * radius, 2 * radius);
  }

  private int px(double points) {
    return (int) Math.round(points * scale);
  }
}
