package org.mnml.engine.param;

import java.util.List;

/** The values that a parameter can take. */
record Range(Taper taper, double min, double max, double knee, Unit unit, List<String> choices) {
  /** Plain values keep nine decimals, so that 120 ms is still 120 after a trip through 0..1. */
  private static final double RESOLUTION = 1e9;

  static Range linear(double min, double max, Unit unit) {
    return new Range(Taper.LINEAR, min, max, 0, unit, List.of());
  }

  static Range percent() {
    return linear(0, 100, Unit.PERCENT);
  }

  static Range signedPercent(double max) {
    return linear(-max, max, Unit.PERCENT);
  }

  static Range logarithmic(double min, double max, Unit unit) {
    return new Range(Taper.LOGARITHMIC, min, max, 0, unit, List.of());
  }

  static Range timeFromZero(double maxMs, double kneeMs) {
    return new Range(Taper.LOGARITHMIC, 0, maxMs, kneeMs, Unit.MILLISECONDS, List.of());
  }

  static Range whole(int max) {
    return new Range(Taper.STEPPED, 0, max, 0, Unit.NONE, List.of());
  }

  static Range choice(List<String> labels) {
    return new Range(Taper.STEPPED, 0, labels.size() - 1, 0, Unit.NONE, List.copyOf(labels));
  }

  static Range choice(String... labels) {
    return choice(List.of(labels));
  }

  static Range onOff() {
    return choice("Off", "On");
  }

  double clamp(double plain) {
    double inside = Math.clamp(plain, min, max);
    // Adding zero turns -0 into 0, so that equal settings compare equal.
    return (taper == Taper.STEPPED ? Math.rint(inside) : inside) + 0.0;
  }

  double toNormal(double plain) {
    double inside = clamp(plain);
    return taper == Taper.LOGARITHMIC
        ? Math.log((inside + knee) / (min + knee)) / Math.log((max + knee) / (min + knee))
        : (inside - min) / (max - min);
  }

  double fromNormal(double normal) {
    double share = Math.clamp(normal, 0, 1);
    double plain =
        taper == Taper.LOGARITHMIC
            ? (min + knee) * Math.pow((max + knee) / (min + knee), share) - knee
            : min + share * (max - min);
    return clamp(Math.rint(plain * RESOLUTION) / RESOLUTION);
  }
}
