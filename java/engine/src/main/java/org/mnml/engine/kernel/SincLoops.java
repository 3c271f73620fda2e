package org.mnml.engine.kernel;

import static org.mnml.engine.kernel.Lanes.FLOATS;
import static org.mnml.engine.kernel.Lanes.INTS;
import static org.mnml.engine.kernel.SincReader.RIGHT;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.mnml.sound.AudioThread;

/**
 * The vector kernel's band-limited reading, under the rules of {@link VectorKernel}. The groups are
 * written out, since a loop over single ones spends more on checking bounds than on its sums.
 */
@AudioThread
final class SincLoops {
  /** Of two vectors of 16 lanes, these pick the first halves, and the second. */
  private static final int[] FIRST_HALVES = {
    0, 1, 2, 3, 4, 5, 6, 7, 16, 17, 18, 19, 20, 21, 22, 23
  };

  private static final int[] SECOND_HALVES = {
    8, 9, 10, 11, 12, 13, 14, 15, 24, 25, 26, 27, 28, 29, 30, 31
  };

  private SincLoops() {}

  /** For AVX-512, where the sums of both channels fit one vector. */
  static void sumWholeGroups(Run run, SincTable table, float[] work, float[] levels, int step) {
    float[] weights = SincTable.WEIGHTS;
    int moreTaps = table.taps - SincTable.FIRST_TAPS;
    long acceleration = run.acceleration;
    long position = run.position;
    long increment = run.increment;
    IntVector firstHalves = IntVector.fromArray(INTS, FIRST_HALVES, 0);
    IntVector secondHalves = IntVector.fromArray(INTS, SECOND_HALVES, 0);
    for (int i = run.at, last = i + run.frames;
        i < last;
        i++, position += increment, increment += acceleration) {
      int at = (int) (position >> Run.FRACTION_BITS);
      int phase = table.phase(position);
      int row = table.row(phase) & SincTable.INDEX_MASK;
      FloatVector blend = FloatVector.broadcast(FLOATS, SincTable.blend(phase));
      FloatVector weight =
          blend.fma(
              FloatVector.fromArray(FLOATS, weights, row + 16),
              FloatVector.fromArray(FLOATS, weights, row));
      FloatVector left = weight.mul(FloatVector.fromArray(FLOATS, work, at));
      FloatVector right = weight.mul(FloatVector.fromArray(FLOATS, work, at + RIGHT));
      weight =
          blend.fma(
              FloatVector.fromArray(FLOATS, weights, row + 48),
              FloatVector.fromArray(FLOATS, weights, row + 32));
      left = weight.fma(FloatVector.fromArray(FLOATS, work, at + 16), left);
      right = weight.fma(FloatVector.fromArray(FLOATS, work, at + RIGHT + 16), right);
      weight =
          blend.fma(
              FloatVector.fromArray(FLOATS, weights, row + 80),
              FloatVector.fromArray(FLOATS, weights, row + 64));
      left = weight.fma(FloatVector.fromArray(FLOATS, work, at + 32), left);
      right = weight.fma(FloatVector.fromArray(FLOATS, work, at + RIGHT + 32), right);
      for (int end = at + moreTaps;
          at < end;
          at += step, row = (row + 2 * SincTable.MORE_TAPS) & SincTable.INDEX_MASK) {
        weight =
            blend.fma(
                FloatVector.fromArray(FLOATS, weights, row + 112),
                FloatVector.fromArray(FLOATS, weights, row + 96));
        left = weight.fma(FloatVector.fromArray(FLOATS, work, at + 48), left);
        right = weight.fma(FloatVector.fromArray(FLOATS, work, at + RIGHT + 48), right);
        weight =
            blend.fma(
                FloatVector.fromArray(FLOATS, weights, row + 144),
                FloatVector.fromArray(FLOATS, weights, row + 128));
        left = weight.fma(FloatVector.fromArray(FLOATS, work, at + 64), left);
        right = weight.fma(FloatVector.fromArray(FLOATS, work, at + RIGHT + 64), right);
      }
      int to = SincReader.SUMS + 2 * SincReader.PARTS * i;
      FloatVector leftLevel = FloatVector.broadcast(FLOATS, levels[i]);
      FloatVector rightLevel = FloatVector.broadcast(FLOATS, levels[i + Bus.RIGHT]);
      IntVector leftBits = left.reinterpretAsInts();
      IntVector rightBits = right.reinterpretAsInts();
      FloatVector level =
          firstHalves
              .selectFrom(leftLevel.reinterpretAsInts(), rightLevel.reinterpretAsInts())
              .reinterpretAsFloats();
      firstHalves
          .selectFrom(leftBits, rightBits)
          .reinterpretAsFloats()
          .add(secondHalves.selectFrom(leftBits, rightBits).reinterpretAsFloats())
          .fma(level, FloatVector.fromArray(FLOATS, work, to))
          .intoArray(work, to);
    }
  }

