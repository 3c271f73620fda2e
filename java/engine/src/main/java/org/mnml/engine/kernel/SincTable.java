package org.mnml.engine.kernel;

import org.mnml.sound.AudioThread;
import org.mnml.sound.lazy.KaiserWindow;

/**
 * A Kaiser-windowed sinc for reading at up to one rate, in rows by fractional position. Its stop
 * band, 78 dB down, begins at the lower of the source's and the output's Nyquist frequency.
 */
public final class SincTable {
  /** Taps are summed in this many interleaved groups, one a vector lane. */
  static final int GROUP = 8;

  private static final int HALF_WIDTH = 24;
  private static final double CUTOFF = 0.449;
  private static final double KAISER_BETA = 7.6;
  private static final int PROTOTYPE_STEPS = 256;
  private static final int TABLES_PER_OCTAVE = 6;
  private static final int OCTAVES = 4;
  private static final int PHASE_BITS = 7;
  private static final SincTable[] TABLES = tables();

  final int taps;
  final float[] weights;
  private final double fastestRate;
  private final int blendBits;
  private final float blendUnit;

  private SincTable(int step, double[] prototype) {
    fastestRate = Math.pow(2, (double) step / TABLES_PER_OCTAVE);
    taps = Math.ceilDiv((int) Math.ceil(2 * HALF_WIDTH * fastestRate), 2 * GROUP) * 2 * GROUP;
    // A wider filter is smoother, and needs fewer rows.
    int phaseBits = PHASE_BITS - step / TABLES_PER_OCTAVE;
    blendBits = Run.FRACTION_BITS - phaseBits;
    blendUnit = 1f / (1 << blendBits);
    int phases = 1 << phaseBits;
    weights = new float[(phases + 1) * taps];
    for (int phase = 0; phase <= phases / 2; phase++) {
      fillRow(phase * taps, (double) phase / phases, prototype);
    }
  }

  /** Fills one row, and its mirror image at the other end of the table. */
  private void fillRow(int row, double fraction, double[] prototype) {
    for (int tap = 0; tap < taps; tap++) {
      double place = Math.abs(tap + 1 - reach() - fraction) / fastestRate * PROTOTYPE_STEPS;
      int below = (int) place;
      if (below < prototype.length - 1) {
        double value =
            prototype[below] + (prototype[below + 1] - prototype[below]) * (place - below);
        weights[row + tap] = (float) (value / fastestRate);
        weights[weights.length - 1 - row - tap] = weights[row + tap];
      }
    }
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

  /** How many frames it reads on each side of the read head. */
  public int reach() {
    return taps / 2;
  }

  int firstTap(long position) {
    return (int) (position >> Run.FRACTION_BITS) + 1 - (taps >> 1);
  }

  int row(long position) {
    return (((int) position & Kernel.FRACTION_MASK) >> blendBits) * taps;
  }

  /** How far the position is from its row to the next. */
  float blend(long position) {
    return ((int) position & ((1 << blendBits) - 1)) * blendUnit;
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
    for (int step = 0; step < tables.length; step++) {
      tables[step] = new SincTable(step, prototype);
    }
    return tables;
  }
}
