package org.mnml.engine.kernel;

import static org.mnml.engine.kernel.Lanes.FLOATS;
import static org.mnml.engine.kernel.Lanes.FLOAT_LANES;
import static org.mnml.engine.kernel.Lanes.INTS;
import static org.mnml.engine.kernel.Lanes.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import org.mnml.engine.source.Samples;

/**
 * The kernel on the Vector API. Vectors live in registers only while the JIT can inline all that is
 * done to them, which sets four rules. No vector is passed to a method of ours. Each loop's method
 * is over 325 bytes, which the JIT never inlines, so it is compiled alone and not in a caller that
 * has used up the inlining budget. No loop branches on a grain's rate, direction or window, so no
 * setting can make the JIT discard it. And in a long loop, a vector that is carried from turn to
 * turn is only ever an argument: the JIT inlines the last calls late, and by then no longer knows
 * the class of such a receiver.
 *
 * <p>With AVX-512 one loop reads and mixes. With AVX2 they are two, since as one they need more
 * than its 16 registers, and are slower.
 */
public final class VectorKernel extends Kernel {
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
  public void mixCubic(Run run, float[] left, float[] right, float[] bus) {
    if (LANES == 16) {
      CubicLoops.mixWithPermutations(run, left, right, bus);
      return;
    }
    if (thins && CubicLoops.suitsThinning(run)) {
      CubicLoops.readByThinning(run, left, right);
    } else {
      CubicLoops.readWithFourLoads(run, left, right);
    }
    run.position = 0;
    mix(run, run.readLeft, run.readRight, bus);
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

  @Override
  void sumTaps(Run run, SincTable table, float[] work, float[] levels) {
    if (LANES == 16) {
      SincLoops.sumWholeGroups(run, table, work, levels, tapStep);
    } else {
      SincLoops.sumHalfGroups(run, table, work, levels, tapStep);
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
  public void mix(Run run, float[] left, float[] right, float[] bus) {
    int step = laneStep;
    int at = run.at;
    int from = run.firstFrame();
    int end = at + run.frames;
    FloatVector time =
        FloatVector.fromArray(FLOATS, FLOAT_LANES, 0)
            .add(FloatVector.broadcast(FLOATS, run.rampTime));
    FloatVector slope = FloatVector.broadcast(FLOATS, run.rampSlope);
    FloatVector start = FloatVector.broadcast(FLOATS, run.rampStart);
    FloatVector gainLeft = FloatVector.broadcast(FLOATS, run.gainLeft);
    FloatVector gainRight = FloatVector.broadcast(FLOATS, run.gainRight);
    FloatVector timeStep = FloatVector.broadcast(FLOATS, (float) LANES);
    for (; at < end; at += step, from += step) {
      FloatVector x = slope.fma(time, start);
      time = timeStep.add(time);
      FloatVector square = x.mul(x);
      FloatVector sine =
          square
              .fma(FloatVector.broadcast(FLOATS, SINE_D), FloatVector.broadcast(FLOATS, SINE_C))
              .fma(square, FloatVector.broadcast(FLOATS, SINE_B))
              .fma(square, FloatVector.broadcast(FLOATS, SINE_A))
              .mul(x);
      FloatVector window = sine.mul(sine);
      FloatVector grainLeft = FloatVector.fromArray(FLOATS, left, from);
      FloatVector grainRight = FloatVector.fromArray(FLOATS, right, from);
      FloatVector sumLeft = FloatVector.fromArray(FLOATS, bus, at);
      FloatVector sumRight = FloatVector.fromArray(FLOATS, bus, at + Bus.RIGHT);
      FloatVector levelLeft = window.mul(gainLeft);
      FloatVector levelRight = window.mul(gainRight);
      levelLeft.fma(grainLeft, sumLeft).intoArray(bus, at);
      levelRight.fma(grainRight, sumRight).intoArray(bus, at + Bus.RIGHT);
    }
  }
}
