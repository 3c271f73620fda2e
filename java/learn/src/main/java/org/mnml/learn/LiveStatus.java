package org.mnml.learn;

import java.util.List;
import java.util.Optional;
import org.mnml.learn.job.Problem;
import org.mnml.sound.Audio;

/**
 * What {@link LiveLearning} is doing, for an editor to poll. Immutable.
 *
 * @param message the stage while running, the cause after a failure, else a short summary
 * @param progress 0 to 1 while running
 * @param outcome the latest finished search, which stays while the next one runs; a new search
 *     gives a new object
 */
public record LiveStatus(State state, String message, double progress, Optional<Outcome> outcome) {
  private static final int COLUMNS = 320;
  private static final int ROWS = 128;

  public enum State {
    IDLE,
    RUNNING,
    DONE,
    FAILED
  }

  /** Pictures of what a search is working on. */
  public record Heard(Spectrogram input, Spectrogram target) {
    static Heard of(Problem problem) {
      return new Heard(
          Spectrogram.of(problem.input(), COLUMNS, ROWS),
          Spectrogram.of(problem.target(), COLUMNS, ROWS));
    }
  }

  /**
   * A result with pictures in place of its audio: {@code candidates} has one for each candidate.
   */
  public record Outcome(
      LearnResult result, Spectrogram input, Spectrogram target, List<Spectrogram> candidates) {
    public static Outcome of(LearnResult result) {
      return new Outcome(
          withoutAudio(result),
          Spectrogram.of(result.input(), COLUMNS, ROWS),
          Spectrogram.of(result.target(), COLUMNS, ROWS),
          result.candidates().stream()
              .map(candidate -> Spectrogram.of(candidate.rendered(), COLUMNS, ROWS))
              .toList());
    }

    /** An instance keeps its last outcome for good, and the audio would take over 10 MB. */
    private static LearnResult withoutAudio(LearnResult result) {
      Audio none = new Audio(new float[1][0], result.input().sampleRate());
      return new LearnResult(
          result.method(),
          result.candidates().stream()
              .map(candidate -> new Candidate(candidate.settings(), candidate.match(), none))
              .toList(),
          result.statements(),
          result.trials(),
          none,
          none,
          result.elapsed());
    }
  }
}
