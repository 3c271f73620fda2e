package org.mnml.plugin;

import org.mnml.engine.param.Parameter;

/**
 * The memory that an instance shares with the shim, as byte offsets and codes. The build copies
 * every constant into a C++ header, where the compiler checks the structure against it.
 */
public final class Layout {
  /** Goes up whenever the shim and Java would no longer understand each other. */
  private static final int REVISION = 1;

  public static final int PARAMETER_COUNT = Parameter.ALL.size();
  public static final int PROTOCOL = REVISION << 16 | PARAMETER_COUNT;

  /** A longer block, or one with more events, crosses in several calls. */
  public static final int MAX_FRAMES = 4096;

  public static final int MAX_EVENTS = 512;
  public static final int MAX_TRANSPORTS = 32;

  // An event: its frame, then these.
  public static final int EVENT_TYPE = 4;
  public static final int EVENT_INDEX = 8;
  public static final int EVENT_CHANNEL = 12;
  public static final int EVENT_VALUE = 16;
  public static final int EVENT_BYTES = 24;

  // Its types. The index is a parameter's id, a place in TRANSPORTS, or a key; the value is in the
  // host's units, a velocity, 0 or 1 for the pedal, or a bend from -1 to 1.
  public static final int VALUE = 0;
  public static final int MODULATE = 1;
  public static final int TRANSPORT = 2;
  public static final int NOTE_ON = 3;
  public static final int NOTE_OFF = 4;
  public static final int NOTE_CHOKE = 5;
  public static final int SUSTAIN = 6;
  public static final int BEND = 7;

  // A transport: its position, then these.
  public static final int TRANSPORT_TEMPO = 8;
  public static final int TRANSPORT_TEMPO_STEP = 16;
  public static final int TRANSPORT_BAR_START = 24;
  public static final int TRANSPORT_LOOP_START = 32;
  public static final int TRANSPORT_LOOP_END = 40;
  public static final int TRANSPORT_PLAYING = 48;
  public static final int TRANSPORT_NUMERATOR = 52;
  public static final int TRANSPORT_DENOMINATOR = 56;
  public static final int TRANSPORT_BYTES = 64;

  public static final int FLAG_RESET = 1;
  public static final int FLAG_RESUME = 2;
  public static final int FLAG_MONO = 4;
  public static final int FLAG_OFFLINE = 8;
  public static final int FLAG_SIDECHAIN = 16;

  /** The bit of an edit's state that is set during a gesture. The rest counts the edits. */
  public static final int EDIT_HELD = 1;

  // The block itself. First ints, from the shim and then for it.
  public static final int FRAMES = 0;
  public static final int EVENT_COUNT = 4;
  public static final int FLAGS = 8;
  public static final int TAIL_FRAMES = 12;
  public static final int HAS_EDITS = 16;
  public static final int IS_DIRTY = 20;
  public static final int WANTED_SIZE = 24;
  public static final int WINDOW_CLOSED = 28;

  // Then eight bytes for each parameter.
  public static final int VALUES = 32;
  public static final int MODULATION = VALUES + PARAMETER_COUNT * Double.BYTES;
  public static final int EDIT_VALUES = MODULATION + PARAMETER_COUNT * Double.BYTES;
  public static final int EDIT_STATES = EDIT_VALUES + PARAMETER_COUNT * Double.BYTES;

  public static final int EVENTS = EDIT_STATES + PARAMETER_COUNT * Long.BYTES;
  public static final int TRANSPORTS = EVENTS + MAX_EVENTS * EVENT_BYTES;

  // Then two channels of floats for each bus.
  public static final int CHANNEL_BYTES = MAX_FRAMES * Float.BYTES;
  public static final int INPUT = TRANSPORTS + MAX_TRANSPORTS * TRANSPORT_BYTES;
  public static final int SIDECHAIN = INPUT + 2 * CHANNEL_BYTES;
  public static final int OUTPUT = SIDECHAIN + 2 * CHANNEL_BYTES;
  public static final int BYTES = OUTPUT + 2 * CHANNEL_BYTES;

  private Layout() {}

  /** The offset of a parameter's entry in one of the four tables. */
  static int at(int table, Parameter parameter) {
    return table + parameter.id() * Double.BYTES;
  }
}
