package org.mnml.bench.learn;

import java.util.Arrays;
import org.mnml.learn.signal.Signals;
import org.mnml.sound.Audio;

/** Edits that a musician makes to a recording. */
final class Cuts {
  private Cuts() {}

  static Audio part(Audio audio, int from, int frames) {
    float[][] channels = new float[audio.channelCount()][];
    Arrays.setAll(channels, it -> Arrays.copyOfRange(audio.channel(it), from, from + frames));
    return new Audio(channels, audio.sampleRate());
  }

  static Audio repeated(Audio audio, double seconds) {
    float[][] channels = new float[audio.channelCount()][(int) (seconds * audio.sampleRate())];
    for (int channel = 0; channel < channels.length; channel++) {
      for (int i = 0; i < channels[channel].length; i++) {
        channels[channel][i] = audio.channel(channel)[i % audio.frames()];
      }
    }
    return new Audio(channels, audio.sampleRate());
  }

  static Audio mono(Audio audio) {
    return new Audio(new float[][] {Signals.mid(audio)}, audio.sampleRate());
  }
}
