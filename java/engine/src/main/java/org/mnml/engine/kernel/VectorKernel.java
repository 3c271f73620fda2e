package org.mnml.engine.kernel;

import static org.mnml.engine.kernel.Lanes.FLOATS;
import static org.mnml.engine.kernel.Lanes.INTS;
import static org.mnml.engine.kernel.Lanes.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.mnml.engine.source.Samples;

/**
 * The kernel on the Vector API. Vectors live in registers only while the JIT can inline all that is
 * done to them, which sets three rules. No vector is passed to a method of ours. Each method is
 * over 325 bytes, which the JIT never inlines, so it is compiled alone and not in a caller that has
 * used up the inlining budget. And no loop branches on a grain's rate, direction or window, so no
 * setting can make the JIT discard it.
 *
 * <p>Reading and mixing are two loops. As one they need more than AVX2's 16 registers, and are
 * slower.
 */
public final class VectorKernel extends Kernel {
  private static final VectorSpecies<Float> GROUP = FloatVector.SPECIES_256;
  private static final int RIGHT = SincReader.RIGHT;
  private static final float[] FLOAT_LANES = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

  // Loop steps that are not constants, so that the JIT does not unroll: these loops are so short
  // that the set-up of an unrolled one costs more than it saves.
  private final int laneStep;
  private final int tapStep;
  private final int termStep;

  private final boolean thins;

  public VectorKernel() {
    this(true);
  }

  /** Without thinning, one loop reads at every rate, so it is ready sooner. */
  VectorKernel(boolean thins) {
    this.thins = thins;
    laneStep = LANES;
    tapStep = SincTable.MORE_TAPS;
    termStep = TERM_GROUP;
  }

  /** Whether the processor has vectors wide enough to be worth it. */
  static boolean suitsProcessor() {
    return FloatVector.SPECIES_PREFERRED.length() >= LANES && Fused.IN_HARDWARE;
  }

  public static int lanes() {
    return LANES;
  }

  @Override
  public void readCubic(Run run) {
    if (thins && CubicLoops.suitsThinning(run)) {
      CubicLoops.readByThinning(run);
    } else {
      CubicLoops.read(run);
    }
  }

  @Override
  public int clean(
      float[] left, float[] right, int from, float[] toLeft, float[] toRight, int to, int frames) {
    IntVector quietest = IntVector.broadcast(INTS, Samples.QUIETEST_BITS);
    IntVector loudest = IntVector.broadcast(INTS, Samples.LOUDEST_BITS);
    IntVector largest = IntVector.broadcast(INTS, Samples.LARGEST_BITS);
    IntVector sound = IntVector.zero(INTS);
    int done = 0;
    for (; done + LANES <= frames; done += laneStep) {
      IntVector leftBits = FloatVector.fromArray(FLOATS, left, from + done).reinterpretAsInts();
      IntVector rightBits = FloatVector.fromArray(FLOATS, right, from + done).reinterpretAsInts();
      IntVector leftSize = leftBits.and(Integer.MAX_VALUE);
      IntVector rightSize = rightBits.and(Integer.MAX_VALUE);
      IntVector leftFault = leftSize.sub(quietest).or(largest.sub(leftSize));
      IntVector rightFault = rightSize.sub(quietest).or(largest.sub(rightSize));
      IntVector leftClean =
          leftSize
              .min(loudest)
              .or(leftBits.lanewise(VectorOperators.XOR, leftSize))
              .and(leftFault.lanewise(VectorOperators.XOR, -1).lanewise(VectorOperators.ASHR, 31));
      IntVector rightClean =
          rightSize
              .min(loudest)
              .or(rightBits.lanewise(VectorOperators.XOR, rightSize))
              .and(rightFault.lanewise(VectorOperators.XOR, -1).lanewise(VectorOperators.ASHR, 31));
      leftClean.reinterpretAsFloats().intoArray(toLeft, to + done);
      rightClean.reinterpretAsFloats().intoArray(toRight, to + done);
      sound = sound.or(leftClean).or(rightClean);
    }
    // The host's arrays have no room to run over, so the last few frames go one by one.
    return sound.reduceLanes(VectorOperators.OR)
        | Samples.clean(left, from + done, toLeft, to + done, frames - done)
        | Samples.clean(right, from + done, toRight, to + done, frames - done);
  }

