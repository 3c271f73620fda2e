package org.mnml.learn.texture;

import java.util.EnumMap;
import java.util.Map;

/**
 * A sound's statistics, whatever its gain and timing. Each aspect is a vector scaled so that a
 * distance of 1 is a plain difference, such as 8 dB in every band.
 */
final class Texture {
  enum Aspect {
    SPECTRUM("tone colour"),
    DYNAMICS("dynamics"),
    MODULATION("rhythm and roughness"),
    PARTIALS("pitches"),
    WIDTH("stereo width"),
    DIRECTNESS("amount of dry sound");

    final String words;

    Aspect(String words) {
      this.words = words;
    }
  }

  private final Map<Aspect, float[]> vectors;

  Texture(Map<Aspect, float[]> vectors) {
    this.vectors = new EnumMap<>(vectors);
  }

  /** The squared distance in one aspect. */
  double distance(Texture other, Aspect aspect) {
    float[] mine = vectors.getOrDefault(aspect, new float[0]);
    float[] theirs = other.vectors.getOrDefault(aspect, new float[0]);
    double sum = 0;
    for (int i = 0; i < mine.length; i++) {
      sum += (mine[i] - theirs[i]) * (mine[i] - theirs[i]);
    }
    return sum / Math.max(1, mine.length);
  }

  double distance(Texture other) {
    double sum = 0;
    for (Aspect aspect : Aspect.values()) {
      sum += distance(other, aspect);
    }
    return sum;
  }

  /** 1 for the same statistics, a half at two plain differences. */
  static double match(double distance) {
    return 1 / (1 + distance / 2);
  }
}
