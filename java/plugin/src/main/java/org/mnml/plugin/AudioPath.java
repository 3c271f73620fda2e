package org.mnml.plugin;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mnml.engine.Granulator;
import org.mnml.engine.Transport;
import org.mnml.engine.param.Parameter;
import org.mnml.sound.AudioThread;

/** All of a {@link Session} that the audio thread can reach, at one sample rate. */
@AudioThread
public final class AudioPath {
  private static final Parameter[] PARAMETERS = Parameter.values();

  private final SharedValues values;
  private final Granulator engine;
  private final double sampleRate;
  private final double[] read = new double[PARAMETERS.length];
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
    followValues();
    engine.process(inLeft, inRight, left, right, 0, frames);
  }

  /** Forgets the recorded input and the sounding grains, but not a frozen buffer. */
  public void reset() {
    engine.reset();
  }

  /** Hands the engine whatever has changed outside a block: edits, states, and flushed values. */
  void followValues() {
    int current = values.readWhole(read);
    if (current == SharedValues.BUSY) {
      return;
    }
    for (Parameter parameter : PARAMETERS) {
      int id = parameter.id();
      if (current != revision || read[id] != hostValues[id]) {
        set(parameter, read[id]);
      }
      double offset = values.modulation(parameter);
      if (offset != modulation[id]) {
        modulate(parameter, offset);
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
