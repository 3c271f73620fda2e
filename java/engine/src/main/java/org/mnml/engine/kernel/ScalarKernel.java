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
    for (int i = 0; i < run.frames; i++, position += run.increment) {
      int at = (int) (position >> Run.FRACTION_BITS);
      float t = ((int) position & FRACTION_MASK) * FRACTION_UNIT;
      float bow = (t - 1) * t;
      float outer = bow * SIXTH;
      float inner = madd(bow, -0.5f, 1);
      float w3 = madd(outer, t, outer);
      float w0 = bow * 0.5f - w3;
      float w2 = inner * t;
      float w1 = inner - w2;
      run.left[i] =
          madd(left[at + 2], w3, madd(left[at + 1], w2, madd(left[at], w1, left[at - 1] * w0)));
      run.right[i] =
          madd(right[at + 2], w3, madd(right[at + 1], w2, madd(right[at], w1, right[at - 1] * w0)));
    }
  }

  @Override
  void sumTaps(Run run, SincTable table) {
    float[] left = run.span.left;
    float[] right = run.span.right;
    float[] weights = table.weights;
    int taps = table.taps;
    long position = run.position;
    for (int i = 0; i < run.frames; i++, position += run.increment) {
      int first = table.firstTap(position);
      int row = table.row(position);
      float blend = table.blend(position);
      for (int lane = 0; lane < SincTable.GROUP; lane++) {
        float sumLeft = 0;
        float sumRight = 0;
        for (int tap = lane; tap < taps; tap += SincTable.GROUP) {
          float lower = weights[row + tap];
          float weight = madd(weights[row + taps + tap] - lower, blend, lower);
          sumLeft = madd(left[first + tap], weight, sumLeft);
          sumRight = madd(right[first + tap], weight, sumRight);
        }
        run.partialLeft[i * SincTable.GROUP + lane] = sumLeft;
        run.partialRight[i * SincTable.GROUP + lane] = sumRight;
      }
    }
  }

  @Override
  public void mix(
      Run run, float[] left, float[] right, int from, float[] outLeft, float[] outRight, int at) {
    for (int i = 0; i < run.frames; i++) {
      float age = i + run.age;
      float rise = madd(age, run.attackSlope, run.attackStart);
      float fall = (run.end - age) * run.releaseSlope;
      float window = taper(rise < fall ? rise : fall);
      outLeft[at + i] = madd(left[from + i], window * run.gainLeft, outLeft[at + i]);
      outRight[at + i] = madd(right[from + i], window * run.gainRight, outRight[at + i]);
    }
  }

  /** The raised cosine from 0 to 1, level outside. */
  public static float taper(float progress) {
    float x = progress > 1 ? 1 : progress < 0 ? 0 : progress;
    float square = x * x;
    float sine = madd(madd(madd(square, SINE_D, SINE_C), square, SINE_B), square, SINE_A) * x;
    return sine * sine;
  }
}
