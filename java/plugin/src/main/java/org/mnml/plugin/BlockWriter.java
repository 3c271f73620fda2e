package org.mnml.plugin;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.mnml.engine.param.Parameter;

/** Fills a shared block as the shim does, to run the plugin's own path with no host. */
final class BlockWriter {
  private final ByteBuffer memory =
      ByteBuffer.allocateDirect(Layout.BYTES).order(ByteOrder.nativeOrder());

  BlockWriter() {
    for (Parameter parameter : Parameter.ALL) {
      memory.putDouble(
          Layout.at(Layout.VALUES, parameter),
          HostUnits.fromPlain(parameter, parameter.defaultValue()));
    }
  }

  ByteBuffer memory() {
    return memory;
  }

  /** Starts a block with no events. */
  void begin(int frames, int flags) {
    memory.putInt(Layout.FRAMES, frames).putInt(Layout.FLAGS, flags).putInt(Layout.EVENT_COUNT, 0);
  }

  /** Sets one frame of both channels of {@link Layout#INPUT} or {@link Layout#SIDECHAIN}. */
  void sample(int bus, int frame, float value) {
    memory.putFloat(bus + frame * Float.BYTES, value);
    memory.putFloat(bus + Layout.CHANNEL_BYTES + frame * Float.BYTES, value);
  }

  void event(int frame, int type, int index, double value) {
    int count = memory.getInt(Layout.EVENT_COUNT);
    int at = Layout.EVENTS + count * Layout.EVENT_BYTES;
    memory
        .putInt(at, frame)
        .putInt(at + Layout.EVENT_TYPE, type)
        .putInt(at + Layout.EVENT_INDEX, index)
        .putDouble(at + Layout.EVENT_VALUE, value)
        .putInt(Layout.EVENT_COUNT, count + 1);
  }

  /** A song that plays in 4/4, from the block's first frame. */
  void transport(double positionBeats, double tempoBpm) {
    int at = Layout.TRANSPORTS;
    memory
        .putDouble(at, positionBeats)
        .putDouble(at + Layout.TRANSPORT_TEMPO, tempoBpm)
        .putDouble(at + Layout.TRANSPORT_BAR_START, Double.NaN)
        .putDouble(at + Layout.TRANSPORT_LOOP_START, Double.NaN)
        .putDouble(at + Layout.TRANSPORT_LOOP_END, Double.NaN)
        .putInt(at + Layout.TRANSPORT_PLAYING, 1)
        .putInt(at + Layout.TRANSPORT_NUMERATOR, 4)
        .putInt(at + Layout.TRANSPORT_DENOMINATOR, 4);
    event(0, Layout.TRANSPORT, 0, 0);
  }
}
