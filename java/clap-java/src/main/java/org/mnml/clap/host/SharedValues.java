package org.mnml.clap.host;

import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.mnml.clap.AudioThread;
import org.mnml.clap.Description;
import org.mnml.clap.Host;
import org.mnml.clap.Parameter;
import org.mnml.clap.ValueListener;

/**
 * The parameters' values, and all else that Java leaves for the host, in the shared memory.
 *
 * <p>The shim writes a value when the host changes it, so the memory has them in the host's units.
 * A saved 120 ms would not survive that trip in a host that stores floats, so the plain value is
 * kept beside it, and stands for as long as the host's agrees with it.
 */
final class SharedValues implements Host {
  /** No revision, as those of whole values are even. */
  static final int BUSY = -1;

  private static final int VALUES = 0;
  private static final int MODULATION = 1;
  private static final int EDIT_VALUES = 2;
  private static final int EDIT_STATES = 3;

  private final Description description;
  private final Parameter[] parameters;
  private final int[] indexById;
  private final double[] exactPlain;
  private final Runnable wakeHost;

  /** From {@link Layout#CONTROLS} on. It is replaced when the shim takes its memory back. */
  private ByteBuffer memory;

  /** The same memory, for copying a whole table at once. */
  private DoubleBuffer doubles;

  /** Odd while values are being written, so that a block never sees half a state. */
  private volatile int revision;

  /** Over the shim's memory, whose values stand. */
  SharedValues(Description description, ByteBuffer controls, Runnable wakeHost) {
    this.description = description;
    this.memory = controls;
    this.doubles = controls.asDoubleBuffer();
    this.wakeHost = wakeHost;
    parameters = description.parameters().toArray(new Parameter[0]);
    exactPlain = new double[parameters.length];
    int highestId = 0;
    for (Parameter parameter : parameters) {
      highestId = Math.max(highestId, parameter.id());
    }
    indexById = new int[highestId + 1];
    Arrays.fill(indexById, -1);
    for (int index = 0; index < parameters.length; index++) {
      indexById[parameters[index].id()] = index;
      exactPlain[index] = parameters[index].defaultValue();
    }
  }

  /** Zeros. Direct, like the shim's, so that the audio thread's code only ever meets one kind. */
  static ByteBuffer allocate(int bytes) {
    return ByteBuffer.allocateDirect(bytes).order(ByteOrder.nativeOrder());
  }

  @Override
  public Description description() {
    return description;
  }

  @Override
  public synchronized double value(Parameter parameter) {
    return current(indexOf(parameter));
  }

  @Override
  public synchronized double[] values() {
    double[] values = new double[parameters.length];
    for (int index = 0; index < values.length; index++) {
      values[index] = current(index);
    }
    return values;
  }

  @Override
  public void beginEdit(Parameter parameter) {
    hold(indexOf(parameter), true);
  }

  @Override
  public synchronized void edit(Parameter parameter, double plain) {
    int index = indexOf(parameter);
    beginWriting();
    write(index, plain);
    endWriting();
    announce(index, isHeld(index));
  }

  @Override
  public void endEdit(Parameter parameter) {
    hold(indexOf(parameter), false);
  }

  @Override
  public synchronized void edit(double[] values) {
    Objects.checkFromIndexSize(0, parameters.length, values.length);
    beginWriting();
    for (int index = 0; index < parameters.length; index++) {
      if (values[index] != current(index)) {
        write(index, values[index]);
        announce(index, isHeld(index));
      }
    }
    endWriting();
  }

  @Override
  public synchronized void restore(double[] values) {
    Objects.checkFromIndexSize(0, parameters.length, values.length);
    beginWriting();
    for (int index = 0; index < parameters.length; index++) {
      write(index, values[index]);
    }
    endWriting();
  }

  @Override
  public void markDirty() {
    post(Layout.IS_DIRTY, 1);
  }

  @Override
  public void wake() {
    wakeHost.run();
  }

  @Override
  public Runnable follow(ValueListener listener) {
    return new ValueFollower(this, listener);
  }

