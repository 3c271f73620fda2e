package org.mnml.plugin;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.mnml.engine.Granulator;
import org.mnml.engine.Transport;
import org.mnml.engine.param.Parameter;
import org.mnml.sound.AudioThread;
import org.mnml.sound.MainThread;

/** All of a {@link Session} that the audio thread can reach, at one sample rate. */
@AudioThread
public final class AudioPath {
  private static final Parameter[] PARAMETERS = Parameter.values();

  private static final long WAIT_NANOS = 200_000;
  private static final int MAX_WAITS = 2500;

  /** Odd during a block. */
  private final AtomicInteger blockEdges = new AtomicInteger();

  private final SharedValues values;
  private final Granulator engine;
  private final double sampleRate;
  private final double[] readValues = new double[PARAMETERS.length];
  private final double[] readModulation = new double[PARAMETERS.length];
  private final double[] hostValues = new double[PARAMETERS.length];
  private final double[] modulation = new double[PARAMETERS.length];
  private int revision = SharedValues.BUSY;

  private volatile double tempoBpm;
  private volatile @Nullable SidechainRecorder sidechain;

  AudioPath(SharedValues values, double sampleRate) {
    this.values = values;
    this.sampleRate = sampleRate;
    this.engine = new Granulator(sampleRate);
    Arrays.fill(hostValues, Double.NaN);
  }

  /** Says where the song is at the next frame. */
  public void transport(Transport transport) {
    tempoBpm =
        transport.tempoBpm > 0 && Double.isFinite(transport.tempoBpm) ? transport.tempoBpm : 0;
    engine.transport(transport);
  }

  /** Renders a block with the session's current values. In place is fine. */
  public void process(float[] inLeft, float[] inRight, float[] left, float[] right, int frames) {
    beginBlock();
    engine.process(inLeft, inRight, left, right, 0, frames);
    endBlock();
  }

  /** Forgets the recorded input and the sounding grains, but not a frozen buffer. */
  public void reset() {
    engine.reset();
  }

  void beginBlock() {
    blockEdges.incrementAndGet();
    followValues();
  }

  void endBlock() {
    blockEdges.incrementAndGet();
  }

  /**
   * Returns once no block is running that began before this call, or that one is taken as stuck.
   */
  @MainThread
  void awaitBlockEnd() {
    int edge = blockEdges.get();
    for (int waits = 0; edge % 2 != 0 && edge == blockEdges.get() && waits < MAX_WAITS; waits++) {
      LockSupport.parkNanos(WAIT_NANOS);
    }
  }

  /** Hands the engine whatever has changed outside a block: edits, states, and flushed values. */
  void followValues() {
    int current = values.readWhole(readValues, readModulation);
    if (current == SharedValues.BUSY
        || (current == revision
            && Arrays.equals(readValues, hostValues)
            && Arrays.equals(readModulation, modulation))) {
      return;
    }
    for (Parameter parameter : PARAMETERS) {
      int id = parameter.id();
      if (current != revision || readValues[id] != hostValues[id]) {
        set(parameter, readValues[id]);
      }
      if (readModulation[id] != modulation[id]) {
        modulate(parameter, readModulation[id]);
      }
    }
    revision = current;
  }

  void set(Parameter parameter, double hostValue) {
    hostValues[parameter.id()] = hostValue;
    engine.set(parameter, values.plain(parameter, hostValue));
  }

  void modulate(Parameter parameter, double offset) {
    modulation[parameter.id()] = offset;
    engine.modulate(parameter, offset);
  }

  Granulator engine() {
    return engine;
  }

  double sampleRate() {
    return sampleRate;
  }

  /** 0 if the host gives none. Any thread. */
  double tempoBpm() {
    return tempoBpm;
  }

  /** Null until there is someone to learn from it. Any thread. */
  @Nullable SidechainRecorder sidechain() {
    return sidechain;
  }

  void recordSidechainInto(SidechainRecorder recorder) {
    sidechain = recorder;
  }
}
