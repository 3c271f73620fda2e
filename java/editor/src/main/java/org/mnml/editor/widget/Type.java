package org.mnml.editor.widget;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.font.TextLayout;
import java.awt.geom.Point2D;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The text styles, all in the bundled Inter. */
public final class Type {
  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
  private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

  /** No line shows more letters, and a pasted novel must not be measured one by one. */
  private static final int LONGEST_LINE = 300;

  private static final int MOST_WIDTHS = 512;
  private static final Font MEDIUM = load("Inter-Medium.otf");
  private static final Font SEMIBOLD = load("Inter-SemiBold.otf");

  public static final Type SMALL = new Type(MEDIUM, 10.5f, 0);
  public static final Type BODY = new Type(MEDIUM, 12, 0);
  public static final Type STRONG = new Type(SEMIBOLD, 12, 0);
  public static final Type LARGE = new Type(MEDIUM, 14, 0);
  public static final Type CAPS = new Type(SEMIBOLD, 9.5f, 0.11f);
  public static final Type TAB = new Type(SEMIBOLD, 10.5f, 0.12f);
  public static final Type LOGO = new Type(SEMIBOLD, 16, 0.2f);

  private final Font font;
  private final float spacing;
  private final Map<String, Double> widths = new ConcurrentHashMap<>();

  private Type(Font face, float points, float tracking) {
    font = face.deriveFont(points);
    spacing = tracking * points;
  }

  /**
   * Loads the fonts and what draws them. Any thread may call it, once AWT's toolkit has started.
   */
  public static void prepare() {
    for (Type type : List.of(BODY, TAB)) {
      Lettering.draw("M", type, 1, Theme.TEXT);
    }
  }

  /** The bundled font, or the system's for a script that Inter lacks. */
  Font fontFor(String text) {
    return font.canDisplayUpTo(text) < 0
        ? font
        : new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont(font.getSize2D());
  }

  /** Draws from the origin, in points. Only scripts that need it are shaped, which loads slowly. */
  void draw(Graphics2D g, String text) {
    char[] letters = text.toCharArray();
    if (Font.textRequiresLayout(letters, 0, letters.length)) {
      new TextLayout(text, fontFor(text), UNHINTED).draw(g, 0, 0);
      return;
    }
    GlyphVector glyphs = fontFor(text).createGlyphVector(UNHINTED, letters);
    for (int i = 0; spacing != 0 && i < glyphs.getNumGlyphs(); i++) {
      glyphs.setGlyphPosition(
          i, new Point2D.Double(glyphs.getGlyphPosition(i).getX() + i * spacing, 0));
    }
    g.drawGlyphVector(glyphs, 0, 0);
  }

  double points() {
    return font.getSize2D();
  }

  double capHeight() {
    return font.getSize2D() * 0.727;
  }

  /** The text's width in points. */
  public double width(String text) {
    if (widths.size() >= MOST_WIDTHS) {
      widths.clear();
    }
    return widths.computeIfAbsent(text, this::measure);
  }

  private double measure(String text) {
    return fontFor(text).getStringBounds(text, UNHINTED).getWidth()
        + spacing * Math.max(0, text.length() - 1);
  }

  /** The text on one line, cut with an ellipsis if it is wider than this. */
  public String fit(String text, double points) {
    String line =
        CONTROL.matcher(text.substring(0, Math.min(text.length(), LONGEST_LINE))).replaceAll(" ");
    double width = width(line);
    if (width <= points) {
      return line;
    }
    int end = (int) Math.min(line.length(), line.length() * points / width + 4);
    while (end > 0 && width(line.substring(0, end) + "…") > points) {
      end = line.offsetByCodePoints(end, -1);
    }
    return line.substring(0, end).stripTrailing() + "…";
  }

  /** The text broken at spaces into at most so many lines, the last of which may be cut. */
  public List<String> wrap(String text, double points, int maxLines) {
    List<String> lines = new ArrayList<>();
    String rest = text.strip();
    while (!rest.isEmpty()) {
      String line = fit(rest, points);
      if (width(rest.substring(0, Math.min(rest.length(), LONGEST_LINE))) <= points
          || lines.size() == maxLines - 1) {
        lines.add(line);
        break;
      }
      int space = line.lastIndexOf(' ');
      int end = space > 0 ? space : Math.max(1, line.length() - 1);
      lines.add(line.substring(0, end));
      rest = rest.substring(end).stripLeading();
    }
    return lines;
  }

  /** The distance from one line to the next, in points. */
  public double leading() {
    return (double) Math.round(capHeight() * 2);
  }

  /**
   * From the installation if there is one. Java copies a stream's font to a temporary file and
   * deletes it as the JVM ends, which a plugin's JVM never does.
   */
  private static Font load(String name) {
    String home = System.getProperty("mnml.home");
    File installed = new File(home + "/fonts", name);
    try {
      if (home != null && installed.canRead()) {
        return Font.createFont(Font.TRUETYPE_FONT, installed);
      }
      try (InputStream in = Type.class.getResourceAsStream(name)) {
        return Font.createFont(Font.TRUETYPE_FONT, in);
      }
    } catch (IOException | FontFormatException e) {
      // Any type beats no editor.
      return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
    }
  }
}
