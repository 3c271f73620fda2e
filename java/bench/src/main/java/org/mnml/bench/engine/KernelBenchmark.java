package org.mnml.bench.engine;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.mnml.engine.kernel.Bus;
import org.mnml.engine.kernel.Kernel;
import org.mnml.engine.kernel.Run;
import org.mnml.engine.kernel.ScalarKernel;
import org.mnml.engine.kernel.SincReader;
import org.mnml.engine.kernel.SincTable;
import org.mnml.engine.kernel.VectorKernel;
import org.mnml.engine.source.Span;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Nanoseconds to read one stereo frame of one grain and add it in, with its source in cache. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(KernelBenchmark.FRAMES)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class KernelBenchmark {
  static final int FRAMES = 128;

  /** Clear of the span's start for the widest filter. */
  private static final long START = 400 * Run.ONE;

  @Param({"false", "true"})
  public boolean vector;

  @Param({"-12", "7", "36"})
  public int semitones;

  private final Run run = new Run();
  private final Span span = new Span();
  private final float[] bus = Bus.create();
  private final float[] levels = Bus.create();
  private final SincReader sincReader = new SincReader();
  private int spanFrames;
  private Kernel kernel = new ScalarKernel();
  private SincTable table = SincTable.forRate(1);

  @Setup
  public void setUp() {
    double rate = Math.pow(2, semitones / 12.0);
    kernel = vector ? new VectorKernel() : new ScalarKernel();
    table = SincTable.forRate(rate);
    Random random = new Random(0);
    for (int i = 0; i < Span.CAPACITY; i++) {
      span.left[i] = random.nextFloat(-1, 1);
      span.right[i] = random.nextFloat(-1, 1);
    }
    run.frames = FRAMES;
    spanFrames = (int) (START / Run.ONE + FRAMES * rate) + table.reach();
    Arrays.fill(levels, 1);
    run.increment = Math.round(rate * Run.ONE);
    run.slowness = Run.slownessOf(run.increment, 0);
    run.setRamp(0, 1f / FRAMES, 0);
    run.gainLeft = 1;
    run.gainRight = 1;
  }

  @Benchmark
  public void standard() {
    run.position = START;
    kernel.mixCubic(run, span.left, span.right, bus);
  }

  @Benchmark
  public void high() {
    run.position = START;
    sincReader.add(kernel, run, span, spanFrames, table, levels);
  }
}
