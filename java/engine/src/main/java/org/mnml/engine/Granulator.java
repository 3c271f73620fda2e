package org.mnml.engine;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mnml.engine.guard.GuardScheduler;
import org.mnml.engine.kernel.Kernel;
import org.mnml.engine.kernel.Kernels;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.pattern.Patterns;
import org.mnml.engine.source.SampleSource;
import org.mnml.sound.Audio;
import org.mnml.sound.AudioThread;
import org.mnml.sound.Playable;

/**
 * The effect. Split each block at its events and call the setters in between: each acts at the next
 * frame processed. Methods marked {@link AudioThread} belong to one thread at a time, and the
 * others may be called on any thread while audio plays.
 */
public final class Granulator implements AutoCloseable {
  public static final double LOWEST_RATE = 1;
  public static final double HIGHEST_RATE = 1_536_000;
  private static final double SAMPLE_FADE_SECONDS = 0.01;

  private final Parts parts;
  private final SignalPath path;
  private final FreezeStore freezeStore;
  private final Scope scope;
  private final SceneWriter sceneWriter;
  private volatile @Nullable SampleSource sample;
  private boolean offline;

  public Granulator(double sampleRate) {
    this(sampleRate, GuardScheduler.SHARED);
    Rehearsal.loadClasses();
  }

  /** An engine that shares a CPU budget with the others of this scheduler. */
  public Granulator(double sampleRate, GuardScheduler guardScheduler) {
    if (!(sampleRate >= LOWEST_RATE && sampleRate <= HIGHEST_RATE)) {
      throw new UnsupportedRateException(sampleRate);
    }
    parts = new Parts(sampleRate, guardScheduler);
    path = new SignalPath(parts);
    freezeStore = new FreezeStore(parts);
    scope = new Scope(parts.recorder, sampleRate);
    sceneWriter = new SceneWriter(parts, scope);
  }

  public double sampleRate() {
    return parts.sampleRate;
  }

  /** Sets a plain value. */
  @AudioThread
  public void set(Parameter parameter, double plain) {
    parts.controls.set(parameter, plain);
    if (parameter == Parameter.FREEZE) {
      freezeStore.follow(path.now());
    }
  }

  /** Sets every value and the patterns. */
  @AudioThread
  public void load(Settings settings) {
    for (int id = 0; id < Parameter.ALL.size(); id++) {
      set(Parameter.ALL.get(id), settings.get(Parameter.ALL.get(id)));
    }
    setPatterns(settings.patterns());
  }

  /** Moves a continuous parameter by a share of its range, without changing its stored value. */
  @AudioThread
  public void modulate(Parameter parameter, double normalOffset) {
    parts.controls.modulate(parameter, normalOffset);
  }

  @AudioThread
  public void transport(Transport transport) {
    parts.clock.report(transport, path.now());
  }

  /** Velocity is 0 to 1, and 0 ends the note, as in MIDI. */
  @AudioThread
  public void noteOn(int channel, int key, double velocity) {
    if (key >= 0 && velocity > 0) {
      parts.scheduler.startNote(channel, key, velocity, path.now());
    } else if (key >= 0) {
      noteOff(channel, key);
    }
  }

  /** A channel or key of -1 means any. */
  @AudioThread
  public void noteOff(int channel, int key) {
    parts.notes.release(channel, key, path.now());
  }

  /** Ends notes at once, even under the pedal. A channel or key of -1 means any. */
  @AudioThread
  public void chokeNotes(int channel, int key) {
    parts.notes.choke(channel, key, path.now());
  }

  @AudioThread
  public void sustain(boolean down) {
    parts.notes.setPedal(down, path.now());
  }

  /** From -1 to 1, which is two semitones each way. */
  @AudioThread
  public void pitchBend(double amount) {
    parts.notes.setBend(amount);
  }

  /** For a mono output: grains are not panned, and the wet signal is the same on both sides. */
  @AudioThread
  public void setMono(boolean mono) {
    path.setMono(mono);
  }