  /**
   * Written out, since a loop over single groups spends more on checking bounds than on its sums.
   */
  @Override
  void sumTaps(Run run, SincTable table, float[] work, int frame) {
    float[] weights = SincTable.WEIGHTS;
    int moreTaps = table.taps - SincTable.FIRST_TAPS;
    long acceleration = run.acceleration;
    int step = tapStep;
    long position = run.position;
    long increment = run.increment;
    for (int i = 0; i < run.frames; i++, position += increment, increment += acceleration) {
      int at = (int) (position >> Run.FRACTION_BITS);
      int phase = table.phase(position);
      int row = table.row(phase) & SincTable.INDEX_MASK;
      FloatVector blend = FloatVector.broadcast(GROUP, SincTable.blend(phase));
      FloatVector weight =
          blend.fma(
              FloatVector.fromArray(GROUP, weights, row + 8),
              FloatVector.fromArray(GROUP, weights, row));
      FloatVector left = weight.mul(FloatVector.fromArray(GROUP, work, at));
      FloatVector right = weight.mul(FloatVector.fromArray(GROUP, work, at + RIGHT));
      weight =
          blend.fma(
              FloatVector.fromArray(GROUP, weights, row + 24),
              FloatVector.fromArray(GROUP, weights, row + 16));
      left = weight.fma(FloatVector.fromArray(GROUP, work, at + 8), left);
      right = weight.fma(FloatVector.fromArray(GROUP, work, at + RIGHT + 8), right);
      weight =
          blend.fma(
              FloatVector.fromArray(GROUP, weights, row + 40),
              FloatVector.fromArray(GROUP, weights, row + 32));
      left = weight.fma(FloatVector.fromArray(GROUP, work, at + 16), left);
      right = weight.fma(FloatVector.fromArray(GROUP, work, at + RIGHT + 16), right);
      weight =
          blend.fma(
              FloatVector.fromArray(GROUP, weights, row + 56),
              FloatVector.fromArray(GROUP, weights, row + 48));
      left = weight.fma(FloatVector.fromArray(GROUP, work, at + 24), left);
      right = weight.fma(FloatVector.fromArray(GROUP, work, at + RIGHT + 24), right);
      weight =
          blend.fma(
              FloatVector.fromArray(GROUP, weights, row + 72),
              FloatVector.fromArray(GROUP, weights, row + 64));
      left = weight.fma(FloatVector.fromArray(GROUP, work, at + 32), left);
      right = weight.fma(FloatVector.fromArray(GROUP, work, at + RIGHT + 32), right);
      weight =
          blend.fma(
              FloatVector.fromArray(GROUP, weights, row + 88),
              FloatVector.fromArray(GROUP, weights, row + 80));
      left = weight.fma(FloatVector.fromArray(GROUP, work, at + 40), left);
      right = weight.fma(FloatVector.fromArray(GROUP, work, at + RIGHT + 40), right);
      for (int end = at + moreTaps;
          at < end;
          at += step, row = (row + 2 * SincTable.MORE_TAPS) & SincTable.INDEX_MASK) {
        weight =
            blend.fma(
                FloatVector.fromArray(GROUP, weights, row + 104),
                FloatVector.fromArray(GROUP, weights, row + 96));
        left = weight.fma(FloatVector.fromArray(GROUP, work, at + 48), left);
        right = weight.fma(FloatVector.fromArray(GROUP, work, at + RIGHT + 48), right);
        weight =
            blend.fma(
                FloatVector.fromArray(GROUP, weights, row + 120),
                FloatVector.fromArray(GROUP, weights, row + 112));
        left = weight.fma(FloatVector.fromArray(GROUP, work, at + 56), left);
        right = weight.fma(FloatVector.fromArray(GROUP, work, at + RIGHT + 56), right);
        weight =
            blend.fma(
                FloatVector.fromArray(GROUP, weights, row + 136),
                FloatVector.fromArray(GROUP, weights, row + 128));
        left = weight.fma(FloatVector.fromArray(GROUP, work, at + 64), left);
        right = weight.fma(FloatVector.fromArray(GROUP, work, at + RIGHT + 64), right);
        weight =
            blend.fma(
                FloatVector.fromArray(GROUP, weights, row + 152),
                FloatVector.fromArray(GROUP, weights, row + 144));
        left = weight.fma(FloatVector.fromArray(GROUP, work, at + 72), left);
        right = weight.fma(FloatVector.fromArray(GROUP, work, at + RIGHT + 72), right);
      }
      int to = SincReader.SUMS + 2 * SincTable.GROUP * (frame + i);
      left.fma(FloatVector.broadcast(GROUP, run.left[i]), FloatVector.fromArray(GROUP, work, to))
          .intoArray(work, to);
      to += SincTable.GROUP;
      right
          .fma(FloatVector.broadcast(GROUP, run.right[i]), FloatVector.fromArray(GROUP, work, to))
          .intoArray(work, to);
    }
  }

