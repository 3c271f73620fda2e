package org.mnml.cli.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mnml.cli.JobException;
import org.mnml.learn.Tempo;
import org.mnml.sound.Audio;
import org.mnml.sound.AudioFiles;
import org.mnml.sound.DemoLoop;
import org.mnml.sound.Resampling;
import org.mnml.sound.file.FileNames;
import org.mnml.sound.lazy.Sounds;

/**
 * The sound that plays into the effect.
 *
 * @param original mono or stereo at its own rate, for export
 * @param playable the same at {@link Output#SAMPLE_RATE}
 * @param warning why it is only part of its file
 */
record Loop(Optional<Path> file, Audio original, Audio playable, Optional<String> warning) {
  private static final int DEMO_SLICES = 16 * DemoLoop.BARS;
  private static final double SLICE_FADE_SECONDS = 0.003;

  static Loop builtIn() {
    Audio audio = DemoLoop.audio(Output.SAMPLE_RATE);
    return new Loop(Optional.empty(), audio, audio, Optional.empty());
  }

  /** A file, or else the built-in loop. */
  static Loop of(Optional<Path> file) {
    return file.map(Loop::read).orElseGet(Loop::builtIn);
  }

  private static Loop read(Path file) {
    List<String> warnings = new ArrayList<>();
    Audio audio =
        Sounds.of(AudioFiles.read(file, Double.POSITIVE_INFINITY, warnings::add))
            .downmix()
            .toAudio();
    Audio playable = Resampling.to(audio, Output.SAMPLE_RATE);
    if (playable.frames() == 0) {
      throw new JobException(FileNames.shown(file) + " holds no audio");
    }
    return new Loop(Optional.of(file), audio, playable, warnings.stream().findFirst());
  }

  /** A file's own tempo, if it has a pulse. */
  Optional<Tempo> tempo() {
    return file.flatMap(_ -> Tempo.of(original));
  }

  String name() {
    return file.map(path -> FileNames.text(path.getFileName())).orElse("Built-in loop");
  }

  /** The built-in loop keeps to any tempo, by moving its sixteenth notes. A file plays as it is. */
  Loop at(double bpm) {
    if (file.isPresent() || bpm == DemoLoop.BPM) {
      return this;
    }
    int from = original.frames() / DEMO_SLICES;
    double to = from * DemoLoop.BPM / bpm;
    int length = (int) Math.min(from, to);
    double fade = SLICE_FADE_SECONDS * original.sampleRate();
    float[][] channels = new float[original.channelCount()][(int) Math.ceil(to * DEMO_SLICES)];
    for (int channel = 0; channel < channels.length; channel++) {
      for (int slice = 0; slice < DEMO_SLICES; slice++) {
        for (int i = 0; i < length; i++) {
          double gain = Math.min(1, Math.min(i * 8.0, length - i) / fade);
          channels[channel][(int) (slice * to) + i] =
              (float) gain * original.channel(channel)[slice * from + i];
        }
      }
    }
    Audio moved = new Audio(channels, original.sampleRate());
    return new Loop(file, moved, moved, warning);
  }
}
