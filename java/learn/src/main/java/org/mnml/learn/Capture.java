package org.mnml.learn;

import java.util.Optional;
import org.mnml.sound.Audio;

/**
 * The last seconds of a running track, all ending at one moment.
 *
 * @param endBeats that moment's place in the song, or NaN if the song is not playing
 */
record Capture(Audio input, Optional<Audio> sidechain, double endBeats) {
  /** With very short blocks, one may come during every try. The last is then taken. */
  private static final int MOST_TRIES = 8;

  /** A block that is played between the readings would move the grid, so they are then repeated. */
  static Capture of(LiveTrack track, boolean withSidechain) {
    for (int tries = 1; ; tries++) {
      double endBeats = track.inputEndBeats();
      Audio input = track.input(LiveLearning.LISTEN_SECONDS);
      Optional<Audio> sidechain =
          withSidechain ? track.sidechain(LiveLearning.LISTEN_SECONDS) : Optional.empty();
      if (tries == MOST_TRIES || Double.compare(endBeats, track.inputEndBeats()) == 0) {
        return new Capture(input, sidechain, endBeats);
      }
    }
  }

  /** The place in the song at which one of its sounds starts, or NaN if that is not known. */
  double startBeats(Audio sound, double tempoBpm) {
    return tempoBpm > 0 && Double.isFinite(endBeats)
        ? endBeats - sound.seconds() * tempoBpm / 60
        : Double.NaN;
  }
}
