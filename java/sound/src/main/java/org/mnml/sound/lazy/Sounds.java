package org.mnml.sound.lazy;

import java.util.ArrayList;
import java.util.List;
import org.mnml.sound.Audio;

/** Makes and combines sounds. Parts are brought to the highest sample rate among them. */
public final class Sounds {
  private Sounds() {}

  /** Audio in memory, which is shared and must not change afterwards. */
  public static Sound of(Audio audio) {
    return new Sound(new Recorded(audio));
  }

  public static Sound sine(double hz, long frames, double sampleRate) {
    return fm(hz, constant(0, frames, sampleRate));
  }

  /** A sine whose phase the modulator moves, in radians. */
  public static Sound fm(double hz, Sound modulator) {
    return new Sound(new Oscillator(hz, modulator)).stopAt(modulator.stopFrames());
  }

  public static Sound noise(long seed, long frames, double sampleRate) {
    return new Sound(new Noise(seed, frames, sampleRate));
  }

  public static Sound constant(double level, long frames, double sampleRate) {
    return envelope(List.of(new Corner(0, level, 0), new Corner(frames, level, 0)), sampleRate);
  }

  /** Starts at level 0 and ends at the last corner. The corners are in order of time. */
  public static Sound envelope(List<Corner> corners, double sampleRate) {
    return new Sound(new Envelope(corners, sampleRate));
  }

  /** As long as the longest part, and stopping at the latest stop. */
  public static Sound add(List<Sound> parts) {
    List<Sound> matched = atOneRate(parts);
    long stop = matched.stream().mapToLong(Sound::stopFrames).max().orElseThrow();
    return new Sound(Sum.of(matched)).stopAt(stop);
  }

  /** As long as the shortest part, and stopping at the earliest stop. */
  public static Sound multiply(List<Sound> parts) {
    List<Sound> matched = atOneRate(parts);
    long stop = matched.stream().mapToLong(Sound::stopFrames).min().orElseThrow();
    return new Sound(new Product(matched)).stopAt(stop);
  }

  /** Each part starts at the logical stop of the one before. */
  public static Sound seq(List<Sound> parts) {
    List<Sound> placed = new ArrayList<>(parts.size());
    long start = 0;
    for (Sound part : atOneRate(parts)) {
      placed.add(part.shift(start));
      start += part.stopFrames();
    }
    return new Sound(Sum.of(placed)).stopAt(start);
  }

  /** The channel count of a combination. A mono part plays on every channel. */
  static int channelsOf(List<Sound> parts) {
    int channels = parts.stream().mapToInt(Sound::channels).max().orElseThrow();
    if (parts.stream().anyMatch(part -> part.channels() != 1 && part.channels() != channels)) {
      throw new IllegalArgumentException("Parts must be mono or have " + channels + " channels");
    }
    return channels;
  }

  private static List<Sound> atOneRate(List<Sound> parts) {
    double rate = parts.stream().mapToDouble(Sound::sampleRate).max().orElseThrow();
    return parts.stream().map(part -> part.resample(rate)).toList();
  }
}