  @Override
  public void correlate(
      float[] template, int frames, float[] signal, int from, float[] sums, int lags) {
    for (int lag = 0; lag < lags; lag += 2 * laneStep) {
      FloatVector low0 = FloatVector.zero(FLOATS);
      FloatVector low1 = FloatVector.zero(FLOATS);
      FloatVector low2 = FloatVector.zero(FLOATS);
      FloatVector low3 = FloatVector.zero(FLOATS);
      FloatVector high0 = FloatVector.zero(FLOATS);
      FloatVector high1 = FloatVector.zero(FLOATS);
      FloatVector high2 = FloatVector.zero(FLOATS);
      FloatVector high3 = FloatVector.zero(FLOATS);
      for (int i = 0; i < frames; i += termStep) {
        int at = from + lag + i;
        FloatVector term = FloatVector.broadcast(FLOATS, template[i]);
        low0 = FloatVector.fromArray(FLOATS, signal, at).fma(term, low0);
        high0 = FloatVector.fromArray(FLOATS, signal, at + LANES).fma(term, high0);
        term = FloatVector.broadcast(FLOATS, template[i + 1]);
        low1 = FloatVector.fromArray(FLOATS, signal, at + 1).fma(term, low1);
        high1 = FloatVector.fromArray(FLOATS, signal, at + LANES + 1).fma(term, high1);
        term = FloatVector.broadcast(FLOATS, template[i + 2]);
        low2 = FloatVector.fromArray(FLOATS, signal, at + 2).fma(term, low2);
        high2 = FloatVector.fromArray(FLOATS, signal, at + LANES + 2).fma(term, high2);
        term = FloatVector.broadcast(FLOATS, template[i + 3]);
        low3 = FloatVector.fromArray(FLOATS, signal, at + 3).fma(term, low3);
        high3 = FloatVector.fromArray(FLOATS, signal, at + LANES + 3).fma(term, high3);
      }
      low0.add(low1).add(low2.add(low3)).intoArray(sums, lag);
      high0.add(high1).add(high2.add(high3)).intoArray(sums, lag + LANES);
    }
  }

  @Override
  public void mix(
      Run run, float[] left, float[] right, int from, float[] outLeft, float[] outRight, int at) {
    int whole = (run.rampFrames + Math.min(run.slack, LANES - 1)) & -LANES;
    FloatVector time =
        FloatVector.fromArray(FLOATS, FLOAT_LANES, 0)
            .add(FloatVector.broadcast(FLOATS, run.rampTime));
    FloatVector lanes = FloatVector.broadcast(FLOATS, (float) LANES);
    FloatVector slope = FloatVector.broadcast(FLOATS, run.rampSlope);
    FloatVector start = FloatVector.broadcast(FLOATS, run.rampStart);
    FloatVector gainLeft = FloatVector.broadcast(FLOATS, run.gainLeft);
    FloatVector gainRight = FloatVector.broadcast(FLOATS, run.gainRight);
    FloatVector sineA = FloatVector.broadcast(FLOATS, SINE_A);
    FloatVector sineB = FloatVector.broadcast(FLOATS, SINE_B);
    FloatVector sineC = FloatVector.broadcast(FLOATS, SINE_C);
    FloatVector sineD = FloatVector.broadcast(FLOATS, SINE_D);
    for (int i = 0; i < whole; i += LANES) {
      FloatVector x = time.fma(slope, start);
      time = time.add(lanes);
      FloatVector square = x.mul(x);
      FloatVector sine = square.fma(sineD, sineC).fma(square, sineB).fma(square, sineA).mul(x);
      FloatVector window = sine.mul(sine);
      FloatVector grainLeft = FloatVector.fromArray(FLOATS, left, from + i);
      FloatVector sumLeft = FloatVector.fromArray(FLOATS, outLeft, at + i);
      window.mul(gainLeft).fma(grainLeft, sumLeft).intoArray(outLeft, at + i);
      FloatVector grainRight = FloatVector.fromArray(FLOATS, right, from + i);
      FloatVector sumRight = FloatVector.fromArray(FLOATS, outRight, at + i);
      window.mul(gainRight).fma(grainRight, sumRight).intoArray(outRight, at + i);
    }
    if (whole < run.rampFrames) {
      ScalarKernel.mixFrom(whole, run, left, right, from, outLeft, outRight, at);
    }
  }
}
