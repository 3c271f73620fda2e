package org.mnml.cli.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.mnml.cli.JobException;
import org.mnml.editor.Player;
import org.mnml.engine.Renderer;
import org.mnml.engine.Transport;
import org.mnml.engine.param.Parameter;
import org.mnml.plugin.AudioPath;
import org.mnml.plugin.Session;
import org.mnml.preset.PluginState;
import org.mnml.sound.Audio;
import org.mnml.sound.AudioFiles;
import org.mnml.sound.AudioThread;
import org.mnml.sound.Playback;
import org.mnml.sound.file.FileNames;

/** Plays a loop through a session as a host would. Each pass starts at bar 1. */
public final class LoopPlayer implements Player, AutoCloseable {
  /** Starting and stopping fade over this many frames, so that they do not click. */
  private static final float FADE_FRAMES = 128;

  /** What the audio thread reads, in one piece. */
  private record Cue(Loop loop, double bpm) {}

  private final Session session;
  private final Output output;
  private final Thread thread;
  private Loop source;
  private volatile Cue cue;
  private volatile boolean playing = true;
  private volatile boolean closed;

  /** Starts playing a file, or the built-in loop. */
  public LoopPlayer(Session session, Optional<Path> file, double bpm, Output output) {
    this.session = session;
    this.output = output;
    source = file.map(Loop::of).orElseGet(Loop::builtIn);
    cue = new Cue(source.at(bpm), bpm);
    AudioPath path = session.activate(Output.SAMPLE_RATE);
    thread =
        Thread.ofPlatform()
            .name("mnml-audio")
            .daemon()
            .priority(Thread.MAX_PRIORITY)
            .start(() -> play(path));
  }

  @Override
  public boolean isPlaying() {
    return playing;
  }

  @Override
  public void setPlaying(boolean play) {
    playing = play;
  }

  @Override
  public double tempoBpm() {
    return cue.bpm;
  }

  @Override
  public synchronized void setTempo(double bpm) {
    cue = new Cue(source.at(bpm), bpm);
  }

  @Override
  public String loopName() {
    return cue.loop.name();
  }

  @Override
  public void open(Optional<Path> file) {
    Loop opened = file.map(Loop::of).orElseGet(Loop::builtIn);
    synchronized (this) {
      source = opened;
      setTempo(cue.bpm);
    }
  }

  @Override
  public void export(Path file) {
    Cue now = cue;
    if (now.loop.file().filter(input -> isSameFile(input, file)).isPresent()) {
      throw new JobException(FileNames.text(file) + " is the loop itself; choose another name");
    }
    PluginState state = session.state();
    boolean sampled = state.preset().settings().isOn(Parameter.SOURCE);
    try (Playback sample =
        state.preset().sample().filter(spec -> sampled).map(Playback::open).orElse(null)) {
      Renderer renderer = new Renderer(now.loop.original().sampleRate());
      renderer.setSample(sample);
      renderer.start(state.preset().settings(), now.bpm);
      state.frozen().ifPresent(renderer.granulator()::restore);
      AudioFiles.write(file, renderer.process(now.loop.original()));
    }
  }

  @Override
  public Optional<String> problem() {
    return output.problem();
  }

  @Override
  public void close() {
    closed = true;
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @AudioThread
  private void play(AudioPath path) {
    float[] left = new float[Output.BLOCK_FRAMES];
    float[] right = new float[Output.BLOCK_FRAMES];
    Transport transport = new Transport();
    transport.meterNumerator = 4;
    transport.meterDenominator = 4;
    int position = 0;
    int length = 1;
    float gain = 1;
    while (!closed) {
      Cue now = cue;
      Audio audio = now.loop.playable();
      position = (int) ((long) position * audio.frames() / length % audio.frames());
      length = audio.frames();
      int frames = Math.min(Output.BLOCK_FRAMES, length - position);
      transport.playing = playing;
      transport.tempoBpm = now.bpm;
      transport.positionBeats = position * now.bpm / (60.0 * Output.SAMPLE_RATE);
      if (transport.playing || gain > 0) {
        for (int i = 0; i < frames; i++) {
          gain = Math.clamp(gain + (transport.playing ? 1 : -1) / FADE_FRAMES, 0, 1);
          left[i] = gain * audio.left()[position + i];
          right[i] = gain * audio.right()[position + i];
        }
        position += frames;
      } else {
        Arrays.fill(left, 0);
        Arrays.fill(right, 0);
        position = 0;
      }
      path.transport(transport);
      path.process(left, right, left, right, frames);
      output.write(left, right, frames);
    }
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }
}
