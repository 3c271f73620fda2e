package org.mnml.bench.learn;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.mnml.learn.signal.Fft;
import org.mnml.learn.signal.Signals;
import org.mnml.sound.Audio;

/**
 * The Frechet distance between two sounds' mel cepstra and their changes, each taken as a Gaussian.
 * It is the usual measure of timbre between recordings, and the search does not use it.
 */
final class CepstralDistance {
  private static final int FRAME = 2048;
  private static final int MELS = 40;
  private static final int CEPSTRA = 13;
  private static final double HIGHEST_HERTZ = 12_000;
  private static final double FLOOR = 1e-8;

  private final RealVector mean;
  private final RealMatrix covariance;

  CepstralDistance(Audio audio) {
    List<RealVector> cepstra = cepstra(audio);
    List<RealVector> frames = new ArrayList<>();
    for (int i = 1; i < cepstra.size(); i++) {
      frames.add(cepstra.get(i).append(cepstra.get(i).subtract(cepstra.get(i - 1))));
    }
    mean = frames.stream().reduce(RealVector::add).orElseThrow().mapDivide(frames.size());
    covariance =
        frames.stream()
            .map(frame -> frame.subtract(mean).outerProduct(frame.subtract(mean)))
            .reduce(RealMatrix::add)
            .orElseThrow()
            .scalarMultiply(1.0 / frames.size())
            .add(MatrixUtils.createRealIdentityMatrix(2 * CEPSTRA).scalarMultiply(1e-3));
  }

  double to(Audio audio) {
    CepstralDistance other = new CepstralDistance(audio);
    RealMatrix root = root(covariance);
    double shared = root(root.multiply(other.covariance).multiply(root)).getTrace();
    double spread = covariance.getTrace() + other.covariance.getTrace() - 2 * shared;
    return Math.sqrt(Math.max(0, Math.pow(mean.getDistance(other.mean), 2) + spread));
  }

  private static RealMatrix root(RealMatrix matrix) {
    return new EigenDecompositionSymmetric(matrix.add(matrix.transpose()).scalarMultiply(0.5))
        .getSquareRoot();
  }

  private static List<RealVector> cepstra(Audio audio) {
    float[] signal = Signals.mid(audio);
    float[] window = Signals.hann(FRAME);
    float[] scratch = new float[FRAME];
    float[] power = new float[(int) (HIGHEST_HERTZ / audio.sampleRate() * FRAME)];
    double[] places = new double[power.length];
    for (int bin = 0; bin < places.length; bin++) {
      double hertz = bin * audio.sampleRate() / FRAME;
      places[bin] = (MELS + 1) * Math.log1p(hertz / 700) / Math.log1p(HIGHEST_HERTZ / 700);
    }
    // Against the whole sound's level, so that gain does not count.
    double level = (double) FRAME * FRAME * Signals.energy(signal) / signal.length + 1e-20;
    List<RealVector> cepstra = new ArrayList<>();
    for (int start = 0; start + FRAME <= signal.length; start += FRAME / 4) {
      Fft.power(signal, start, window, scratch, power);
      double[] mels = new double[MELS + 2];
      for (int bin = 0; bin < power.length; bin++) {
        int below = (int) places[bin];
        mels[below] += power[bin] * (below + 1 - places[bin]);
        mels[below + 1] += power[bin] * (places[bin] - below);
      }
      double[] cepstrum = new double[CEPSTRA];
      for (int mel = 0; mel < MELS; mel++) {
        double log = Math.log(mels[mel + 1] / level + FLOOR);
        for (int k = 0; k < CEPSTRA; k++) {
          double weight = Math.sqrt((k == 0 ? 1.0 : 2.0) / MELS);
          cepstrum[k] += weight * log * Math.cos(Math.PI * k * (mel + 0.5) / MELS);
        }
      }
      cepstra.add(MatrixUtils.createRealVector(cepstrum));
    }
    return cepstra;
  }
}
