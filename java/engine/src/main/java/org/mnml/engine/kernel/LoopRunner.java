package org.mnml.engine.kernel;

import org.mnml.engine.source.Span;

/** Calls a kernel's loops on scratch memory. Any twenty calls in a row take every branch. */
final class LoopRunner {
  private static final double[] RATES = {0.7, -1.5, 2.6, -5};

  private final Kernel kernel;
  private final int lanes;
  private final Run run = new Run();
  private final SincReader sincReader = new SincReader();
  private final float[] out = new float[Run.MAX_FRAMES + Run.OVERRUN];
  private int calls;

  LoopRunner(Kernel kernel, int lanes) {
    this.lanes = lanes;
    this.kernel = kernel;
  }

  void callEach() {
    for (Loop loop : Loop.values()) {
      call(loop, 1);
    }
  }

  /**
   * Goes round a loop a few times.
   *
   * @param length 1 keeps it quick while it is interpreted; up to 8 fits the memory
   */
  void call(Loop loop, int length) {
    int turn = calls++ % RATES.length;
    int vectors = length * (1 + turn);
    run.increment = Math.round(RATES[turn] * Run.ONE);
    run.acceleration = (calls % 3 - 1) * run.increment / (4 * Run.MAX_FRAMES);
    run.position = Span.CAPACITY / 2 * Run.ONE + calls % Run.ONE;
    run.frames = vectors * lanes - turn;
    if (loop == Loop.READ_CUBIC || loop == Loop.READ_BY_THINNING) {
      if (loop == Loop.READ_BY_THINNING && calls % 5 != 0) {
        run.increment = Math.abs(run.increment) + Run.ONE;
        run.acceleration = 0;
      }
      // One turn of the loop, or in every fourth call two.
      run.frames =
          length * (int) (lanes * Run.ONE / Math.max(Run.ONE, Math.abs(run.increment))) + turn / 3;
      run.slowness = Run.slownessOf(run.increment, run.acceleration, run.frames);
      kernel.readCubic(run);
    } else if (loop == Loop.MIX) {
      run.rampFrames = run.frames;
      run.slack = calls % 5 == 0 ? 0 : Run.OVERRUN;
      kernel.mix(run, run.left, run.right, turn, out, out, 0);
    } else if (loop == Loop.SUM_TAPS) {
      run.frames = length + turn % 2;
      sincReader.add(kernel, run, 0, SincTable.forRate(Math.min(2, Math.abs(RATES[turn]))), 0);
    } else if (loop == Loop.CORRELATE) {
      int lags = Kernel.LAG_GROUP * (1 + turn / 3);
      kernel.correlate(out, Kernel.TERM_GROUP * (length + turn % 2), run.left, 0, run.right, lags);
    } else {
      run.frames -= lanes * (calls % 5 == 0 ? vectors - 1 : 0);
      kernel.clean(out, out, turn, run.left, run.right, 0, run.frames);
    }
  }
}
