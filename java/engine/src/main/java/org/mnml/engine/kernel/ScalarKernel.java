package org.mnml.engine.kernel;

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
      float bow = t * t - t;
      float outer = bow * SIXTH;
      float inner = bow * -0.5f + 1;
      float w3 = outer * t + outer;
      float w0 = bow * 0.5f - w3;
      float w2 = inner * t;
      float w1 = inner - w2;
      run.left[i] = left[at - 1] * w0 + left[at] * w1 + left[at + 1] * w2 + left[at + 2] * w3;
      run.right[i] = right[at - 1] * w0 + right[at] * w1 + right[at + 1] * w2 + right[at + 2] * w3;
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
          float weight = (weights[row + taps + tap] - lower) * blend + lower;
          sumLeft += left[first + tap] * weight;
          sumRight += right[first + tap] * weight;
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
      float rise = age * run.attackSlope + run.attackStart;
      float fall = (run.end - age) * run.releaseSlope;
      float window = taper(rise < fall ? rise : fall) * (i * run.weightSlope + run.weight);
      outLeft[at + i] += left[from + i] * (window * run.gainLeft);
      outRight[at + i] += right[from + i] * (window * run.gainRight);
    }
  }

  /** The raised cosine from 0 to 1, level outside. */
  public static float taper(float progress) {
    float x = progress > 1 ? 1 : progress < 0 ? 0 : progress;
    float square = x * x;
    float sine = (((square * SINE_D + SINE_C) * square + SINE_B) * square + SINE_A) * x;
    return sine * sine;
  }
}
