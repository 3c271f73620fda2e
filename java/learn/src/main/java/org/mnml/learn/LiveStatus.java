package org.mnml.learn;

import java.util.List;
import java.util.Optional;

/**
 * What {@link LiveLearning} is doing, for an editor to poll. Immutable.
 *
 * @param message the stage while running, the cause after a failure, else a short summary
 * @param progress 0 to 1 while running
 * @param outcome the latest finished search, which stays while the next one runs; a new search
 *     gives a new object
 */
public record LiveStatus(State state, String message, double progress, Optional<Outcome> outcome) {
  public enum State {
    IDLE,
    RUNNING,
    DONE,
    FAILED
  }

  /** A result with its pictures: {@code candidates} has one for each of the result's candidates. */
  public record Outcome(
      LearnResult result, Spectrogram input, Spectrogram target, List<Spectrogram> candidates) {
    private static final int COLUMNS = 320;
    private static final int ROWS = 128;

    public static Outcome of(LearnResult result) {
      return new Outcome(
          result,
          Spectrogram.of(result.input(), COLUMNS, ROWS),
          Spectrogram.of(result.target(), COLUMNS, ROWS),
          result.candidates().stream()
              .map(candidate -> Spectrogram.of(candidate.rendered(), COLUMNS, ROWS))
              .toList());
    }
  }
}
