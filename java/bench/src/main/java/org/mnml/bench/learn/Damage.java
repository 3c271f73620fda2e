package org.mnml.bench.learn;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.mnml.learn.signal.Fft;
import org.mnml.learn.signal.Signals;
import org.mnml.sound.Audio;
import org.mnml.sound.AudioFiles;

/** What may happen to a target on its way to the learner. */
enum Damage {
  NONE,
  /** White noise 20 dB below the target. */
  NOISE,
  /** A diffuse tail with a decay time of 0.8 s, 6 dB below the direct sound. */
  REVERB,
  /** 1 to 100 ms. */
  LATENCY,
  /** Through libsndfile's encoder at its default quality. */
  MP3;

  private static final double DECAY_SECONDS = 0.8;

  Audio apply(Audio audio, RandomGenerator random) {
    return switch (this) {
      case NONE -> audio;
      case NOISE -> eachChannel(audio, channel -> noisy(channel, random));
      case REVERB ->
          eachChannel(audio, channel -> reverberant(channel, audio.sampleRate(), random));
      case LATENCY -> late(audio, (int) (random.nextDouble(0.001, 0.1) * audio.sampleRate()));
      case MP3 -> coded(audio);
    };
  }

  private static Audio eachChannel(Audio audio, UnaryOperator<float[]> change) {
    float[][] channels = new float[audio.channelCount()][];
    Arrays.setAll(channels, channel -> change.apply(audio.channel(channel)));
    return new Audio(channels, audio.sampleRate());
  }

  private static float[] noisy(float[] clean, RandomGenerator random) {
    double level = 0.1 * Math.sqrt(Signals.energy(clean) / clean.length);
    float[] noisy = new float[clean.length];
    for (int i = 0; i < noisy.length; i++) {
      noisy[i] = (float) (clean[i] + level * random.nextGaussian());
    }
    return noisy;
  }

  private static float[] reverberant(float[] dry, double rate, RandomGenerator random) {
    int size = 2 * Integer.highestOneBit(dry.length + (int) (DECAY_SECONDS * rate));
    // Reversed in time, which turns the correlation below into a convolution.
    float[] room = new float[size];
    for (int i = (int) (0.005 * rate); i < DECAY_SECONDS * rate; i++) {
      room[size - i] = (float) (random.nextGaussian() * Math.pow(1e-3, i / rate / DECAY_SECONDS));
    }
    float gain = (float) (0.5 / Math.sqrt(Signals.energy(room)));
    float[] spectrum = Arrays.copyOf(dry, size);
    Fft.forward(spectrum);
    Fft.forward(room);
    float[] tail = new float[size];
    Fft.addCross(spectrum, room, tail);
    Fft.inverse(tail);
    float[] both = dry.clone();
    Signals.addScaled(tail, gain, both);
    return both;
  }

  private static Audio late(Audio audio, int frames) {
    return eachChannel(
        audio,
        channel -> {
          float[] late = new float[channel.length];
          Signals.cut(channel, -frames, late);
          return late;
        });
  }

  private static Audio coded(Audio audio) {
    try {
      Path file = Files.createTempFile("mnml-learn", ".mp3");
      try {
        AudioFiles.write(file, audio);
        return AudioFiles.read(file);
      } finally {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
