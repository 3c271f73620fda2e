package org.mnml.cli.learn;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.mnml.learn.LearnResult;
import org.mnml.learn.Method;
import org.mnml.learn.Spectrogram;
import org.mnml.learn.Trial;
import org.mnml.sound.Audio;

/** Spectrograms of input, target and result on one time axis, over the search's error curve. */
final class Plot {
  private static final int LEFT = 72;
  private static final int RIGHT = 24;
  private static final int WIDTH = 1000;
  private static final int HEIGHT = 190;
  private static final int TITLE = 32;
  private static final int PITCH = TITLE + HEIGHT + 22;
  private static final int DECADES = 4;
  private static final Color PAPER = new Color(0x15171a);
  private static final Color INK = new Color(0xdfe3e8);
  private static final Color RULE = new Color(0x3a3f46);
  private static final Color WAVEFORM = new Color(0xffb347);
  private static final Color TEXTURE = new Color(0x6cc5f0);
  private static final List<Color> HEAT =
      List.of(
          Color.BLACK,
          new Color(0x3b1766),
          new Color(0xb0355a),
          new Color(0xf58a2e),
          new Color(0xfcf5b5));

  private final Graphics2D pen;

  private Plot(Graphics2D pen) {
    this.pen = pen;
  }

  static BufferedImage of(LearnResult result, String values) {
    BufferedImage image =
        new BufferedImage(LEFT + WIDTH + RIGHT, 4 * PITCH + 8, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
    pen.setColor(PAPER);
    pen.fillRect(0, 0, image.getWidth(), image.getHeight());
    Plot plot = new Plot(pen);
    double seconds = Math.max(result.input().seconds(), result.target().seconds());
    plot.spectrogram("Input", result.input(), seconds);
    plot.spectrogram("Target", result.target(), seconds);
    plot.spectrogram("Result: " + values, result.best().rendered(), seconds);
    plot.errors(result);
    pen.dispose();
    return image;
  }

  private void spectrogram(String title, Audio audio, double axisSeconds) {
    int columns = Math.max(1, (int) (WIDTH * audio.seconds() / axisSeconds));
    Spectrogram levels = Spectrogram.of(audio, columns, HEIGHT);
    BufferedImage image = new BufferedImage(columns, HEIGHT, BufferedImage.TYPE_INT_RGB);
    for (int x = 0; x < columns; x++) {
      for (int y = 0; y < HEIGHT; y++) {
        image.setRGB(x, HEIGHT - 1 - y, heat(levels.level(x, y)));
      }
    }
    pen.drawImage(image, LEFT, TITLE, null);
    double span = Math.log(levels.highestHertz() / Spectrogram.LOWEST_HERTZ);
    for (int hertz = 100; hertz < levels.highestHertz(); hertz *= 10) {
      String label = hertz < 1000 ? hertz + " Hz" : hertz / 1000 + " kHz";
      level(label, Math.log(hertz / Spectrogram.LOWEST_HERTZ) / span);
    }
    finish(title, axisSeconds);
  }

  private void errors(LearnResult result) {
    double seconds = Math.max(0.01, result.elapsed().toMillis() / 1000.0);
    DoubleUnaryOperator y = error -> TITLE + HEIGHT * Math.min(1, -Math.log10(error) / DECADES);
    for (int decade = 0; decade <= DECADES; decade++) {
      int at = TITLE + HEIGHT * decade / DECADES;
      pen.setColor(RULE);
      pen.drawLine(LEFT, at, LEFT + WIDTH, at);
      String format = "%." + Math.max(0, decade - 2) + "f %%";
      level(
          String.format(Locale.ROOT, format, Math.pow(10, 2 - decade)),
          1 - decade / (double) DECADES);
    }
    for (Method method : Method.values()) {
      pen.setColor(method == Method.WAVEFORM ? WAVEFORM : TEXTURE);
      Path2D best = new Path2D.Double();
      double lowest = Double.NaN;
      for (Trial trial : result.trials().stream().filter(it -> it.method() == method).toList()) {
        double x = LEFT + WIDTH * trial.seconds() / seconds;
        pen.fill(new Ellipse2D.Double(x - 2, y.applyAsDouble(trial.error()) - 2, 4, 4));
        if (Double.isNaN(lowest)) {
          lowest = trial.error();
          best.moveTo(x, y.applyAsDouble(lowest));
        }
        best.lineTo(x, y.applyAsDouble(lowest));
        lowest = Math.min(lowest, trial.error());
        best.lineTo(x, y.applyAsDouble(lowest));
      }
      pen.setStroke(new BasicStroke(1.5f));
      pen.draw(best);
    }
    finish(
        "Error of each setting tried during the search, by waveform (orange) and texture (blue). "
            + Report.score(result.method(), result.best()),
        seconds);
  }

  private void level(String label, double share) {
    pen.setColor(INK);
    int x = LEFT - 8 - pen.getFontMetrics().stringWidth(label);
    pen.drawString(label, x, (int) (TITLE + HEIGHT * (1 - share)) + 4);
  }

  /** Draws a panel's title and time axis, and moves on to the next. */
  private void finish(String title, double seconds) {
    pen.setColor(INK);
    Font font = pen.getFont();
    float fit = Math.min(1, WIDTH / (float) pen.getFontMetrics().stringWidth(title));
    pen.setFont(font.deriveFont(0.97f * fit * font.getSize2D()));
    pen.drawString(title, LEFT, TITLE - 8);
    pen.setFont(font);
    double decade = Math.pow(10, Math.floor(Math.log10(seconds / 2)));
    double step = seconds / decade > 10 ? 2 * decade : decade;
    for (int i = 0; i * step <= seconds; i++) {
      String label = String.format(Locale.ROOT, step < 1 ? "%.2f s" : "%.0f s", i * step);
      int x = (int) (LEFT + WIDTH * i * step / seconds);
      pen.drawString(label, x - pen.getFontMetrics().stringWidth(label) / 2, TITLE + HEIGHT + 16);
    }
    pen.translate(0, PITCH);
  }

  private static int heat(float level) {
    float place = level * (HEAT.size() - 1);
    int index = Math.min(HEAT.size() - 2, (int) place);
    float[] low = HEAT.get(index).getRGBColorComponents(null);
    float[] high = HEAT.get(index + 1).getRGBColorComponents(null);
    for (int i = 0; i < low.length; i++) {
      low[i] = Math.clamp(low[i] + (place - index) * (high[i] - low[i]), 0, 1);
    }
    return new Color(low[0], low[1], low[2]).getRGB();
  }
}
