package org.mnml.engine.time;

import org.mnml.engine.Transport;
import org.mnml.sound.AudioThread;

/**
 * Where the bars fall: at origin + n × length. The host's bar start is used while it makes sense;
 * otherwise the lines follow from the position and the changes of meter heard so far.
 */
@AudioThread
public final class BarLines {
  private static final int REMEMBERED_CHANGES = 32;
  private static final int LARGEST_METER_PART = 128;
  private static final double NEAR = SongClock.NUDGE_BEATS;

  /** Any bar in any meter is a whole number of 128th notes. */
  private static final double TICKS_PER_BEAT = 32;

  private final double[] changeBeats = new double[REMEMBERED_CHANGES];
  private final double[] changeLengths = new double[REMEMBERED_CHANGES];
  private int changeCount;
  private int numerator = 4;
  private int denominator = 4;
  private double length = 4;
  private double origin;
  private boolean hostWasWrong;

  void reset() {
    origin = 0;
  }

  void report(Transport host, double beat, boolean located, boolean jumped) {
    double line = startOfBar(beat + NEAR);
    double oldLength = length;
    if (isMeterPart(host.meterNumerator) && isMeterPart(host.meterDenominator)) {
      numerator = host.meterNumerator;
      denominator = host.meterDenominator;
      length = 4.0 * numerator / denominator;
    }
    if (jumped) {
      line = rememberedLine(beat);
    } else if (length != oldLength && located) {
      remember(line);
    }
    if (located
        && Double.isFinite(host.barStartBeats)
        && believes(host.barStartBeats, beat, line)) {
      line = tidy(host.barStartBeats);
    }
    double moved = line - Math.floor(line / length + 0.5) * length;
    if (length != oldLength || Math.abs(moved - origin) > 1e-3) {
      origin = moved;
    }
  }

  private boolean believes(double barStart, double beat, double derivedLine) {
    boolean agrees =
        Math.abs(barStart - derivedLine - Math.rint((barStart - derivedLine) / length) * length)
            < NEAR;
    if (barStart > beat + NEAR || barStart < beat - length - NEAR) {
      hostWasWrong = true;
      return false;
    }
    // Ardour 7 sends the bar's number × 4, which in a meter longer than 4/4 can look right.
    boolean looksLikeBarNumber = barStart == 4 * (Math.floor(beat / length) + 1);
    if (agrees && !looksLikeBarNumber) {
      hostWasWrong = false;
    }
    return !hostWasWrong && (agrees || !looksLikeBarNumber);
  }

  private static double tidy(double line) {
    double onTick = Math.rint(line * TICKS_PER_BEAT) / TICKS_PER_BEAT;
    return Math.abs(onTick - line) < 4e-3 ? onTick : line;
  }

  private static boolean isMeterPart(int value) {
    return value > 0 && value <= LARGEST_METER_PART;
  }

  private void remember(double line) {
    for (int i = 0; i < Math.min(changeCount, REMEMBERED_CHANGES); i++) {
      if (Math.abs(changeBeats[i] - line) < NEAR) {
        changeLengths[i] = length;
        return;
      }
    }
    int slot = changeCount++ % REMEMBERED_CHANGES;
    changeBeats[slot] = line;
    changeLengths[slot] = length;
  }

  /** The latest known change to the present meter before this beat, or else the song's start. */
  private double rememberedLine(double beat) {
    double line = 0;
    for (int i = 0; i < Math.min(changeCount, REMEMBERED_CHANGES); i++) {
      if (changeLengths[i] == length && changeBeats[i] <= beat + NEAR) {
        line = Math.max(line, changeBeats[i]);
      }
    }
    return line;
  }

  public double startOfBar(double beat) {
    return origin + Math.floor((beat - origin) / length) * length;
  }

  /** The bar line nearest to beat 0, from which bars are counted. */
  public double originBeats() {
    return origin;
  }

  public double lengthBeats() {
    return length;
  }

  public int numerator() {
    return numerator;
  }

  public int denominator() {
    return denominator;
  }
}
