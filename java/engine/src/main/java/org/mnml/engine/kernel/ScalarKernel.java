package org.mnml.engine.kernel;

import static org.mnml.engine.kernel.Fused.madd;

/**
 * The kernel in plain Java: it plays until the vector one is compiled, or where that cannot run.
 */
public final class ScalarKernel extends Kernel {
  private static final int HALF = SincReader.PARTS;

  @Override
  public void mix(Run run, float[] left, float[] right, float[] bus) {
    int from = run.firstFrame();
    int at = run.at;
    for (int i = 0; i < run.frames; i++) {
      float window = raisedCosine(madd(i + run.rampTime, run.rampSlope, run.rampStart));
      bus[at + i] = madd(left[from + i], window * run.gainLeft, bus[at + i]);
      bus[at + i + Bus.RIGHT] =
          madd(right[from + i], window * run.gainRight, bus[at + i + Bus.RIGHT]);
    }
  }

  @Override
  public void mixCubic(Run run, float[] left, float[] right, float[] bus) {
    readCubic(run, left, right);
    run.position = 0;
    mix(run, run.readLeft, run.readRight, bus);
  }

  private static void readCubic(Run run, float[] left, float[] right) {
    long position = run.position;
    long increment = run.increment;
    for (int i = 0; i < run.frames; i++, position += increment, increment += run.acceleration) {
      int at = (int) (position >> Run.FRACTION_BITS);
      float t = ((int) position & FRACTION_MASK) * FRACTION_UNIT;
      run.readLeft[i] = cubic(left[at - 1], left[at], left[at + 1], left[at + 2], t);
      run.readRight[i] = cubic(right[at - 1], right[at], right[at + 1], right[at + 2], t);
    }
  }

  @Override
  void sumTaps(Run run, SincTable table, float[] work, float[] levels) {
    float[] weights = SincTable.WEIGHTS;
    long position = run.position;
    long increment = run.increment;
    for (int i = 0; i < run.frames; i++, position += increment, increment += run.acceleration) {
      int at = (int) (position >> Run.FRACTION_BITS);
      int phase = table.phase(position);
      int row = table.row(phase);
      float blend = SincTable.blend(phase);
      int to = SincReader.SUMS + 2 * SincReader.PARTS * (run.at + i);
      // Two lanes of each half at a time, so that the processor need not wait for one sum before
      // the next.
      for (int lane = 0; lane < HALF; lane += 2, to += 2) {
        float left0 = 0;
        float left1 = 0;
        float left8 = 0;
        float left9 = 0;
        float right0 = 0;
        float right1 = 0;
        float right8 = 0;
        float right9 = 0;
        for (int tap = at + lane, end = tap + table.taps, place = row + lane;
            tap < end;
            tap += SincTable.GROUP, place += 2 * SincTable.GROUP) {
          float weight = madd(blend, weights[place + SincTable.GROUP], weights[place]);
          left0 = madd(weight, work[tap], left0);
          right0 = madd(weight, work[tap + SincReader.RIGHT], right0);
          weight = madd(blend, weights[place + SincTable.GROUP + 1], weights[place + 1]);
          left1 = madd(weight, work[tap + 1], left1);
          right1 = madd(weight, work[tap + SincReader.RIGHT + 1], right1);
          weight = madd(blend, weights[place + SincTable.GROUP + 8], weights[place + 8]);
          left8 = madd(weight, work[tap + 8], left8);
          right8 = madd(weight, work[tap + SincReader.RIGHT + 8], right8);
          weight = madd(blend, weights[place + SincTable.GROUP + 9], weights[place + 9]);
          left9 = madd(weight, work[tap + 9], left9);
          right9 = madd(weight, work[tap + SincReader.RIGHT + 9], right9);
        }
        addTwo(work, to, levels[run.at + i], left0 + left8, left1 + left9);
        addTwo(work, to + HALF, levels[run.at + i + Bus.RIGHT], right0 + right8, right1 + right9);
      }
    }
  }

  private static void addTwo(float[] sums, int at, float level, float first, float second) {
    sums[at] = madd(first, level, sums[at]);
    sums[at + 1] = madd(second, level, sums[at + 1]);
  }

  @Override
  public void correlate(
      float[] template, int frames, float[] signal, int from, float[] sums, int lags) {
    // Two lags at a time, so that the processor need not wait for one sum before the next.
    for (int lag = 0; lag < lags; lag += 2) {
      float first0 = 0;
      float first1 = 0;
      float first2 = 0;
      float first3 = 0;
      float second0 = 0;
      float second1 = 0;
      float second2 = 0;
      float second3 = 0;
      for (int i = 0, at = from + lag; i < frames; i += TERM_GROUP, at += TERM_GROUP) {
        first0 = madd(signal[at], template[i], first0);
        second0 = madd(signal[at + 1], template[i], second0);
        first1 = madd(signal[at + 1], template[i + 1], first1);
        second1 = madd(signal[at + 2], template[i + 1], second1);
        first2 = madd(signal[at + 2], template[i + 2], first2);
        second2 = madd(signal[at + 3], template[i + 2], second2);
        first3 = madd(signal[at + 3], template[i + 3], first3);
        second3 = madd(signal[at + 4], template[i + 3], second3);
      }
      sums[lag] = (first0 + first1) + (first2 + first3);
      sums[lag + 1] = (second0 + second1) + (second2 + second3);
    }
  }

  /** 4-point Lagrange interpolation, a share t of the way from the second frame to the third. */
  public static float cubic(float before, float from, float to, float after, float t) {
    float rest = 1 - t;
    float bow = t * rest;
    float outer = bow * -SIXTH;
    float inner = madd(bow, 0.5f, 1);
    float sum = madd(from, inner * rest, before * madd(outer, rest, outer));
    return madd(after, madd(outer, t, outer), madd(to, inner * t, sum));
  }

  /** The raised cosine from 0 to 1, level outside. */
  public static float taper(float progress) {
    return raisedCosine(progress > 1 ? 1 : progress < 0 ? 0 : progress);
  }

  private static float raisedCosine(float x) {
    float square = x * x;
    float sine = madd(madd(madd(square, SINE_D, SINE_C), square, SINE_B), square, SINE_A) * x;
    return sine * sine;
  }
}
