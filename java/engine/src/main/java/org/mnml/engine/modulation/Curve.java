package org.mnml.engine.modulation;

import java.util.List;
import org.mnml.engine.limit.Limits;
import org.mnml.engine.param.Division;
import org.mnml.sound.AudioThread;

/**
 * A drawn line that repeats in step with the song. Two points at one place make a jump, and before
 * the first and after the last the value holds. With no points it is 0.
 */
public record Curve(Division length, List<Point> points) {
  public static final int MAX_POINTS = 64;

  /** One bar, with no points. */
  public static final Curve EMPTY = new Curve(Division.ONE_BAR, List.of());

  /**
   * A corner of the line.
   *
   * @param at its place, 0 to 100 % of the length
   * @param value 0 to 100
   * @param bend -100 to 100: the line to the next point is x^(8^(bend/100))
   */
  public record Point(double at, double value, double bend) {
    public Point {
      at = Limits.checked("a point's place", at, 0, 100);
      value = Limits.checked("a point's value", value, 0, 100);
      bend = Limits.checked("a point's bend", bend, -100, 100);
    }

    /** A point from which the line runs straight. */
    public Point(double at, double value) {
      this(at, value, 0);
    }
  }

  public Curve {
    if (points.size() > MAX_POINTS) {
      throw new IllegalArgumentException(
          "a curve has at most " + MAX_POINTS + " points, not " + points.size());
    }
    points = List.copyOf(points);
    for (int i = 1; i < points.size(); i++) {
      if (points.get(i).at() < points.get(i - 1).at()) {
        throw new IllegalArgumentException(
            "a curve's point " + (i + 1) + " lies before point " + i);
      }
    }
  }

  public Curve withLength(Division value) {
    return new Curve(value, points);
  }

  public Curve withPoints(List<Point> value) {
    return new Curve(length, value);
  }

  /** The value, 0 to 1, at a place from 0 to 1. On a jump it is the value after the jump. */
  @AudioThread
  public double valueAt(double place) {
    return valueAt(place, pointAfter(place));
  }

  /** The index of the first point past a place from 0 to 1, or the count if there is none. */
  @AudioThread
  public int pointAfter(double place) {
    int low = 0;
    for (int high = points.size(); low < high; ) {
      int middle = (low + high) / 2;
      if (points.get(middle).at() / 100 <= place) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The value on the line that leads to a point, which holds beyond the line's ends. */
  @AudioThread
  public double valueAt(double place, int nextPoint) {
    if (points.isEmpty()) {
      return 0;
    }
    Point from = points.get(Math.max(0, nextPoint - 1));
    Point to = points.get(Math.min(nextPoint, points.size() - 1));
    if (from.at() == to.at()) {
      return to.value() / 100;
    }
    double share = Math.clamp((place * 100 - from.at()) / (to.at() - from.at()), 0, 1);
    double bent = from.bend() == 0 ? share : Math.pow(share, Math.pow(8, from.bend() / 100));
    return (from.value() + (to.value() - from.value()) * bent) / 100;
  }
}
