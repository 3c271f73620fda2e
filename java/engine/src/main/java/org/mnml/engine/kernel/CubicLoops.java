package org.mnml.engine.kernel;

import static org.mnml.engine.kernel.Kernel.FRACTION_MASK;
import static org.mnml.engine.kernel.Kernel.FRACTION_UNIT;
import static org.mnml.engine.kernel.Kernel.SIXTH;
import static org.mnml.engine.kernel.Lanes.FLOATS;
import static org.mnml.engine.kernel.Lanes.FLOAT_LANES;
import static org.mnml.engine.kernel.Lanes.INTS;
import static org.mnml.engine.kernel.Lanes.LANES;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import org.mnml.sound.AudioThread;

/**
 * The vector kernel's cubic reading, under the rules of {@link VectorKernel}. There is no gather:
 * the taps of one vector of output lie close together, and permutations pick them. At high rates
 * fewer lanes fit, and the next store covers the rest.
 */
@AudioThread
final class CubicLoops {
  private static final int[] INT_LANES = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

  /** The sum of the lanes before each: how many accelerations its read head has been through. */
  private static final int[] LANE_SUMS = {
    0, 0, 1, 3, 6, 10, 15, 21, 28, 36, 45, 55, 66, 78, 91, 105
  };

  /** From the right place, as many ones as a stride has lanes, and then zeros. */
  private static final float[] USED_LANES = usedLanes();

  /** How many frames a read head may travel within one vector of output. */
  private static final int WIDEST_TRAVEL = LANES == 16 ? 2 * LANES - 2 : LANES - 1;

  /** Beyond this rate, most of what {@link #readByThinning} works out is thrown away. */
  private static final long FASTEST_THINNING = 16 * Run.ONE;

  private static final int MASK_BITS = 8;

  /** For each mask of eight lanes, the lanes that are set, in order. */
  private static final int[] SET_LANES = setLanes();

  private CubicLoops() {}

  private static float[] usedLanes() {
    float[] table = new float[2 * LANES];
    Arrays.fill(table, 0, LANES, 1);
    return table;
  }

  private static int[] setLanes() {
    int[] table = new int[MASK_BITS << MASK_BITS];
    for (int mask = 0; mask < 1 << MASK_BITS; mask++) {
      for (int rest = mask, at = mask * MASK_BITS; rest != 0; rest &= rest - 1) {
        table[at++] = Integer.numberOfTrailingZeros(rest);
      }
    }
    return table;
  }

  static boolean suitsThinning(Run run) {
    // One branch for the three conditions, so that the JIT has seen both ways of it.
    long faults =
        -Math.abs(run.acceleration)
            | (run.increment - Run.ONE)
            | (FASTEST_THINNING - run.increment);
    return faults >= 0;
  }

  /** How many frames of output one vector can hold. */
  private static int strideOf(Run run) {
    return Math.min(LANES, ((WIDEST_TRAVEL * run.slowness) >> Run.SLOWNESS_BITS) + 1);
  }

  /** How far below its first lane a vector may read; a head that slows down is taken not to. */
  private static long backwards(long increment, long acceleration, int stride) {
    long quickening = acceleration & (acceleration >> 63);
    return ((stride - 1) * increment + LANE_SUMS[stride - 1] * quickening) & (increment >> 63);
  }

