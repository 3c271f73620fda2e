package org.mnml.learn.texture;

import java.util.Optional;
import org.mnml.learn.job.Problem;
import org.mnml.learn.signal.Signals;
import org.mnml.sound.Audio;

/** A sound's texture, to tell whether another is the same kind of sound. */
public final class Fingerprint {
  private static final double SHORTEST_SECONDS = 1;
  private static final double FAINTEST_POWER = 1e-8;
  private static final double LOWEST_RATE = 8000;

  /** Beyond +60 dB, or not a number, it is a fault and no sound. */
  private static final double LOUDEST_POWER = 1e6;

  private final Texture texture;

  private Fingerprint(Texture texture) {
    this.texture = texture;
  }

  /** Empty if the audio is very short, or has fallen silent. */
  public static Optional<Fingerprint> of(Audio audio) {
    double rate = audio.sampleRate();
    float[] mid = Signals.mid(audio);
    int last = (int) (SHORTEST_SECONDS * rate);
    double power = Signals.dot(mid, mid, 0, mid.length - last, mid.length) / last;
    if (rate < LOWEST_RATE
        || mid.length < last
        || !(power > FAINTEST_POWER && power < LOUDEST_POWER)) {
      return Optional.empty();
    }
    TextureAnalyser analyser = new TextureAnalyser(rate, Problem.PASSBAND * rate, true, false);
    return Optional.of(new Fingerprint(analyser.analyse(audio, new float[0])));
  }

  /** About 1 for one plain difference, such as 8 dB in every band. */
  public double distance(Fingerprint other) {
    return texture.distance(other.texture);
  }
}