  /** As the shim does before Java is there. */
  synchronized void setDefaults() {
    for (int index = 0; index < parameters.length; index++) {
      write(index, parameters[index].defaultValue());
    }
  }

  /** Sets one of the ints that the shim acts on, and tells it. */
  synchronized void post(int offset, int value) {
    VarHandle.releaseFence();
    memory.putInt(offset, value);
    wakeHost.run();
  }

  /** Moves to memory of its own, since workers and Swing may call after the shim's is freed. */
  synchronized void detach() {
    int bytes = Layout.controlBytes(parameters.length);
    memory = allocate(bytes).put(0, memory, 0, bytes);
    doubles = memory.asDoubleBuffer();
  }

  /** Only while the shim's memory is there, as nothing keeps {@link #detach} out. */
  @AudioThread
  void setTailSeconds(double seconds) {
    memory.putDouble(Layout.TAIL_SECONDS, seconds);
  }

  /** Copies the host's values and returns their revision, or {@link #BUSY} for a torn copy. */
  @AudioThread
  int readWhole(double[] hostValues, double[] modulation) {
    int before = revision;
    doubles.get(at(VALUES, 0) / Double.BYTES, hostValues);
    doubles.get(at(MODULATION, 0) / Double.BYTES, modulation);
    VarHandle.loadLoadFence();
    return before % 2 == 0 && before == revision ? before : BUSY;
  }

  @AudioThread
  int count() {
    return parameters.length;
  }

  @AudioThread
  Parameter parameter(int index) {
    return parameters[index];
  }

  @AudioThread
  int indexOf(Parameter parameter) {
    return indexById[parameter.id()];
  }

  @AudioThread
  double plain(int index, double hostValue) {
    double exact = exactPlain[index];
    return (float) parameters[index].toHost(exact) == (float) hostValue
        ? exact
        : parameters[index].fromHost(hostValue);
  }

  /** As the shim does with what a host sends: a value, or else modulation. */
  void keep(int index, boolean isValue, double value) {
    memory.putDouble(at(isValue ? VALUES : MODULATION, index), value);
  }

  long editState(int index) {
    return memory.getLong(at(EDIT_STATES, index));
  }

  double editValue(int index) {
    return memory.getDouble(at(EDIT_VALUES, index));
  }

  private double current(int index) {
    return plain(index, memory.getDouble(at(VALUES, index)));
  }

  private int at(int table, int index) {
    return Layout.TABLES + (table * parameters.length + index) * Long.BYTES;
  }

  /** Begins or ends a gesture. The host hears the current value either way. */
  private synchronized void hold(int index, boolean held) {
    if (held != isHeld(index)) {
      if (held) {
        memory.putDouble(at(EDIT_VALUES, index), memory.getDouble(at(VALUES, index)));
      }
      announce(index, held);
    }
  }

  private void write(int index, double plain) {
    double value = parameters[index].toHost(plain);
    exactPlain[index] = parameters[index].clamp(plain);
    memory.putDouble(at(VALUES, index), value);
    // An edit that is still on its way must not bring an older value back.
    memory.putDouble(at(EDIT_VALUES, index), value);
  }

  private boolean isHeld(int index) {
    return (editState(index) & Layout.EDIT_HELD) != 0;
  }

  /** The shim reads in the opposite order: the flag, the state, and then the value. */
  private void announce(int index, boolean held) {
    long counted = (editState(index) | Layout.EDIT_HELD) + 1;
    VarHandle.releaseFence();
    memory.putLong(at(EDIT_STATES, index), held ? counted | Layout.EDIT_HELD : counted);
    post(Layout.HAS_EDITS, 1);
  }

  /** Runs a block as if another thread were in the middle of a write. */
  synchronized void whileWriting(Runnable block) {
    beginWriting();
    try {
      block.run();
    } finally {
      endWriting();
    }
  }

  private synchronized void beginWriting() {
    revision++;
    VarHandle.storeStoreFence();
  }

  private synchronized void endWriting() {
    revision++;
  }
}
