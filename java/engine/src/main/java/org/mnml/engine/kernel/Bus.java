package org.mnml.engine.kernel;

import java.util.Arrays;
import org.mnml.sound.AudioThread;

/**
 * The layout of a kernel's output. Both channels share one array, because each array takes two
 * registers in a loop.
 */
public final class Bus {
  /** Where the right channel begins. */
  public static final int RIGHT = Run.ROOM;

  private Bus() {}

  public static float[] create() {
    return new float[2 * RIGHT];
  }

  /** Silences some frames, and those after them that a kernel may spoil. */
  @AudioThread
  public static void clear(float[] bus, int at, int frames) {
    Arrays.fill(bus, at, at + frames + Run.OVERRUN, 0);
    Arrays.fill(bus, RIGHT + at, RIGHT + at + frames + Run.OVERRUN, 0);
  }
}