  /** For AVX-512, where permutations are cheap and each load crosses a cache line. */
  static void mixWithPermutations(Run run, float[] left, float[] right, float[] bus) {
    int stride = strideOf(run);
    long gain = stride * run.acceleration;
    long backwards = backwards(run.increment, run.acceleration, stride);
    long backwardsGain = ((stride - 1) * gain) & (run.increment >> 63);
    IntVector lanes = IntVector.fromArray(INTS, INT_LANES, 0);
    IntVector travel =
        IntVector.fromArray(INTS, LANE_SUMS, 0)
            .mul((int) run.acceleration)
            .add(lanes.mul((int) run.increment))
            .sub((int) backwards);
    IntVector travelGain = lanes.mul((int) gain).sub((int) backwardsGain);
    long lowest = run.position + backwards;
    long step = stride * run.increment + (((stride - 1) * gain) >> 1) + backwardsGain;
    long stepGain = stride * gain;
    FloatVector time =
        FloatVector.fromArray(FLOATS, FLOAT_LANES, 0)
            .add(FloatVector.broadcast(FLOATS, run.rampTime));
    FloatVector timeStep = FloatVector.broadcast(FLOATS, (float) stride);
    FloatVector slope = FloatVector.broadcast(FLOATS, run.rampSlope);
    FloatVector start = FloatVector.broadcast(FLOATS, run.rampStart);
    FloatVector used = FloatVector.fromArray(FLOATS, USED_LANES, LANES - stride);
    FloatVector gainLeft = FloatVector.broadcast(FLOATS, run.gainLeft).mul(used);
    FloatVector gainRight = FloatVector.broadcast(FLOATS, run.gainRight).mul(used);
    for (int at = run.at, end = at + run.frames; at < end; at += stride) {
      IntVector heads = IntVector.broadcast(INTS, (int) lowest & FRACTION_MASK).add(travel);
      FloatVector t =
          ((FloatVector) heads.and(FRACTION_MASK).convertShape(VectorOperators.I2F, FLOATS, 0))
              .mul(FloatVector.broadcast(FLOATS, FRACTION_UNIT));
      FloatVector one = FloatVector.broadcast(FLOATS, 1f);
      FloatVector rest = one.sub(t);
      FloatVector bow = t.mul(rest);
      FloatVector outer = FloatVector.broadcast(FLOATS, -SIXTH).mul(bow);
      FloatVector inner = bow.fma(FloatVector.broadcast(FLOATS, 0.5f), one);
      FloatVector w0 = outer.fma(rest, outer);
      FloatVector w1 = inner.mul(rest);
      FloatVector w2 = inner.mul(t);
      FloatVector w3 = outer.fma(t, outer);

      int first = (int) (lowest >> Run.FRACTION_BITS) - 1;
      IntVector tap = heads.lanewise(VectorOperators.ASHR, Run.FRACTION_BITS);
      IntVector next = tap.add(1);
      IntVector low = FloatVector.fromArray(FLOATS, left, first).reinterpretAsInts();
      IntVector high = FloatVector.fromArray(FLOATS, left, first + LANES).reinterpretAsInts();
      FloatVector readLeft = tap.selectFrom(low, high).reinterpretAsFloats().mul(w0);
      readLeft = next.selectFrom(low, high).reinterpretAsFloats().fma(w1, readLeft);
      high = FloatVector.fromArray(FLOATS, left, first + LANES + 2).reinterpretAsInts();
      low = FloatVector.fromArray(FLOATS, left, first + 2).reinterpretAsInts();
      readLeft = tap.selectFrom(low, high).reinterpretAsFloats().fma(w2, readLeft);
      readLeft = next.selectFrom(low, high).reinterpretAsFloats().fma(w3, readLeft);
      low = FloatVector.fromArray(FLOATS, right, first).reinterpretAsInts();
      high = FloatVector.fromArray(FLOATS, right, first + LANES).reinterpretAsInts();
      FloatVector readRight = tap.selectFrom(low, high).reinterpretAsFloats().mul(w0);
      readRight = next.selectFrom(low, high).reinterpretAsFloats().fma(w1, readRight);
      high = FloatVector.fromArray(FLOATS, right, first + LANES + 2).reinterpretAsInts();
      low = FloatVector.fromArray(FLOATS, right, first + 2).reinterpretAsInts();
      readRight = tap.selectFrom(low, high).reinterpretAsFloats().fma(w2, readRight);
      readRight = next.selectFrom(low, high).reinterpretAsFloats().fma(w3, readRight);

      FloatVector x = slope.fma(time, start);
      FloatVector square = x.mul(x);
      FloatVector sine =
          square
              .fma(
                  FloatVector.broadcast(FLOATS, Kernel.SINE_D),
                  FloatVector.broadcast(FLOATS, Kernel.SINE_C))
              .fma(square, FloatVector.broadcast(FLOATS, Kernel.SINE_B))
              .fma(square, FloatVector.broadcast(FLOATS, Kernel.SINE_A))
              .mul(x);
      FloatVector window = sine.mul(sine);
      FloatVector sumLeft = FloatVector.fromArray(FLOATS, bus, at);
      FloatVector sumRight = FloatVector.fromArray(FLOATS, bus, at + Bus.RIGHT);
      window.mul(gainLeft).fma(readLeft, sumLeft).intoArray(bus, at);
      window.mul(gainRight).fma(readRight, sumRight).intoArray(bus, at + Bus.RIGHT);

      travel = travelGain.add(travel);
      time = timeStep.add(time);
      lowest += step;
      step += stepGain;
    }
  }

