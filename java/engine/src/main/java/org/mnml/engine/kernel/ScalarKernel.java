package org.mnml.engine.kernel;

import static org.mnml.engine.kernel.Fused.madd;

/**
 * The kernel in plain Java: it plays until the vector one is compiled, or where that cannot run.
 */
public final class ScalarKernel extends Kernel {
  @Override
  public void readCubic(Run run) {
    float[] left = run.span.left;
    float[] right = run.span.right;
    long position = run.position;
    long increment = run.increment;
    for (int i = 0; i < run.frames; i++, position += increment, increment += run.acceleration) {
      int at = (int) (position >> Run.FRACTION_BITS);
      float t = ((int) position & FRACTION_MASK) * FRACTION_UNIT;
      run.left[i] = cubic(left[at - 1], left[at], left[at + 1], left[at + 2], t);
      run.right[i] = cubic(right[at - 1], right[at], right[at + 1], right[at + 2], t);
    }
  }

  @Override
  void sumTaps(Run run, SincTable table, float[] work, int frame) {
    float[] weights = SincTable.WEIGHTS;
    long position = run.position;
    long increment = run.increment;
    for (int i = 0; i < run.frames; i++, position += increment, increment += run.acceleration) {
      int at = (int) (position >> Run.FRACTION_BITS);
      int phase = table.phase(position);
      int row = table.row(phase);
      float blend = SincTable.blend(phase);
      // Four lanes at a time, so that the processor need not wait for one sum before the next.
      for (int lane = 0; lane < SincTable.GROUP; lane += 4) {
        float left0 = 0;
        float left1 = 0;
        float left2 = 0;
        float left3 = 0;
        float right0 = 0;
        float right1 = 0;
        float right2 = 0;
        float right3 = 0;
        for (int tap = at + lane, end = tap + table.taps, place = row + lane;
            tap < end;
            tap += SincTable.GROUP, place += 2 * SincTable.GROUP) {
          float weight = madd(blend, weights[place + SincTable.GROUP], weights[place]);
          left0 = madd(weight, work[tap], left0);
          right0 = madd(weight, work[tap + SincReader.RIGHT], right0);
          weight = madd(blend, weights[place + SincTable.GROUP + 1], weights[place + 1]);
          left1 = madd(weight, work[tap + 1], left1);
          right1 = madd(weight, work[tap + SincReader.RIGHT + 1], right1);
          weight = madd(blend, weights[place + SincTable.GROUP + 2], weights[place + 2]);
          left2 = madd(weight, work[tap + 2], left2);
          right2 = madd(weight, work[tap + SincReader.RIGHT + 2], right2);
          weight = madd(blend, weights[place + SincTable.GROUP + 3], weights[place + 3]);
          left3 = madd(weight, work[tap + 3], left3);
          right3 = madd(weight, work[tap + SincReader.RIGHT + 3], right3);
        }
        int to = SincReader.SUMS + 2 * SincTable.GROUP * (frame + i) + lane;
        addFour(work, to, run.left[i], left0, left1, left2, left3);
        addFour(work, to + SincTable.GROUP, run.right[i], right0, right1, right2, right3);
      }
    }
  }

  private static void addFour(
      float[] sums, int at, float level, float first, float second, float third, float fourth) {
    sums[at] = madd(first, level, sums[at]);
    sums[at + 1] = madd(second, level, sums[at + 1]);
    sums[at + 2] = madd(third, level, sums[at + 2]);
    sums[at + 3] = madd(fourth, level, sums[at + 3]);
  }

  @Override
  public void mix(
      Run run, float[] left, float[] right, int from, float[] outLeft, float[] outRight, int at) {
    mixFrom(0, run, left, right, from, outLeft, outRight, at);
  }

  /** Mixes all but a number of frames that are done. */
  static void mixFrom(
      int done,
      Run run,
      float[] left,
      float[] right,
      int from,
      float[] outLeft,
      float[] outRight,
      int at) {
    for (int i = done; i < run.rampFrames; i++) {
      float window = raisedCosine(madd(i + run.rampTime, run.rampSlope, run.rampStart));
      outLeft[at + i] = madd(left[from + i], window * run.gainLeft, outLeft[at + i]);
      outRight[at + i] = madd(right[from + i], window * run.gainRight, outRight[at + i]);
    }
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
    float bow = (t - 1) * t;
    float outer = bow * SIXTH;
    float inner = madd(bow, -0.5f, 1);
    float w3 = madd(outer, t, outer);
    float w2 = inner * t;
    return madd(after, w3, madd(to, w2, madd(from, inner - w2, before * (bow * 0.5f - w3))));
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
