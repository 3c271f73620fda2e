package org.mnml.engine.kernel;

import org.mnml.sound.AudioThread;
import org.mnml.sound.lazy.KaiserWindow;

/**
 * A Kaiser-windowed sinc for reading at up to one rate, in rows by fractional position. Its stop
 * band, 78 dB down, begins at the lower of the source's and the output's Nyquist frequency.
 */
public final class SincTable {
  /** Taps are summed in this many interleaved parts, one a vector lane. */
  static final int GROUP = 16;

  /** Every row has this many taps, and then a multiple of {@link #MORE_TAPS}; spare ones are 0. */
  static final int FIRST_TAPS = 48;

  static final int MORE_TAPS = 32;

  /** Each reach is a multiple of this. */
  private static final int REACH_STEP = 8;

  private static final int HALF_WIDTH = 24;
  private static final double CUTOFF = 0.449;
  private static final double KAISER_BETA = 7.6;
  private static final int PROTOTYPE_STEPS = 256;
  private static final int TABLES_PER_OCTAVE = 6;
  private static final int OCTAVES = 4;
  private static final int PHASE_BITS = 6;

  /**
   * Masking an index with this changes nothing, but shows the JIT that it needs no bounds check.
   */
  static final int INDEX_MASK = (1 << 18) - 1;

  /**
   * The rows of all tables. In each, each group of weights is followed by its slopes towards the
   * next row's. They take a third of the array. At this size it outgrows a region of the collector,
   * which then starts it on a region's edge and never moves it.
   */
  static final float[] WEIGHTS = new float[2 * (INDEX_MASK + 1)];

  /** With an array's header this makes 64 bytes, so no group straddles two cache lines. */
  private static final int ALIGNED_START = 12;

  private static final SincTable[] TABLES = tables();

  final int taps;
  private final int firstRow;
  private final int reach;
  private final double fastestRate;
  private final int phaseBits;

  private SincTable(int step, int firstRow, double[] prototype) {
    this.firstRow = firstRow;
    fastestRate = Math.pow(2, (double) step / TABLES_PER_OCTAVE);
    reach = Math.ceilDiv((int) Math.ceil(HALF_WIDTH * fastestRate), REACH_STEP) * REACH_STEP;
    taps = FIRST_TAPS + Math.ceilDiv(2 * reach - FIRST_TAPS, MORE_TAPS) * MORE_TAPS;
    // A wider filter is smoother, and needs fewer rows to keep its images 77 dB down.
    phaseBits = PHASE_BITS - (step + TABLES_PER_OCTAVE / 2) / TABLES_PER_OCTAVE;
    int phases = 1 << phaseBits;
    for (int tap = 0; tap < 2 * reach; tap++) {
      fillTap(tap, phases, prototype);
    }
  }

  private void fillTap(int tap, int phases, double[] prototype) {
    int at = firstRow + tap + tap / GROUP * GROUP;
    float weight = weightAt(tap + 1 - reach, prototype);
    for (int phase = 1; phase <= phases; phase++, at += 2 * taps) {
      float next = weightAt(tap + 1 - reach - (double) phase / phases, prototype);
      WEIGHTS[at] = weight;
      WEIGHTS[at + GROUP] = (next - weight) * Kernel.FRACTION_UNIT;
      weight = next;
    }
  }

  private float weightAt(double frames, double[] prototype) {
    double place = Math.abs(frames) / fastestRate * PROTOTYPE_STEPS;
    int below = (int) place;
    return below < prototype.length - 1
        ? (float)
            ((prototype[below] + (prototype[below + 1] - prototype[below]) * (place - below))
                / fastestRate)
        : 0;
  }

  /** Makes the tables now, by loading this class, so that the audio thread never has to. */
  public static void prepare() {}

  /** The widest pass band that does not alias at this rate, up to four octaves. */
  @AudioThread
  public static SincTable forRate(double rate) {
    int step = 0;
    while (step < TABLES.length - 1 && TABLES[step].fastestRate < rate - 1e-6) {
      step++;
    }
    return TABLES[step];
  }

  /**
   * How many frames count on each side of the read head. A live grain starts this far back, so
   * saved songs depend on it.
   */
  public int reach() {
    return reach;
  }

  /** The place among the rows, in fixed point. */
  int phase(long position) {
    return ((int) position & Kernel.FRACTION_MASK) << phaseBits;
  }

  int row(int phase) {
    return firstRow + (phase >> Run.FRACTION_BITS) * 2 * taps;
  }

  /** How far a phase is from its row to the next, in the unit of the table's slopes. */
  static float blend(int phase) {
    return phase & Kernel.FRACTION_MASK;
  }

  private static SincTable[] tables() {
    double[] prototype = new double[HALF_WIDTH * PROTOTYPE_STEPS + 1];
    KaiserWindow window = new KaiserWindow(KAISER_BETA);
    prototype[0] = 2 * CUTOFF;
    for (int i = 1; i < prototype.length; i++) {
      double x = (double) i / PROTOTYPE_STEPS;
      prototype[i] = Math.sin(2 * Math.PI * CUTOFF * x) / (Math.PI * x) * window.at(x / HALF_WIDTH);
    }
    SincTable[] tables = new SincTable[OCTAVES * TABLES_PER_OCTAVE + 1];
    for (int step = 0, firstRow = ALIGNED_START; step < tables.length; step++) {
      tables[step] = new SincTable(step, firstRow, prototype);
      firstRow += (2 * tables[step].taps) << tables[step].phaseBits;
    }
    return tables;
  }
}