  /**
   * For AVX2, which has too few registers for four permutations, and none that picks from two
   * vectors.
   */
  static void readWithFourLoads(Run run, float[] left, float[] right) {
    float[] toLeft = run.readLeft;
    float[] toRight = run.readRight;
    int stride = strideOf(run);
    long gain = stride * run.acceleration;
    long backwards = backwards(run.increment, run.acceleration, stride);
    long backwardsGain = ((stride - 1) * gain) & (run.increment >> 63);
    IntVector lanes = IntVector.fromArray(INTS, INT_LANES, 0);
    IntVector travel =
        IntVector.fromArray(INTS, LANE_SUMS, 0)
            .mul((int) run.acceleration)
            .add(lanes.mul((int) run.increment))
            .sub((int) backwards);
    IntVector travelGain = lanes.mul((int) gain).sub((int) backwardsGain);
    long lowest = run.position + backwards;
    long step = stride * run.increment + (stride - 1) * gain / 2 + backwardsGain;
    for (int i = 0; i < run.frames; i += stride, lowest += step, step += stride * gain) {
      int first = (int) (lowest >> Run.FRACTION_BITS) - 1;
      IntVector heads = travel.add((int) lowest & FRACTION_MASK);
      travel = travel.add(travelGain);
      FloatVector t =
          ((FloatVector) heads.and(FRACTION_MASK).convertShape(VectorOperators.I2F, FLOATS, 0))
              .mul(FloatVector.broadcast(FLOATS, FRACTION_UNIT));
      FloatVector one = FloatVector.broadcast(FLOATS, 1f);
      FloatVector rest = one.sub(t);
      FloatVector bow = t.mul(rest);
      FloatVector outer = FloatVector.broadcast(FLOATS, -SIXTH).mul(bow);
      FloatVector inner = bow.fma(FloatVector.broadcast(FLOATS, 0.5f), one);
      FloatVector w0 = outer.fma(rest, outer);
      FloatVector w1 = inner.mul(rest);
      FloatVector w2 = inner.mul(t);
      FloatVector w3 = outer.fma(t, outer);
      IntVector tap = heads.lanewise(VectorOperators.ASHR, Run.FRACTION_BITS);
      FloatVector sum =
          tap.selectFrom(FloatVector.fromArray(FLOATS, left, first).reinterpretAsInts())
              .reinterpretAsFloats()
              .mul(w0);
      sum =
          tap.selectFrom(FloatVector.fromArray(FLOATS, left, first + 1).reinterpretAsInts())
              .reinterpretAsFloats()
              .fma(w1, sum);
      sum =
          tap.selectFrom(FloatVector.fromArray(FLOATS, left, first + 2).reinterpretAsInts())
              .reinterpretAsFloats()
              .fma(w2, sum);
      tap.selectFrom(FloatVector.fromArray(FLOATS, left, first + 3).reinterpretAsInts())
          .reinterpretAsFloats()
          .fma(w3, sum)
          .intoArray(toLeft, i);
      sum =
          tap.selectFrom(FloatVector.fromArray(FLOATS, right, first).reinterpretAsInts())
              .reinterpretAsFloats()
              .mul(w0);
      sum =
          tap.selectFrom(FloatVector.fromArray(FLOATS, right, first + 1).reinterpretAsInts())
              .reinterpretAsFloats()
              .fma(w1, sum);
      sum =
          tap.selectFrom(FloatVector.fromArray(FLOATS, right, first + 2).reinterpretAsInts())
              .reinterpretAsFloats()
              .fma(w2, sum);
      tap.selectFrom(FloatVector.fromArray(FLOATS, right, first + 3).reinterpretAsInts())
          .reinterpretAsFloats()
          .fma(w3, sum)
          .intoArray(toRight, i);
    }
  }

