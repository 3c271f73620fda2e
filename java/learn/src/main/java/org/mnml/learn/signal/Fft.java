package org.mnml.learn.signal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jtransforms.fft.FloatFFT_1D;
import org.jtransforms.utils.CommonUtils;

/** Power-of-two transforms in place, with real and imaginary parts interleaved. Thread-safe. */
public final class Fft {
  private static final Map<Integer, FloatFFT_1D> PLANS = new ConcurrentHashMap<>();

  static {
    // The library's own threads would run at normal priority, beside the audio thread.
    CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
    CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
  }

  private Fft() {}

  /** Real samples to the lower half of their spectrum, without the 0 Hz and Nyquist bins. */
  public static void forward(float[] data) {
    plan(data.length).realForward(data);
    data[0] = 0;
    data[1] = 0;
  }

  /** The inverse of {@link #forward}. */
  public static void inverse(float[] data) {
    plan(data.length).realInverse(data, true);
  }

  /** A half spectrum to its analytic signal at half the rate, unscaled. */
  public static void inverseAnalytic(float[] data) {
    plan(data.length / 2).complexInverse(data, false);
  }

  /** The spectrum of a windowed frame, zero-padded to {@code out}'s length. */
  public static void frame(float[] signal, int start, float[] window, float[] out) {
    Arrays.fill(out, 0);
    int end = Math.min(window.length, signal.length - start);
    for (int i = Math.max(0, -start); i < end; i++) {
      out[i] = signal[start + i] * window[i];
    }
    forward(out);
  }

  /** The power in each bin of {@link #frame}; {@code scratch} sets the transform's length. */
  public static void power(
      float[] signal, int start, float[] window, float[] scratch, float[] power) {
    frame(signal, start, window, scratch);
    for (int i = 0; i < power.length; i++) {
      power[i] = scratch[2 * i] * scratch[2 * i] + scratch[2 * i + 1] * scratch[2 * i + 1];
    }
  }

  /** The power in each bin, summed over the whole signal in Hann frames of this length. */
  public static float[] summedPower(float[] signal, int length) {
    float[] window = Signals.hann(length);
    float[] scratch = new float[length];
    float[] power = new float[length / 2];
    float[] sum = new float[length / 2];
    for (int start = -length / 2; start < signal.length; start += length / 2) {
      power(signal, start, window, scratch, power);
      Signals.addScaled(power, 1, sum);
    }
    return sum;
  }

  /** Adds {@code a} times the conjugate of {@code b} to {@code sum}: a correlation's spectrum. */
  public static void addCross(float[] a, float[] b, float[] sum) {
    for (int i = 0; i < sum.length; i += 2) {
      sum[i] += a[i] * b[i] + a[i + 1] * b[i + 1];
      sum[i + 1] += a[i + 1] * b[i] - a[i] * b[i + 1];
    }
  }

  private static FloatFFT_1D plan(int length) {
    return PLANS.computeIfAbsent(length, FloatFFT_1D::new);
  }
}
