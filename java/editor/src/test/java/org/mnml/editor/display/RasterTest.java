package org.mnml.editor.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Marks are drawn in pure blue on black, so a pixel's blue is the share of it that is covered. */
class RasterTest {
  private static final int BLUE = 0xFF;

  private static double ink(Raster raster, int fromX, int toX) {
    double sum = 0;
    for (int x = fromX; x < toX; x++) {
      for (int y = 0; y < raster.height; y++) {
        sum += (raster.image.getRGB(x, y) & BLUE) / 255.0;
      }
    }
    return sum;
  }

  @Test
  void eachColumnOfAWaveformIsAsTallAsItsReachAndNoFrameLeavesATrace() {
    Random random = new Random(1);
    Raster raster = new Raster(50, 40);
    Waveform waveform = new Waveform(raster.width, raster.height);
    for (int frame = 0; frame < 20; frame++) {
      Arrays.fill(waveform.row, 0);
      float[] bodies = new float[raster.width];
      for (int x = 0; x < raster.width; x++) {
        float peak = random.nextFloat(19);
        bodies[x] = peak * random.nextFloat();
        waveform.add(x, peak, 0xFF0000, bodies[x], BLUE);
      }
      waveform.paint(raster);
      for (int x = 0; x < raster.width; x++) {
        assertThat(ink(raster, x, x + 1)).isCloseTo(2 * bodies[x], within(0.03));
      }
    }
  }

  @Test
  void aStreakHoldsItsAreaTimesItsMeanOpacityInEitherDirection() {
    for (float[] ends : new float[][] {{3.3f, 40.6f}, {40.6f, 3.3f}}) {
      Raster raster = new Raster(50, 20);
      raster.streak(ends[0], ends[1], 5.5f, 8.25f, BLUE, 0.2f, 1);
      assertThat(ink(raster, 0, 50)).isCloseTo(37.3 * 2.75 * 0.6, withinPercentage(2));
      assertThat(ink(raster, 30, 31) > ink(raster, 10, 11)).isEqualTo(ends[1] > ends[0]);
    }
  }

  @Test
  void discsAreCutAtEveryEdgeAndWrapToNoOtherRow() {
    Raster raster = new Raster(40, 20);
    raster.dot(0, 0, 6, BLUE, 1);
    raster.glow(40, 20, 6, BLUE, 1);
    raster.dot(-1e9f, 10, 6, BLUE, 1);
    assertThat(ink(raster, 0, 7)).isCloseTo(Math.PI * 5.35 * 5.35 / 4, withinPercentage(8));
    assertThat(ink(raster, 7, 33)).isZero();
    assertThat(ink(raster, 33, 40)).isCloseTo(Math.PI * 36 / 6 / 4, withinPercentage(30));
  }
}
