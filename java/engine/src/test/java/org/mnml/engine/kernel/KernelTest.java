package org.mnml.engine.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.classfile.MethodModel;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mnml.engine.Warmup;
import org.mnml.engine.source.Span;

/** The build runs this at 8 and at 16 lanes; the Vector API emulates a width that is lacking. */
class KernelTest {
  private static float[] render(Kernel kernel, long seed, float[] source) {
    Random random = new Random(seed);
    Span span = new Span();
    span.left = source;
    span.right = Arrays.copyOfRange(source, 7, source.length);
    Run run = new Run();
    double rate = seed % 10 == 0 ? 1 + random.nextInt(17) : Math.pow(2, random.nextDouble(-6, 8));
    run.at = 3;
    run.frames = 1 + random.nextInt((int) Math.min(100, 2000 / rate));
    run.increment = Math.round(rate * Run.ONE) * (random.nextBoolean() ? 1 : -1);
    run.acceleration =
        seed % 3 == 0 ? 0 : random.nextInt(-2, 3) * run.increment / (2L * run.frames);
    run.position = Span.CAPACITY / 2 * Run.ONE + random.nextLong(Run.ONE);
    long fastest =
        Math.max(Math.abs(run.increment), Math.abs(run.increment + run.frames * run.acceleration));
    run.slowness = Run.slownessOf(fastest, run.acceleration);
    run.setRamp(random.nextInt(100), random.nextFloat(0.004f), random.nextFloat(0.1f));
    run.gainLeft = 0.7f;
    run.gainRight = 1.2f;
    float[] bus = Bus.create();
    if (seed % 4 == 0) {
      SincReader reader = new SincReader();
      float[] levels = Bus.create();
      float[][] out = new float[2][Run.ROOM];
      kernel.mix(run, span.left, span.right, levels);
      reader.add(kernel, run, span, Span.CAPACITY - 7, SincTable.forRate(rate), levels);
      reader.drainInto(out[0], out[1], 128);
      System.arraycopy(out[0], 0, bus, 0, Run.ROOM);
      System.arraycopy(out[1], 0, bus, Bus.RIGHT, Run.ROOM);
    } else {
      kernel.mixCubic(run, span.left, span.right, bus);
      Bus.clear(bus, run.at + run.frames, 0);
    }
    return bus;
  }

  @Test
  void theKernelsAgreeToTheBitAtEveryRateAndDirection() {
    Random random = new Random(0);
    float[] source = new float[Span.CAPACITY];
    for (int i = 0; i < source.length; i++) {
      source[i] = random.nextFloat(-1, 1);
    }
    for (long seed = 0; seed < 1500; seed++) {
      float[] scalar = render(new ScalarKernel(), seed * 7919, source);
      assertThat(render(new VectorKernel(), seed * 7919, source))
          .as("case %d at %d lanes", seed, VectorKernel.lanes())
          .isEqualTo(scalar);
      assertThat(scalar[3]).isNotZero();
    }
  }

  /** Crush starts its clock at the first frame that is not zero, so saved songs depend on this. */
  @Test
  void theTaperIsSilentOnlyAtItsVeryEnd() {
    assertThat(ScalarKernel.taper(0)).isZero();
    for (float progress = 1e-9f; progress < 1; progress *= 1.1f) {
      double exact = Math.pow(Math.sin(Math.PI / 2 * progress), 2);
      assertThat(ScalarKernel.taper(progress) / exact).isCloseTo(1, within(1e-5));
    }
  }

  @Test
  void bothKernelsCorrelateAlike() {
    Random random = new Random(0);
    float[] signal = new float[300];
    for (int i = 0; i < signal.length; i++) {
      signal[i] = random.nextFloat(-1, 1);
    }
    float[] template = Arrays.copyOfRange(signal, 50, 250);
    float[][] sums = new float[2][2 * Kernel.LAG_GROUP];
    new ScalarKernel().correlate(template, 200, signal, 9, sums[0], sums[0].length);
    new VectorKernel().correlate(template, 200, signal, 9, sums[1], sums[1].length);
    assertThat(sums[1]).isEqualTo(sums[0]);
    for (int lag = 0; lag < sums[0].length; lag++) {
      double exact = 0;
      for (int i = 0; i < template.length; i++) {
        exact += template[i] * signal[9 + lag + i];
      }
      assertThat((double) sums[0][lag]).isCloseTo(exact, within(1e-4));
    }
  }

  @Test
  void bothKernelsSilenceWhatIsNotFiniteOrIsTinyAndHoldWhatIsHuge() {
    float[] odd = {Float.NaN, -1 / 0f, 1e-20f, -0f, 1e30f, -Float.MAX_VALUE, -0.25f};
    float[] cleaned = {0, 0, 0, 0, 1000, -1000, -0.25f};
    float[] input = new float[53];
    float[] expected = new float[input.length + 1];
    for (int i = 1; i < input.length; i++) {
      input[i] = odd[i % odd.length];
      expected[i + 1] = cleaned[i % odd.length];
    }
    for (Kernel kernel : List.of(new ScalarKernel(), new VectorKernel())) {
      float[][] out = new float[2][expected.length];
      float[] faults = new float[input.length];
      Arrays.fill(faults, Float.NaN);
      assertThat(kernel.clean(faults, faults, 0, out[0], out[1], 2, input.length - 1)).isZero();
      assertThat(kernel.clean(input, input, 1, out[0], out[1], 2, input.length - 1)).isNotZero();
      assertThat(out).isDeepEqualTo(new float[][] {expected, expected});
    }
  }

  @Test
  void warmingUpEndsOnTheVectorKernelWhereTheProcessorSuitsIt() {
    Warmup.await();
    assertThat(Kernels.lanes()).isEqualTo(VectorKernel.suitsProcessor() ? VectorKernel.lanes() : 1);
  }

  @ParameterizedTest
  @CsvSource({"VectorKernel, 3", "CubicLoops, 3", "SincLoops, 2"})
  void eachVectorLoopIsTooLargeForTheJitToInline(String name, int count) throws IOException {
    try (InputStream in = VectorKernel.class.getResourceAsStream(name + ".class")) {
      List<MethodModel> loops =
          ClassFile.of().parse(in.readAllBytes()).methods().stream()
              .filter(method -> method.methodType().stringValue().contains("[F"))
              .filter(method -> !method.methodType().stringValue().startsWith("()"))
              .filter(method -> !method.methodName().stringValue().matches("mixCubic|sumTaps"))
              .toList();
      assertThat(loops)
          .hasSize(count)
          .allSatisfy(
              loop ->
                  assertThat(loop.findAttribute(Attributes.code()).orElseThrow().codeLength())
                      .isGreaterThan(325));
    }
  }
}
