package org.mnml.sound;

/**
 * Non-destructive changes to a sample, applied in the order of the components.
 *
 * @param trimStart where the kept part starts, as a share of the whole from 0 to 1
 * @param trimEnd where it ends, after {@code trimStart}
 * @param normalise brings the kept part's peak to full scale
 */
public record Edits(
    double trimStart,
    double trimEnd,
    boolean reverse,
    boolean normalise,
    double fadeInSeconds,
    double fadeOutSeconds) {
  public static final int MAX_FADE_SECONDS = 3600;
  public static final Edits NONE = new Edits(0, 1, false, false, 0, 0);

  public Edits {
    if (!(trimStart >= 0 && trimStart < trimEnd && trimEnd <= 1)) {
      throw new SoundException(
          "A sample's trim must start before it ends, within 0 to 1, not %s to %s"
              .formatted(trimStart, trimEnd));
    }
    requireFade(fadeInSeconds);
    requireFade(fadeOutSeconds);
  }

  public Edits withTrim(double start, double end) {
    return new Edits(start, end, reverse, normalise, fadeInSeconds, fadeOutSeconds);
  }

  public Edits withReverse(boolean on) {
    return new Edits(trimStart, trimEnd, on, normalise, fadeInSeconds, fadeOutSeconds);
  }

  public Edits withNormalise(boolean on) {
    return new Edits(trimStart, trimEnd, reverse, on, fadeInSeconds, fadeOutSeconds);
  }

  public Edits withFades(double inSeconds, double outSeconds) {
    return new Edits(trimStart, trimEnd, reverse, normalise, inSeconds, outSeconds);
  }

  private static void requireFade(double seconds) {
    if (!(seconds >= 0 && seconds <= MAX_FADE_SECONDS)) {
      throw new SoundException(
          "A sample's fade must be from 0 to %s seconds, not %s"
              .formatted(MAX_FADE_SECONDS, seconds));
    }
  }
}
