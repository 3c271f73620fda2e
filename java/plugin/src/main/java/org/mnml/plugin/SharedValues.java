package org.mnml.plugin;

import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.sound.AudioThread;

/**
 * The parameters' values, and all else that Java leaves for the host, in the shared memory.
 *
 * <p>The shim writes a value when the host changes it, so the memory has them in the host's units.
 * A preset's 120 ms would not survive that trip in a host that stores floats, so the plain value is
 * kept beside it, and stands for as long as the host's agrees with it.
 */
final class SharedValues {
  /** No revision, as those of whole values are even. */
  static final int BUSY = -1;

  /** Only the part before the audio. It is replaced when the shim takes its memory back. */
  private ByteBuffer memory;

  private final double[] exactPlain = new double[Layout.PARAMETER_COUNT];

  /** Odd while values are being written, so that a block never sees half a preset. */
  private volatile int revision;

  /** Over the shim's memory, whose values stand. */
  SharedValues(ByteBuffer memory) {
    this.memory = memory;
    for (Parameter parameter : Parameter.ALL) {
      exactPlain[parameter.id()] = parameter.defaultValue();
    }
  }

  /** With no host, at the defaults. */
  static SharedValues standalone() {
    SharedValues values = new SharedValues(ownMemory());
    values.replace(Settings.DEFAULT);
    return values;
  }

  /** These settings with the current values; the same object if it has them already. */
  synchronized Settings applyTo(Settings settings) {
    Settings current = settings;
    for (Parameter parameter : Parameter.ALL) {
      double plain = plain(parameter, hostValue(parameter));
      if (plain != current.get(parameter)) {
        current = current.with(parameter, plain);
      }
    }
    return current;
  }

  /** Takes values that came from the host, as a state does, so there is nothing to tell it. */
  synchronized void replace(Settings settings) {
    beginWriting();
    for (Parameter parameter : Parameter.ALL) {
      write(parameter, settings.get(parameter));
    }
    endWriting();
  }

  /** Takes values from the editor. Each that differs reaches the host as a whole gesture. */
  synchronized void edit(Settings settings) {
    beginWriting();
    for (Parameter parameter : Parameter.ALL) {
      if (settings.get(parameter) != plain(parameter, hostValue(parameter))) {
        write(parameter, settings.get(parameter));
        announce(parameter, isHeld(parameter));
      }
    }
    endWriting();
  }

  synchronized void edit(Parameter parameter, double plain) {
    beginWriting();
    write(parameter, parameter.clamp(plain));
    endWriting();
    announce(parameter, isHeld(parameter));
  }

  /** Begins or ends a gesture. The host hears the current value either way. */
  synchronized void hold(Parameter parameter, boolean held) {
    if (held != isHeld(parameter)) {
      if (held) {
        memory.putDouble(Layout.at(Layout.EDIT_VALUES, parameter), hostValue(parameter));
      }
      announce(parameter, held);
    }
  }

  /** Sets one of the ints that the shim acts on. */
  synchronized void post(int offset, int value) {
    VarHandle.releaseFence();
    memory.putInt(offset, value);
  }

  /** Moves to memory of its own, since workers and Swing may call after the shim's is freed. */
  synchronized void detach() {
    memory = ownMemory().put(0, memory, 0, Layout.EVENTS);
  }

  /** Copies the host's values and returns their revision, or {@link #BUSY} for a torn copy. */
  @AudioThread
  int readWhole(double[] hostValues, double[] modulation) {
    int before = revision;
    for (int id = 0; id < hostValues.length; id++) {
      hostValues[id] = memory.getDouble(Layout.VALUES + id * Double.BYTES);
      modulation[id] = memory.getDouble(Layout.MODULATION + id * Double.BYTES);
    }
    VarHandle.loadLoadFence();
    return before % 2 == 0 && before == revision ? before : BUSY;
  }

  @AudioThread
  double hostValue(Parameter parameter) {
    return memory.getDouble(Layout.at(Layout.VALUES, parameter));
  }

  @AudioThread
  double plain(Parameter parameter, double hostValue) {
    double exact = exactPlain[parameter.id()];
    return (float) HostUnits.fromPlain(parameter, exact) == (float) hostValue
        ? exact
        : HostUnits.toPlain(parameter, hostValue);
  }

  private void write(Parameter parameter, double plain) {
    double value = HostUnits.fromPlain(parameter, plain);
    exactPlain[parameter.id()] = plain;
    memory.putDouble(Layout.at(Layout.VALUES, parameter), value);
    // An edit that is still on its way must not bring an older value back.
    memory.putDouble(Layout.at(Layout.EDIT_VALUES, parameter), value);
  }

  private boolean isHeld(Parameter parameter) {
    return (memory.getLong(Layout.at(Layout.EDIT_STATES, parameter)) & Layout.EDIT_HELD) != 0;
  }

  /** The shim reads in the opposite order: the flag, the state, and then the value. */
  private void announce(Parameter parameter, boolean held) {
    int offset = Layout.at(Layout.EDIT_STATES, parameter);
    long counted = (memory.getLong(offset) | Layout.EDIT_HELD) + 1;
    VarHandle.releaseFence();
    memory.putLong(offset, held ? counted | Layout.EDIT_HELD : counted);
    post(Layout.HAS_EDITS, 1);
  }

  private synchronized void beginWriting() {
    revision++;
    VarHandle.storeStoreFence();
  }

  private synchronized void endWriting() {
    revision++;
  }

  private static ByteBuffer ownMemory() {
    // Direct, like the shim's, so that the audio thread's code only ever meets one kind.
    return ByteBuffer.allocateDirect(Layout.EVENTS).order(ByteOrder.nativeOrder());
  }
}
