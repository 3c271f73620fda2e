package org.mnml.engine.kernel;

import org.mnml.engine.source.Samples;
import org.mnml.sound.AudioThread;

/** The inner loops: reading and windowing one run, and cleaning a chunk. */
@AudioThread
public abstract class Kernel {
  public static final int LAG_GROUP = 32;
  public static final int TERM_GROUP = 4;

  /** sin(πx/2) from 0 to 1 within 1e-6, as x(A + x²(B + x²(C + x²D))). Its square is the taper. */
  static final float SINE_A = 1.5707916f;

  static final float SINE_B = -0.6458928f;
  static final float SINE_C = 0.0794343f;
  static final float SINE_D = -0.0043331f;
  static final float SIXTH = 1f / 6;
  static final int FRACTION_MASK = (int) Run.ONE - 1;
  static final float FRACTION_UNIT = 1f / Run.ONE;

  Kernel() {}

  /** Adds a run to the output under its window, each frame of the source as it is. */
  public abstract void mix(Run run, float[] left, float[] right, float[] bus);

  /** The same through 4-point Lagrange interpolation. It may move the run's read head. */
  public abstract void mixCubic(Run run, float[] left, float[] right, float[] bus);

  /**
   * Filters a run and adds it to the sums, both in the work array of {@link SincReader}. The run's
   * position is that of the first tap, and the levels stand for its window and gains.
   */
  abstract void sumTaps(Run run, SincTable table, float[] work, float[] levels);

  /**
   * Slides a template along a signal: the sum at each lag is that of template[i] × signal[from +
   * lag + i]. The terms are summed in four interleaved groups, each in order.
   *
   * @param frames the template's length, a multiple of {@link #TERM_GROUP}
   * @param lags a multiple of {@link #LAG_GROUP}
   */
  public abstract void correlate(
      float[] template, int frames, float[] signal, int from, float[] sums, int lags);

  /** Does {@link Samples#clean} for both channels. */
  public int clean(
      float[] left, float[] right, int from, float[] toLeft, float[] toRight, int to, int frames) {
    return Samples.clean(left, from, toLeft, to, frames)
        | Samples.clean(right, from, toRight, to, frames);
  }
}