  /**
   * For AVX2 and a steady shift upwards, where no two read heads follow the same frame of the
   * source. Each lane takes one source frame, so the taps need no permutation and bounds are
   * checked before the loop. The lanes in which no head lands are then left out.
   */
  static void readByThinning(Run run, float[] left, float[] right) {
    float[] toLeft = run.readLeft;
    float[] toRight = run.readRight;
    int first = (int) (run.position >> Run.FRACTION_BITS) - 1;
    int count =
        (int) ((run.position + (run.frames - 1) * run.increment) >> Run.FRACTION_BITS) - first;
    IntVector lanes = IntVector.fromArray(INTS, INT_LANES, 0);
    IntVector increment = IntVector.broadcast(INTS, (int) run.increment);
    // From each lane's frame to the next head. The count of heads before it may be two short.
    IntVector ahead =
        lanes
            .mul(run.slowness)
            .lanewise(VectorOperators.ASHR, Run.SLOWNESS_BITS)
            .mul(increment)
            .sub(lanes.lanewise(VectorOperators.LSHL, Run.FRACTION_BITS))
            .add((int) run.position & FRACTION_MASK);
    ahead = ahead.add(ahead.lanewise(VectorOperators.ASHR, Integer.SIZE - 1).and(increment));
    ahead = ahead.add(ahead.lanewise(VectorOperators.ASHR, Integer.SIZE - 1).and(increment));
    IntVector advance =
        IntVector.broadcast(INTS, (LANES << Run.FRACTION_BITS) % (int) run.increment);
    for (int i = 0, done = 0; i < count; i += LANES) {
      FloatVector t =
          ((FloatVector) ahead.convertShape(VectorOperators.I2F, FLOATS, 0))
              .mul(FloatVector.broadcast(FLOATS, FRACTION_UNIT));
      ahead = ahead.sub(advance);
      ahead = ahead.add(ahead.lanewise(VectorOperators.ASHR, Integer.SIZE - 1).and(increment));
      FloatVector one = FloatVector.broadcast(FLOATS, 1f);
      int landed = (int) t.compare(VectorOperators.LT, one).toLong() & ((1 << MASK_BITS) - 1);
      FloatVector rest = one.sub(t);
      FloatVector bow = t.mul(rest);
      FloatVector outer = FloatVector.broadcast(FLOATS, -SIXTH).mul(bow);
      FloatVector inner = bow.fma(FloatVector.broadcast(FLOATS, 0.5f), one);
      FloatVector w0 = outer.fma(rest, outer);
      FloatVector w1 = inner.mul(rest);
      FloatVector w2 = inner.mul(t);
      FloatVector w3 = outer.fma(t, outer);
      IntVector kept = IntVector.fromArray(INTS, SET_LANES, landed * MASK_BITS);
      int at = first + i;
      FloatVector sum = w0.mul(FloatVector.fromArray(FLOATS, left, at));
      sum = w1.fma(FloatVector.fromArray(FLOATS, left, at + 1), sum);
      sum = w2.fma(FloatVector.fromArray(FLOATS, left, at + 2), sum);
      sum = w3.fma(FloatVector.fromArray(FLOATS, left, at + 3), sum);
      kept.selectFrom(sum.reinterpretAsInts()).reinterpretAsFloats().intoArray(toLeft, done);
      sum = w0.mul(FloatVector.fromArray(FLOATS, right, at));
      sum = w1.fma(FloatVector.fromArray(FLOATS, right, at + 1), sum);
      sum = w2.fma(FloatVector.fromArray(FLOATS, right, at + 2), sum);
      sum = w3.fma(FloatVector.fromArray(FLOATS, right, at + 3), sum);
      kept.selectFrom(sum.reinterpretAsInts()).reinterpretAsFloats().intoArray(toRight, done);
      done += Integer.bitCount(landed);
    }
  }
}
