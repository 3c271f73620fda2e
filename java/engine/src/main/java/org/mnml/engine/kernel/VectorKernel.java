package org.mnml.engine.kernel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API. Vectors live in registers only while the JIT can inline all that is
 * done to them, which sets three rules. No vector is passed to a method of ours. Each method is
 * over 325 bytes, which the JIT never inlines, so it is compiled alone and not in a caller that has
 * used up the inlining budget. And no method branches on a grain's rate, direction or window, so no
 * setting can make the JIT discard it.
 */
public final class VectorKernel extends Kernel {
  /** Set {@code mnml.lanes} to 8 or 16 to run a width that the processor does not prefer. */
  private static final int LANES =
      Integer.getInteger("mnml.lanes", FloatVector.SPECIES_PREFERRED.length()) >= 16 ? 16 : 8;

  private static final VectorSpecies<Float> FLOATS =
      LANES == 16 ? FloatVector.SPECIES_512 : FloatVector.SPECIES_256;
  private static final VectorSpecies<Integer> INTS =
      LANES == 16 ? IntVector.SPECIES_512 : IntVector.SPECIES_256;
  private static final VectorSpecies<Float> GROUP = FloatVector.SPECIES_256;
  private static final int HALF = SincTable.GROUP;
  private static final int[] INT_LANES = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
  private static final float[] FLOAT_LANES = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
  private static final int ONE_BITS = Float.floatToIntBits(1);

  /** How far a read head may travel while all four taps stay within two vectors. */
  private static final long WIDEST_TRAVEL = (2 * LANES - 4) * Run.ONE;

  /** Whether the processor has vectors wide enough to be worth it. */
  static boolean suitsProcessor() {
    return FloatVector.SPECIES_PREFERRED.length() >= LANES;
  }

  public static int lanes() {
    return LANES;
  }

  /**
   * There is no gather: the taps of one vector of output lie within two vectors of input, and a
   * permutation picks them. At high rates fewer lanes fit, and the next store covers the rest.
   */
  @Override
  public void readCubic(Run run) {
    float[] left = run.span.left;
    float[] right = run.span.right;
    float[] toLeft = run.left;
    float[] toRight = run.right;
    int frames = run.frames;
    long increment = run.increment;
    int stride = (int) Math.min(LANES, WIDEST_TRAVEL / Math.abs(increment) + 1);
    long backwards = ((stride - 1) * increment) & (increment >> 63);
    IntVector travel =
        IntVector.fromArray(INTS, INT_LANES, 0).mul((int) increment).sub((int) backwards);
    long lowest = run.position + backwards;
    for (int i = 0; i < frames; i += stride, lowest += stride * increment) {
      int first = (int) (lowest >> Run.FRACTION_BITS) - 1;
      IntVector heads = travel.add((int) lowest & FRACTION_MASK);
      FloatVector t =
          ((FloatVector) heads.and(FRACTION_MASK).convert(VectorOperators.I2F, 0))
              .mul(FRACTION_UNIT);
      FloatVector bow = t.mul(t).sub(t);
      FloatVector outer = bow.mul(SIXTH);
      FloatVector inner = bow.mul(-0.5f).add(1f);
      FloatVector w3 = outer.mul(t).add(outer);
      FloatVector w0 = bow.mul(0.5f).sub(w3);
      FloatVector w2 = inner.mul(t);
      FloatVector w1 = inner.sub(w2);
      IntVector tap0 = heads.lanewise(VectorOperators.ASHR, Run.FRACTION_BITS);
      IntVector tap1 = tap0.add(1);
      IntVector tap2 = tap0.add(2);
      IntVector tap3 = tap0.add(3);
      IntVector low = FloatVector.fromArray(FLOATS, left, first).reinterpretAsInts();
      IntVector high = FloatVector.fromArray(FLOATS, left, first + LANES).reinterpretAsInts();
      tap0.selectFrom(low, high)
          .reinterpretAsFloats()
          .mul(w0)
          .add(tap1.selectFrom(low, high).reinterpretAsFloats().mul(w1))
          .add(tap2.selectFrom(low, high).reinterpretAsFloats().mul(w2))
          .add(tap3.selectFrom(low, high).reinterpretAsFloats().mul(w3))
          .intoArray(toLeft, i);
      low = FloatVector.fromArray(FLOATS, right, first).reinterpretAsInts();
      high = FloatVector.fromArray(FLOATS, right, first + LANES).reinterpretAsInts();
      tap0.selectFrom(low, high)
          .reinterpretAsFloats()
          .mul(w0)
          .add(tap1.selectFrom(low, high).reinterpretAsFloats().mul(w1))
          .add(tap2.selectFrom(low, high).reinterpretAsFloats().mul(w2))
          .add(tap3.selectFrom(low, high).reinterpretAsFloats().mul(w3))
          .intoArray(toRight, i);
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
      int at = table.firstTap(position);
      int row = table.row(position);
      int rowEnd = row + taps;
      FloatVector blend = FloatVector.broadcast(GROUP, table.blend(position));
      FloatVector sumLeft = FloatVector.zero(GROUP);
      FloatVector sumRight = FloatVector.zero(GROUP);
      for (; row < rowEnd; row += 2 * HALF, at += 2 * HALF) {
        FloatVector lower = FloatVector.fromArray(GROUP, weights, row);
        FloatVector weight =
            FloatVector.fromArray(GROUP, weights, row + taps).sub(lower).mul(blend).add(lower);
        sumLeft = FloatVector.fromArray(GROUP, left, at).mul(weight).add(sumLeft);
        sumRight = FloatVector.fromArray(GROUP, right, at).mul(weight).add(sumRight);
        lower = FloatVector.fromArray(GROUP, weights, row + HALF);
        weight =
            FloatVector.fromArray(GROUP, weights, row + taps + HALF)
                .sub(lower)
                .mul(blend)
                .add(lower);
        sumLeft = FloatVector.fromArray(GROUP, left, at + HALF).mul(weight).add(sumLeft);
        sumRight = FloatVector.fromArray(GROUP, right, at + HALF).mul(weight).add(sumRight);
      }
      sumLeft.intoArray(run.partialLeft, i * SincTable.GROUP);
      sumRight.intoArray(run.partialRight, i * SincTable.GROUP);
    }
  }

