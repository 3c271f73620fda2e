package org.mnml.engine.kernel;

import org.mnml.engine.source.Span;

/** Calls a kernel's loops on scratch memory. Any twenty calls in a row take every branch. */
final class LoopRunner {
  private static final double[] RATES = {0.7, -1.5, 2.6, -5};

  private final Kernel kernel;
  private final int lanes;
  private final Run run = new Run();
  private final Span span = new Span();
  private final SincReader sincReader = new SincReader();
  private final float[] out = Bus.create();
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
    switch (loop) {
      case READ_CUBIC -> mixCubic(turn, length, false);
      case READ_BY_THINNING -> mixCubic(turn, length, calls % 5 != 0);
      case MIX -> mix(turn, length);
      case SUM_TAPS -> sumTaps(turn, length);
      case CORRELATE -> correlate(turn, length);
      case CLEAN -> clean(turn, length);
    }
  }

  private void mixCubic(int turn, int length, boolean isSteadyAndUp) {
    aim(turn);
    if (isSteadyAndUp) {
      run.increment = Math.abs(run.increment) + Run.ONE;
      run.acceleration = 0;
    }
    long speed = Math.abs(run.increment);
    // One turn of the loop, or in every fourth call more.
    run.frames = length * (int) (lanes * Run.ONE / Math.max(Run.ONE, speed)) + turn / 3 * lanes;
    run.slowness = Run.slownessOf(speed, run.acceleration);
    kernel.mixCubic(run, span.left, span.right, out);
  }

  private void mix(int turn, int length) {
    aim(turn);
    run.frames = length * (1 + turn) * lanes - turn;
    kernel.mix(run, span.left, span.right, out);
  }

  private void sumTaps(int turn, int length) {
    aim(turn);
    run.frames = length + turn % 2;
    SincTable table = SincTable.forRate(Math.min(2, Math.abs(RATES[turn])));
    sincReader.add(kernel, run, span, 0, table, out);
  }

  private void aim(int turn) {
    run.increment = Math.round(RATES[turn] * Run.ONE);
    run.acceleration = (calls % 3 - 1) * run.increment / (4 * Run.MAX_FRAMES);
    run.position = Span.CAPACITY / 2 * Run.ONE + calls % Run.ONE;
  }

  private void correlate(int turn, int length) {
    int frames = Kernel.TERM_GROUP * (length + turn % 2);
    kernel.correlate(out, frames, span.left, 0, span.right, Kernel.LAG_GROUP * (1 + turn / 3));
  }

  private void clean(int turn, int length) {
    int vectors = calls % 5 == 0 ? 1 : length * (1 + turn);
    kernel.clean(out, out, turn, span.left, span.right, 0, vectors * lanes - turn);
  }
}