  /** An offline render waits for a sample's unfinished parts and is never thinned. */
  @AudioThread
  public void setOffline(boolean isOffline) {
    if (isOffline != offline) {
      offline = isOffline;
      parts.guard.reset();
    }
  }

  /** Forgets all sound and notes, except what Freeze holds. Values stay. It is quick. */
  @AudioThread
  public void reset() {
    path.reset();
  }

  /** Says that processing starts again after a gap, so audio from before it must not come back. */
  @AudioThread
  public void resume() {
    if (parts.tail.isOver(path.now())) {
      parts.recorder.reset();
    }
  }

  /** Processes any number of frames. Inputs and outputs may be the same arrays. */
  @AudioThread
  public void process(
      float[] inLeft, float[] inRight, float[] outLeft, float[] outRight, int offset, int frames) {
    process(inLeft, inRight, outLeft, outRight, offset, frames, Kernels.current());
  }

  /** The same on a given kernel, for tests and benchmarks. */
  @AudioThread
  public void process(
      float[] inLeft,
      float[] inRight,
      float[] outLeft,
      float[] outRight,
      int offset,
      int frames,
      Kernel kernel) {
    parts.guard.begin();
    freezeStore.take(path.now());
    takeSample();
    for (int done = 0; done < frames; ) {
      done +=
          path.process(inLeft, inRight, outLeft, outRight, offset + done, frames - done, kernel);
    }
    parts.recorder.buffer().publish();
    sceneWriter.passed(frames, path.now());
    if (!offline) {
      parts.guard.end(parts.controls.isOn(Parameter.CPU_GUARD));
    }
  }

  private void takeSample() {
    SampleSource wanted = sample;
    SampleSource old = parts.placement.sample();
    if (wanted != old) {
      if (old != null) {
        parts.pool.fadeSource(old, path.now(), (int) (SAMPLE_FADE_SECONDS * parts.sampleRate));
      }
      parts.placement.setSample(wanted);
    }
    if (wanted != null) {
      wanted.setWaits(offline);
    }
  }

  /** Whether the output will stay silent until there is input, a note or a change of settings. */
  @AudioThread
  public boolean isIdle() {
    if (!path.wasSilent() || parts.feedback.isSounding()) {
      return false;
    }
    // With no sample yet, one may arrive at any moment, and no event would wake the host.
    return parts.notes.streams() == 0 || parts.tail.isOver(path.now());
  }

  /** How long the output can outlast the input; Long.MAX_VALUE if for ever. */
  @AudioThread
  public long tailFrames() {
    return parts.tail.frames(path.now());
  }

  /** Takes effect at the next step. */
  public void setPatterns(Patterns patterns) {
    parts.sequencer.setPatterns(patterns);
  }

  /** The old sample is still read for 10 ms of audio, while its grains fade. */
  public void setSample(@Nullable Playable playable) {
    sample = playable == null || playable.frames() <= 0 ? null : new SampleSource(playable);
  }

  /** A copy of the last seconds recorded or held, up to 20, or as many as there are. */
  public Audio capture(double seconds) {
    return freezeStore.capture(seconds);
  }

  /** A copy of what Freeze holds, if it is on. */
  public Optional<Frozen> frozen() {
    return freezeStore.frozen();
  }

  /** Replaces the buffer at the next block, which holds it if Freeze is on by then. */
  public void restore(Frozen frozen) {
    freezeStore.restore(frozen);
  }

  public Scope scope() {
    return scope;
  }

  /** Leaves the CPU guard's scheduler. */
  @Override
  public void close() {
    parts.guard.close();
  }

  /**
   * Apart from the engine, so that the JIT meets no text to allocate in the audio thread's class.
   */
  private static final class UnsupportedRateException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    UnsupportedRateException(double rate) {
      super(
          "a sample rate of "
              + rate
              + " Hz is outside "
              + (int) LOWEST_RATE
              + " to "
              + (int) HIGHEST_RATE
              + " Hz");
    }
  }
}