  /** For AVX2, where a group takes two vectors. */
  static void sumHalfGroups(Run run, SincTable table, float[] work, float[] levels, int step) {
    float[] weights = SincTable.WEIGHTS;
    int moreTaps = table.taps - SincTable.FIRST_TAPS;
    long acceleration = run.acceleration;
    long position = run.position;
    long increment = run.increment;
    for (int i = run.at, last = i + run.frames;
        i < last;
        i++, position += increment, increment += acceleration) {
      int at = (int) (position >> Run.FRACTION_BITS);
      int phase = table.phase(position);
      int row = table.row(phase) & SincTable.INDEX_MASK;
      FloatVector blend = FloatVector.broadcast(FLOATS, SincTable.blend(phase));
      FloatVector weight =
          blend.fma(
              FloatVector.fromArray(FLOATS, weights, row + 16),
              FloatVector.fromArray(FLOATS, weights, row));
      FloatVector leftLow = weight.mul(FloatVector.fromArray(FLOATS, work, at));
      FloatVector rightLow = weight.mul(FloatVector.fromArray(FLOATS, work, at + RIGHT));
      weight =
          blend.fma(
              FloatVector.fromArray(FLOATS, weights, row + 24),
              FloatVector.fromArray(FLOATS, weights, row + 8));
      FloatVector leftHigh = weight.mul(FloatVector.fromArray(FLOATS, work, at + 8));
      FloatVector rightHigh = weight.mul(FloatVector.fromArray(FLOATS, work, at + RIGHT + 8));
      weight =
          blend.fma(
              FloatVector.fromArray(FLOATS, weights, row + 48),
              FloatVector.fromArray(FLOATS, weights, row + 32));
      leftLow = weight.fma(FloatVector.fromArray(FLOATS, work, at + 16), leftLow);
      rightLow = weight.fma(FloatVector.fromArray(FLOATS, work, at + RIGHT + 16), rightLow);
      weight =
          blend.fma(
              FloatVector.fromArray(FLOATS, weights, row + 56),
              FloatVector.fromArray(FLOATS, weights, row + 40));
      leftHigh = weight.fma(FloatVector.fromArray(FLOATS, work, at + 24), leftHigh);
      rightHigh = weight.fma(FloatVector.fromArray(FLOATS, work, at + RIGHT + 24), rightHigh);
      weight =
          blend.fma(
              FloatVector.fromArray(FLOATS, weights, row + 80),
              FloatVector.fromArray(FLOATS, weights, row + 64));
      leftLow = weight.fma(FloatVector.fromArray(FLOATS, work, at + 32), leftLow);
      rightLow = weight.fma(FloatVector.fromArray(FLOATS, work, at + RIGHT + 32), rightLow);
      weight =
          blend.fma(
              FloatVector.fromArray(FLOATS, weights, row + 88),
              FloatVector.fromArray(FLOATS, weights, row + 72));
      leftHigh = weight.fma(FloatVector.fromArray(FLOATS, work, at + 40), leftHigh);
      rightHigh = weight.fma(FloatVector.fromArray(FLOATS, work, at + RIGHT + 40), rightHigh);
      for (int end = at + moreTaps;
          at < end;
          at += step, row = (row + 2 * SincTable.MORE_TAPS) & SincTable.INDEX_MASK) {
        weight =
            blend.fma(
                FloatVector.fromArray(FLOATS, weights, row + 112),
                FloatVector.fromArray(FLOATS, weights, row + 96));
        leftLow = weight.fma(FloatVector.fromArray(FLOATS, work, at + 48), leftLow);
        rightLow = weight.fma(FloatVector.fromArray(FLOATS, work, at + RIGHT + 48), rightLow);
        weight =
            blend.fma(
                FloatVector.fromArray(FLOATS, weights, row + 120),
                FloatVector.fromArray(FLOATS, weights, row + 104));
        leftHigh = weight.fma(FloatVector.fromArray(FLOATS, work, at + 56), leftHigh);
        rightHigh = weight.fma(FloatVector.fromArray(FLOATS, work, at + RIGHT + 56), rightHigh);
        weight =
            blend.fma(
                FloatVector.fromArray(FLOATS, weights, row + 144),
                FloatVector.fromArray(FLOATS, weights, row + 128));
        leftLow = weight.fma(FloatVector.fromArray(FLOATS, work, at + 64), leftLow);
        rightLow = weight.fma(FloatVector.fromArray(FLOATS, work, at + RIGHT + 64), rightLow);
        weight =
            blend.fma(
                FloatVector.fromArray(FLOATS, weights, row + 152),
                FloatVector.fromArray(FLOATS, weights, row + 136));
        leftHigh = weight.fma(FloatVector.fromArray(FLOATS, work, at + 72), leftHigh);
        rightHigh = weight.fma(FloatVector.fromArray(FLOATS, work, at + RIGHT + 72), rightHigh);
      }
      int to = SincReader.SUMS + 2 * SincReader.PARTS * i;
      FloatVector leftLevel = FloatVector.broadcast(FLOATS, levels[i]);
      FloatVector rightLevel = FloatVector.broadcast(FLOATS, levels[i + Bus.RIGHT]);
      leftLow
          .add(leftHigh)
          .fma(leftLevel, FloatVector.fromArray(FLOATS, work, to))
          .intoArray(work, to);
      to += SincReader.PARTS;
      rightLow
          .add(rightHigh)
          .fma(rightLevel, FloatVector.fromArray(FLOATS, work, to))
          .intoArray(work, to);
    }
  }
}
