package org.mnml.sound.lazy;

/**
 * Band-limited resampling by a Kaiser-windowed sinc: flat to 84 % of the lower Nyquist frequency,
 * 90 dB down from that frequency on, and with no delay.
 */
final class Resampled extends Source {
  private static final int ZERO_CROSSINGS = 40;
  private static final double CUTOFF = 0.92;
  private static final double KAISER_BETA = 9.5;
  private static final int POINTS_PER_CROSSING = 512;
  private static final float[] KERNEL = halfKernel();

  private final Sound input;

  /** Input frames for each output frame. */
  private final double step;

  /** The filter's cutoff as a share of the input's Nyquist frequency. */
  private final double bandwidth;

  private final int reachFrames;

  Resampled(Sound input, double step, double sampleRate) {
    super(input.channels(), sampleRate, lengthOf(input.frames(), step));
    this.input = input;
    this.step = step;
    this.bandwidth = CUTOFF * Math.min(1, 1 / step);
    this.reachFrames = (int) Math.ceil(ZERO_CROSSINGS / bandwidth);
  }

  private static long lengthOf(long inputFrames, double step) {
    return inputFrames == 0 ? 0 : Math.max(1, Math.round(inputFrames / step));
  }

  @Override
  protected Block compute(long from, int count) {
    long first = (long) (from * step) - reachFrames + 1;
    long last = (long) ((from + count - 1) * step) + reachFrames;
    Block window = input.run(first, Math.toIntExact(last - first + 1));
    if (window.isSilent()) {
      return window;
    }
    Block block = new Block(channels, count);
    float[] weights = new float[2 * reachFrames];
    for (int i = 0; i < count; i++) {
      double position = (from + i) * step;
      long whole = (long) position;
      weigh(weights, position - whole);
      for (int c = 0; c < channels; c++) {
        block.channel(c)[i] =
            dot(weights, window.channel(c), (int) (whole - reachFrames + 1 - first));
      }
    }
    return block;
  }

  private void weigh(float[] weights, double fraction) {
    double stride = bandwidth * POINTS_PER_CROSSING;
    double start = (1 - reachFrames - fraction) * stride;
    for (int tap = 0; tap < weights.length; tap++) {
      double point = Math.abs(start + tap * stride);
      int index = (int) point;
      weights[tap] = KERNEL[index] + (float) (point - index) * (KERNEL[index + 1] - KERNEL[index]);
    }
  }

  /** Two running sums, because each addition has to wait for the one before. */
  private float dot(float[] weights, float[] samples, int at) {
    float even = 0;
    float odd = 0;
    for (int tap = 0; tap < weights.length; tap += 2) {
      even += weights[tap] * samples[at + tap];
      odd += weights[tap + 1] * samples[at + tap + 1];
    }
    return (float) bandwidth * (even + odd);
  }

  /** From the centre outwards, with a further crossing of zeros for the outermost taps. */
  private static float[] halfKernel() {
    int points = ZERO_CROSSINGS * POINTS_PER_CROSSING;
    float[] kernel = new float[points + POINTS_PER_CROSSING + 2];
    KaiserWindow window = new KaiserWindow(KAISER_BETA);
    kernel[0] = 1;
    for (int i = 1; i < points; i++) {
      double x = Math.PI * i / POINTS_PER_CROSSING;
      kernel[i] = (float) (window.at((double) i / points) * StrictMath.sin(x) / x);
    }
    return kernel;
  }
}
