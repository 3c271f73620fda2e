package org.mnml.sound;

import java.math.BigDecimal;
import java.util.List;

/** The range checks of a recipe's values. Recipes arrive in presets from anyone. */
final class RecipeLimits {
  private static final int MAX_LEVEL = 1000;

  private RecipeLimits() {}

  static void requireRange(String what, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw new SoundException(
          "A recipe's %s must be from %s to %s, not %s"
              .formatted(what, plain(min), plain(max), value));
    }
  }

  static void requireSeconds(String what, double seconds) {
    requireRange(what + " in seconds", seconds, 0, Recipe.MAX_SECONDS);
  }

  static void requireLevel(String what, double level) {
    requireRange(what, level, -MAX_LEVEL, MAX_LEVEL);
  }

  static <T> List<T> requireParts(String what, List<T> parts) {
    if (parts.isEmpty() || parts.size() > Recipe.MAX_NODES) {
      throw new SoundException(
          "A recipe's %s needs from 1 to %s parts, not %s"
              .formatted(what, Recipe.MAX_NODES, parts.size()));
    }
    return List.copyOf(parts);
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
