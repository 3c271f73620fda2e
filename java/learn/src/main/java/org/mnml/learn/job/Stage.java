package org.mnml.learn.job;

/** What the user is told that a search is doing, and the part of the progress bar that it fills. */
public enum Stage {
  LISTENING("Listening", 0.01),
  GRID("Finding the grid", 0.02),
  STEPS("Finding the steps", 0.04, 0.1),
  PRESETS("Trying the presets", 0.04),
  ENVELOPE("Following the envelope", 0.04),
  PITCH("Finding the pitch", 0.05),
  GRAINS("Finding the grains", 0.1, 0.35),
  DETAILS("Trying details", 0.3),
  REPEATS("Following the repeats", 0.3),
  KNOBS("Turning the presets' knobs", 0.3),
  SHIFT("Measuring the pitch", 0.1),
  RHYTHM("Listening for a rhythm", 0.1),
  TEXTURE("Matching the texture", 0.35, 1),
  DONE("Done", 1);

  private final String text;
  private final double from;
  private final double to;

  Stage(String text, double place) {
    this(text, place, place);
  }

  Stage(String text, double from, double to) {
    this.text = text;
    this.from = from;
    this.to = to;
  }

  public String text() {
    return text;
  }

  /** Whether it spends seconds in the engine, and so repays compiling the vector kernel. */
  public boolean rendersMuch() {
    return this == KNOBS || this == TEXTURE;
  }

  double fraction(double done) {
    return from + done * (to - from);
  }
}
