package org.mnml.engine.grain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.mnml.engine.kernel.Kernel;
import org.mnml.engine.kernel.ScalarKernel;
import org.mnml.engine.kernel.VectorKernel;
import org.mnml.engine.source.GrainBuffer;

class GrainRendererTest {
  private static final int LONGEST = 700;

  /** The renderer finds the window's corners once; {@link Grain#window} compares at each frame. */
  @Test
  void everyFrameHasItsWindowWhereverTheCornersAndChunksFall() {
    float[] ones = new float[4 * LONGEST];
    Arrays.fill(ones, 1);
    GrainBuffer source = new GrainBuffer(1);
    source.write(ones, ones, 0, ones.length);
    GrainPool pool = new GrainPool();
    GrainRenderer renderer = new GrainRenderer();
    Random random = new Random(0);
    for (int trial = 0; trial < 600; trial++) {
      Kernel kernel = trial % 5 == 0 ? new VectorKernel() : new ScalarKernel();
      Grain grain = start(pool, source, random);
      long fadeAt = trial % 2 == 0 ? random.nextInt(grain.frames()) : Long.MAX_VALUE;
      for (long now = 0; pool.count() > 0; ) {
        if (now >= fadeAt) {
          pool.fadeAll(now, random.nextInt(100));
          fadeAt = Long.MAX_VALUE;
        }
        int frames = 1 + random.nextInt(130);
        renderer.render(pool, kernel, now, frames);
        float[] windows = new float[frames];
        for (int i = 0; i < frames; i++, now++) {
          long age = now - grain.startFrame();
          windows[i] = age >= 0 && age < grain.frames() ? grain.window(age) : 0;
        }
        assertThat(Arrays.copyOf(renderer.left, frames))
            .as("trial %d", trial)
            .containsExactly(windows, within(2e-6f));
      }
    }
  }

  private static Grain start(GrainPool pool, GrainBuffer source, Random random) {
    pool.clear();
    Grain grain = pool.spare();
    double length = Math.pow(LONGEST, random.nextDouble());
    // Tapers may be absent, or so long that they overlap.
    grain.setWindow(
        random.nextDouble(40),
        length,
        length * Math.max(0, random.nextDouble(-0.2, 1)),
        length * Math.max(0, random.nextDouble(-0.2, 1)));
    grain.setReadHead(10, random.nextBoolean() ? 1 : random.nextDouble(0.5, 3), 0, false, null);
    grain.source = source;
    grain.gainLeft = 1;
    pool.start();
    return grain;
  }
}
