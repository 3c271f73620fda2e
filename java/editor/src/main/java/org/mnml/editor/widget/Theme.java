package org.mnml.editor.widget;

import java.awt.Color;

/** The palette. Warm is whatever is sounding, cool is modulation, and the rest is grey. */
public final class Theme {
  public static final Color GROUND = new Color(0x111113);
  public static final Color WELL = new Color(0x09090B);
  public static final Color CARD = new Color(0x18181B);
  public static final Color RAISED = new Color(0x232327);
  public static final Color LINE = new Color(0x303036);
  public static final Color FAINT = new Color(0x5A5A62);
  public static final Color MUTED = new Color(0x97959B);
  public static final Color TEXT = new Color(0xEFEBE4);
  public static final Color WARM = new Color(0xFF8F45);
  public static final Color COOL = new Color(0x5FCBE3);

  private Theme() {}

  /** The colour at an opacity from 0 to 1. */
  public static Color fade(Color color, double opacity) {
    int alpha = Math.clamp(Math.round(opacity * color.getAlpha()), 0, 255);
    return new Color((color.getRGB() & 0xFFFFFF) | (alpha << 24), true);
  }

  /** The colour a share of the way from one to another. */
  public static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) (from.getRed() + (to.getRed() - from.getRed()) * share),
        (int) (from.getGreen() + (to.getGreen() - from.getGreen()) * share),
        (int) (from.getBlue() + (to.getBlue() - from.getBlue()) * share));
  }
}
