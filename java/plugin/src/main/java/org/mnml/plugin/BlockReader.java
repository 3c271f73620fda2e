package org.mnml.plugin;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import org.mnml.engine.Granulator;
import org.mnml.engine.Transport;
import org.mnml.engine.param.Parameter;
import org.mnml.sound.AudioThread;

/** Plays the block that the shim has left in the shared memory, split at its events. */
@AudioThread
final class BlockReader {
  private static final Parameter[] PARAMETERS = Parameter.values();

  private final ByteBuffer memory;
  private final FloatBuffer samples;
  private final AudioPath path;
  private final Granulator engine;
  private final Transport transport = new Transport();
  private final float[] left = new float[Layout.MAX_FRAMES];
  private final float[] right = new float[Layout.MAX_FRAMES];

  BlockReader(ByteBuffer memory, AudioPath path) {
    this.memory = memory;
    this.samples = memory.asFloatBuffer();
    this.path = path;
    this.engine = path.engine();
    publishTail();
  }

  /** Returns whether the engine is idle afterwards. */
  boolean play() {
    int frames = memory.getInt(Layout.FRAMES);
    int flags = memory.getInt(Layout.FLAGS);
    recordSidechain((flags & Layout.FLAG_SIDECHAIN) != 0, frames);
    path.beginBlock();
    prepare(flags);
    read(Layout.INPUT, frames);
    int done = 0;
    for (int event = 0, count = memory.getInt(Layout.EVENT_COUNT); event < count; event++) {
      int at = Layout.EVENTS + event * Layout.EVENT_BYTES;
      done = render(done, memory.getInt(at));
      apply(at);
    }
    render(done, frames);
    samples.put(Layout.OUTPUT / Float.BYTES, left, 0, frames);
    samples.put((Layout.OUTPUT + Layout.CHANNEL_BYTES) / Float.BYTES, right, 0, frames);
    path.endBlock();
    publishTail();
    return engine.isIdle();
  }

  private void prepare(int flags) {
    engine.setOffline((flags & Layout.FLAG_OFFLINE) != 0);
    // A call that only carries events has no buffers to tell the layout by.
    if (memory.getInt(Layout.FRAMES) > 0) {
      engine.setMono((flags & Layout.FLAG_MONO) != 0);
    }
    if ((flags & Layout.FLAG_RESET) != 0) {
      engine.reset();
    }
    if ((flags & Layout.FLAG_RESUME) != 0) {
      engine.resume();
    }
  }

  private void recordSidechain(boolean isConnected, int frames) {
    SidechainRecorder recorder = path.sidechain();
    if (recorder != null && isConnected) {
      read(Layout.SIDECHAIN, frames);
      recorder.write(left, right, frames);
    }
  }

  private void read(int bus, int frames) {
    samples.get(bus / Float.BYTES, left, 0, frames);
    samples.get((bus + Layout.CHANNEL_BYTES) / Float.BYTES, right, 0, frames);
  }

  private int render(int from, int to) {
    if (to > from) {
      engine.process(left, right, left, right, from, to - from);
    }
    return to;
  }

  private void apply(int event) {
    int index = memory.getInt(event + Layout.EVENT_INDEX);
    int channel = memory.getInt(event + Layout.EVENT_CHANNEL);
    double value = memory.getDouble(event + Layout.EVENT_VALUE);
    switch (memory.getInt(event + Layout.EVENT_TYPE)) {
      case Layout.VALUE -> path.set(PARAMETERS[index], value);
      case Layout.MODULATE -> path.modulate(PARAMETERS[index], value);
      case Layout.TRANSPORT -> readTransport(Layout.TRANSPORTS + index * Layout.TRANSPORT_BYTES);
      case Layout.NOTE_ON -> engine.noteOn(channel, index, value);
      case Layout.NOTE_OFF -> engine.noteOff(channel, index);
      case Layout.NOTE_CHOKE -> engine.chokeNotes(channel, index);
      case Layout.SUSTAIN -> engine.sustain(value != 0);
      case Layout.BEND -> engine.pitchBend(value);
      default -> throw new IllegalStateException("the shim sent an event of an unknown type");
    }
  }

  private void readTransport(int at) {
    transport.positionBeats = memory.getDouble(at);
    transport.tempoBpm = memory.getDouble(at + Layout.TRANSPORT_TEMPO);
    transport.tempoStepBpm = memory.getDouble(at + Layout.TRANSPORT_TEMPO_STEP);
    transport.barStartBeats = memory.getDouble(at + Layout.TRANSPORT_BAR_START);
    transport.loopStartBeats = memory.getDouble(at + Layout.TRANSPORT_LOOP_START);
    transport.loopEndBeats = memory.getDouble(at + Layout.TRANSPORT_LOOP_END);
    transport.playing = memory.getInt(at + Layout.TRANSPORT_PLAYING) != 0;
    transport.meterNumerator = memory.getInt(at + Layout.TRANSPORT_NUMERATOR);
    transport.meterDenominator = memory.getInt(at + Layout.TRANSPORT_DENOMINATOR);
    path.transport(transport);
  }

  private void publishTail() {
    memory.putInt(Layout.TAIL_FRAMES, (int) Math.min(engine.tailFrames(), Integer.MAX_VALUE));
  }
}
