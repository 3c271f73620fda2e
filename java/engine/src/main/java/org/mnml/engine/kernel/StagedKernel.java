package org.mnml.engine.kernel;

/**
 * Runs each loop on the scalar kernel until its vector form is ready. The JIT is told not to inline
 * these methods, so a change undoes none of the engine's compiled code but theirs.
 */
final class StagedKernel extends Kernel {
  private final Kernel scalar = new ScalarKernel();
  private volatile Kernel reading = scalar;
  private volatile Kernel mixing = scalar;
  private volatile Kernel filtering = scalar;
  private volatile Kernel correlating = scalar;
  private volatile Kernel cleaning = scalar;

  void use(Loop loop, Kernel kernel) {
    switch (loop) {
      case READ_CUBIC, READ_BY_THINNING -> reading = kernel;
      case MIX -> mixing = kernel;
      case SUM_TAPS -> filtering = kernel;
      case CORRELATE -> correlating = kernel;
      case CLEAN -> cleaning = kernel;
    }
  }

  @Override
  public void mix(Run run, float[] left, float[] right, float[] bus) {
    mixing.mix(run, left, right, bus);
  }

  @Override
  public void mixCubic(Run run, float[] left, float[] right, float[] bus) {
    reading.mixCubic(run, left, right, bus);
  }

  @Override
  void sumTaps(Run run, SincTable table, float[] work, float[] levels) {
    filtering.sumTaps(run, table, work, levels);
  }

  @Override
  public void correlate(
      float[] template, int frames, float[] signal, int from, float[] sums, int lags) {
    correlating.correlate(template, frames, signal, from, sums, lags);
  }

  @Override
  public int clean(
      float[] left, float[] right, int from, float[] toLeft, float[] toRight, int to, int frames) {
    return cleaning.clean(left, right, from, toLeft, toRight, to, frames);
  }
}
