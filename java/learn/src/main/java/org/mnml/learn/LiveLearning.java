package org.mnml.learn;

import java.util.Optional;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.learn.LiveStatus.State;

/**
 * Learning beside a running instance, on low-priority threads that exist only while there is work.
 * Any thread but the audio thread may call it, and no method waits for a search.
 */
public final class LiveLearning implements AutoCloseable {
  /** How much of the input and the sidechain is asked for, and so how much a track should keep. */
  public static final double LISTEN_SECONDS = 6;

  private final LiveTrack track;
  private volatile LiveOptions options = LiveOptions.DEFAULT;
  private volatile LiveStatus status = new LiveStatus(State.IDLE, "", 0, Optional.empty());

  public LiveLearning(LiveTrack track) {
    this.track = track;
  }

  public LiveStatus status() {
    return status;
  }

  public LiveOptions options() {
    return options;
  }

  public void setOptions(LiveOptions changed) {
    options = changed;
  }

  /** Starts a search, in place of any that is running. Its best result goes to the track. */
  public void start() {
    status = new LiveStatus(State.FAILED, "The search is not built yet", 0, Optional.empty());
  }

  /** Ends the running search, whose result is then never applied. */
  public void cancel() {
    status = new LiveStatus(State.IDLE, "Cancelled", 0, status.outcome());
  }

  /** The track's current settings with the unlocked parameters of a candidate, to try it. */
  public Settings merged(Candidate candidate) {
    Settings merged = track.settings();
    for (Parameter parameter : Learnable.USUAL) {
      if (!options.locks().contains(parameter)) {
        merged = merged.with(parameter, candidate.settings().get(parameter));
      }
    }
    return merged;
  }

  @Override
  public void close() {
    cancel();
  }
}
