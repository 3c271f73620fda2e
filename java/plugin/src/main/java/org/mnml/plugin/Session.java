package org.mnml.plugin;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mnml.editor.Device;
import org.mnml.engine.Frozen;
import org.mnml.engine.Scope;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.learn.LiveLearning;
import org.mnml.preset.PluginState;
import org.mnml.preset.Preset;
import org.mnml.sound.Audio;
import org.mnml.sound.MainThread;

/**
 * One instance of the effect: its sound, engine, sample and learning. Any thread but the audio
 * thread may call it; that one gets an {@link AudioPath}.
 */
public final class Session implements Device, AutoCloseable {
  private final SharedValues values;
  private final Runnable wakeHost;
  private final SampleSlot sample = new SampleSlot();

  /** Its values are those last seen; {@link #values} has the current ones. */
  private Preset preset = Preset.DEFAULT;

  private ViewState view = ViewState.DEFAULT;

  /** A frozen buffer from a state, until there is an engine to hold it. */
  private Optional<Frozen> waitingFrozen = Optional.empty();

  private @Nullable LiveLearning learning;
  private volatile @Nullable AudioPath path;
  private volatile @Nullable String failure;

  /** A session with no host. */
  public Session() {
    this(SharedValues.standalone(), () -> {});
  }

  Session(SharedValues values, Runnable wakeHost) {
    this.values = values;
    this.wakeHost = wakeHost;
  }

  /** Makes an engine for this rate. The earlier path must no longer be in use. */
  @MainThread
  public synchronized AudioPath activate(double sampleRate) {
    waitingFrozen = frozen();
    dropEngine();
    AudioPath fresh = new AudioPath(values, sampleRate);
    fresh.followValues();
    fresh.engine().setPatterns(preset.settings().patterns());
    sample.playIn(fresh.engine());
    if (waitingFrozen.isPresent()) {
      fresh.engine().restore(waitingFrozen.get());
      waitingFrozen = Optional.empty();
    }
    path = fresh;
    listenIfLearning();
    return fresh;
  }

  /** What a song stores. */
  @MainThread
  public synchronized PluginState state() {
    if (learning != null) {
      view = view.withLearnOptions(learning.options());
    }
    return new PluginState(preset(), frozen(), view.entries());
  }

  /** Takes a song's state, whose values the host will read for itself. */
  @MainThread
  public void restore(PluginState state) {
    ViewState restored = new ViewState(state.view());
    LiveLearning learner = restored.follows() ? learning() : learningIfBegun();
    if (learner != null) {
      // First, so that no result from before lands on the song's sound.
      learner.cancel();
      learner.setOptions(restored.learnOptions());
    }
    restore(state.preset());
    synchronized (this) {
      view = restored;
      AudioPath running = path;
      waitingFrozen = running == null ? state.frozen() : Optional.empty();
      if (running != null && state.frozen().isPresent()) {
        // A block that has not seen Freeze go on would record over it.
        running.awaitBlockEnd();
        running.engine().restore(state.frozen().get());
      }
    }
  }

  /** Takes a preset that the host chose, and returns once its sample is ready. */
  @MainThread
  void restore(Preset chosen) {
    sample.openNow(chosen.sample(), position(chosen));
    synchronized (this) {
      adopt(chosen);
      values.replace(chosen.settings());
    }
  }

  @Override
  public synchronized Preset preset() {
    Settings current = values.applyTo(preset.settings());
    if (!current.equals(preset.settings())) {
      preset = preset.withSettings(current);
    }
    return preset;
  }

  @Override
  public synchronized void load(Preset chosen) {
    sample.openSoon(chosen.sample(), position(chosen), wakeHost);
    adopt(chosen);
    values.edit(chosen.settings());
    markDirty();
  }

  synchronized void load(Settings settings) {
    load(preset.withSettings(settings));
  }

  @Override
  public void beginEdit(Parameter parameter) {
    values.hold(parameter, true);
    wakeHost.run();
  }

  @Override
  public void edit(Parameter parameter, double plain) {
    values.edit(parameter, plain);
    wakeHost.run();
  }

  @Override
  public void endEdit(Parameter parameter) {
    values.hold(parameter, false);
    wakeHost.run();
  }

  @Override
  public Optional<Scope> scope() {
    return audioPath().map(running -> running.engine().scope());
  }

  @Override
  public Optional<String> problem() {
    return Optional.ofNullable(failure).or(sample::problem);
  }

  @Override
  public Optional<Audio> capture(double seconds) {
    return audioPath().map(running -> running.engine().capture(seconds));
  }

  @Override
  public synchronized LiveLearning learning() {
    if (learning == null) {
      learning = new LiveLearning(new SessionTrack(this));
      listenIfLearning();
      learning.setOptions(view.learnOptions());
    }
    return learning;
  }

  @Override
  public synchronized double zoom() {
    return view.zoom();
  }

  @Override
  public synchronized void setZoom(double zoom) {
    view = view.withZoom(zoom);
  }

  @Override
  public void close() {
    LiveLearning learner = learningIfBegun();
    if (learner != null) {
      learner.close();
    }
    sample.close();
    dropEngine();
  }

  Optional<AudioPath> audioPath() {
    return Optional.ofNullable(path);
  }

  /** Shows this in the editor from now on. */
  void reportFailure(String message) {
    failure = message;
  }

  /** Use it outside this object's lock, which a learner takes inside its own. */
  private synchronized @Nullable LiveLearning learningIfBegun() {
    return learning;
  }

  private void adopt(Preset chosen) {
    preset = chosen;
    AudioPath running = path;
    if (running != null) {
      running.engine().setPatterns(chosen.settings().patterns());
    }
  }

  private Optional<Frozen> frozen() {
    if (!settings().isOn(Parameter.FREEZE)) {
      return Optional.empty();
    }
    AudioPath running = path;
    return running != null ? running.engine().frozen() : waitingFrozen;
  }

  /** The recording takes megabytes, so an instance whose editor was never opened has none. */
  private void listenIfLearning() {
    AudioPath running = path;
    if (running != null && learning != null) {
      running.recordSidechainInto(
          new SidechainRecorder(running.sampleRate(), LiveLearning.LISTEN_SECONDS));
    }
  }

  private synchronized void dropEngine() {
    AudioPath running = path;
    path = null;
    if (running != null) {
      running.engine().close();
    }
  }

  private void markDirty() {
    values.post(Layout.IS_DIRTY, 1);
    wakeHost.run();
  }

  private static double position(Preset preset) {
    return Parameter.POSITION.toNormal(preset.settings().get(Parameter.POSITION));
  }
}
