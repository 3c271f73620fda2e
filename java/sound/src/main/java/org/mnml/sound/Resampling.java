package org.mnml.sound;

import org.mnml.sound.lazy.Sounds;

/** Band-limited sample-rate conversion of audio in memory. */
public final class Resampling {
  private Resampling() {}

  /** The same pitch, length and timing at another rate; the audio itself if it is at that rate. */
  public static Audio to(Audio audio, double sampleRate) {
    return audio.sampleRate() == sampleRate
        ? audio
        : Sounds.of(audio).resample(sampleRate).toAudio();
  }
}
