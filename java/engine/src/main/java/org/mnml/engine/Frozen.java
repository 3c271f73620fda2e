package org.mnml.engine;

import org.mnml.sound.Audio;

/**
 * What Freeze holds, for a song to store.
 *
 * @param audio the recording, oldest frame first, up to the moment it stopped
 * @param pointFrames how far before its end the stretched read point stands
 * @param gridFrames how far before its end the last step of the grid began
 */
public record Frozen(Audio audio, double pointFrames, double gridFrames) {
  public Frozen {
    if (!Double.isFinite(pointFrames) || !Double.isFinite(gridFrames)) {
      throw new IllegalArgumentException("a frozen buffer's positions must be finite");
    }
  }
}
