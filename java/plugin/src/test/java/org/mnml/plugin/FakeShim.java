package org.mnml.plugin;

import java.nio.ByteBuffer;
import org.mnml.engine.param.Parameter;

/** Drives a {@link Hosted} through shared memory at 120 BPM, as the C++ does. */
final class FakeShim implements AutoCloseable {
  static final double RATE = 48_000;
  static final int FRAMES = 128;

  final BlockWriter writer = new BlockWriter();
  final ByteBuffer memory = writer.memory();
  final Hosted hosted = new Hosted(memory, () -> {});
  final Session session = hosted.session();
  private long position;

  /** A change between blocks, in plain units. */
  void set(Parameter parameter, double plain) {
    memory.putDouble(Layout.at(Layout.VALUES, parameter), HostUnits.fromPlain(parameter, plain));
  }

  /** Starts a block of a 440 Hz tone at this level, with its opposite on the sidechain. */
  void begin(float level) {
    writer.begin(FRAMES, Layout.FLAG_OFFLINE | Layout.FLAG_SIDECHAIN);
    writer.transport(2 * position / RATE, 120);
    for (int frame = 0; frame < FRAMES; frame++) {
      float sample = level * (float) Math.sin(2 * Math.PI * 440 * position++ / RATE);
      writer.sample(Layout.INPUT, frame, sample);
      writer.sample(Layout.SIDECHAIN, frame, -sample);
    }
  }

  float output(int frame) {
    return memory.getFloat(Layout.OUTPUT + frame * Float.BYTES);
  }

  /** Returns the output's peak. */
  float play(double seconds, float level) {
    float peak = 0;
    for (int block = 0; block < seconds * RATE / FRAMES; block++) {
      begin(level);
      hosted.process();
      for (int frame = 0; frame < FRAMES; frame++) {
        peak = Math.max(peak, Math.abs(output(frame)));
      }
    }
    return peak;
  }

  @Override
  public void close() {
    hosted.close();
  }
}