  @Override
  public void mix(
      Run run, float[] left, float[] right, int from, float[] outLeft, float[] outRight, int at) {
    int frames = run.frames;
    FloatVector lanes = FloatVector.fromArray(FLOATS, FLOAT_LANES, 0);
    FloatVector end = FloatVector.broadcast(FLOATS, run.end);
    FloatVector attackSlope = FloatVector.broadcast(FLOATS, run.attackSlope);
    FloatVector releaseSlope = FloatVector.broadcast(FLOATS, run.releaseSlope);
    FloatVector gainLeft = FloatVector.broadcast(FLOATS, run.gainLeft);
    FloatVector gainRight = FloatVector.broadcast(FLOATS, run.gainRight);
    for (int i = 0; i < frames; i += LANES) {
      FloatVector frame = lanes.add((float) i);
      FloatVector age = frame.add(run.age);
      IntVector rise = age.mul(attackSlope).add(run.attackStart).reinterpretAsInts();
      IntVector fall = end.sub(age).mul(releaseSlope).reinterpretAsInts();
      // Compared as bits, which orders them alike: a float minimum is slow because it minds NaN.
      FloatVector x = rise.min(fall).min(ONE_BITS).max(0).reinterpretAsFloats();
      FloatVector square = x.mul(x);
      FloatVector sine =
          square.mul(SINE_D).add(SINE_C).mul(square).add(SINE_B).mul(square).add(SINE_A).mul(x);
      FloatVector window = sine.mul(sine).mul(frame.mul(run.weightSlope).add(run.weight));
      FloatVector.fromArray(FLOATS, left, from + i)
          .mul(window.mul(gainLeft))
          .add(FloatVector.fromArray(FLOATS, outLeft, at + i))
          .intoArray(outLeft, at + i);
      FloatVector.fromArray(FLOATS, right, from + i)
          .mul(window.mul(gainRight))
          .add(FloatVector.fromArray(FLOATS, outRight, at + i))
          .intoArray(outRight, at + i);
    }
  }
}
