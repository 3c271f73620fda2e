package org.mnml.learn;

import java.util.Optional;
import org.mnml.engine.Settings;
import org.mnml.sound.Audio;

/** The running instance that {@link LiveLearning} listens to. Called on a low-priority worker. */
public interface LiveTrack {
  /** The last seconds of the track's input, or as much as has played. */
  Audio input(double seconds);

  /** The last seconds of the sidechain input, or empty if there is none. */
  Optional<Audio> sidechain(double seconds);

  Settings settings();

  /** The host's tempo, or 0 if it gives none. */
  double tempoBpm();

  /**
   * Takes the best result: the current settings with only unlocked parameters changed. Must return
   * without waiting on another thread.
   */
  void apply(Settings learned);

  /** Called by each thread of a search every few milliseconds, which it may hold up briefly. */
  default void betweenSteps() {}
}
