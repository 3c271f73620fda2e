package org.mnml.learn.signal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A signal at rates an octave apart, level 0 being near 11 kHz. Computes on demand; thread-safe.
 */
public final class Pyramid {
  private static final double MIDDLE_RATE = 11_500;

  /** The range of Pitch, each way. */
  public static final int MOST_OCTAVES = 3;

  private final Track full;
  private final double middleRate;
  private final Map<Integer, Track> plain = new ConcurrentHashMap<>();
  private final Map<View, Track> white = new ConcurrentHashMap<>();
  private final Map<Scale, Correlator> correlators = new ConcurrentHashMap<>();

  private record View(int level, WhiteningMode whitening) {}

  private record Scale(View view, int snippetLength) {}

  public Pyramid(Track full) {
    this(full, MIDDLE_RATE);
  }

  private Pyramid(Track full, double nearRate) {
    this.full = full;
    long octaves = Math.round(Math.log(nearRate / full.rate()) / Math.log(2));
    middleRate = Math.scalb(full.rate(), (int) octaves);
  }

  public boolean canBeFiner() {
    return middleRate < 1.5 * MIDDLE_RATE && middleRate < full.rate();
  }

  /** The same signal with every level an octave higher. */
  public Pyramid finer() {
    return new Pyramid(full, 2 * middleRate);
  }

  /**
   * The input's level for a pitch shift: with the target's, a grain has as many samples in each.
   */
  public static int inputLevel(int octaves) {
    return targetLevel(octaves) - octaves;
  }

  public static int targetLevel(int octaves) {
    return octaves > 0 ? octaves / 2 : Math.floorDiv(octaves, 2);
  }

  public static int octaves(double rate) {
    return Math.clamp(Math.round(Signals.octaves(rate)), -MOST_OCTAVES, MOST_OCTAVES);
  }

  public Track full() {
    return full;
  }

  public Track plain(int level) {
    double rate = Math.scalb(middleRate, level);
    Track above = rate < full.rate() / 2 ? plain(level + 1) : full;
    return plain.computeIfAbsent(level, _ -> above.near(rate));
  }

  public Track white(int level, WhiteningMode whitening) {
    return white.computeIfAbsent(
        new View(level, whitening),
        key -> Whitening.of(plain(level), whitening.whiteningFrame, whitening.floor));
  }

  public Correlator correlator(int level, WhiteningMode whitening, int snippetLength) {
    return correlators.computeIfAbsent(
        new Scale(new View(level, whitening), snippetLength),
        key -> new Correlator(white(level, whitening).samples(), snippetLength));
  }
}
