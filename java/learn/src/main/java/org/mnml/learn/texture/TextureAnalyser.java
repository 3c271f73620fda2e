package org.mnml.learn.texture;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.mnml.learn.signal.Fft;
import org.mnml.learn.signal.Signals;
import org.mnml.learn.texture.Texture.Aspect;
import org.mnml.sound.Audio;

/** Measures the texture of sounds at one sample rate. Thread-safe. */
final class TextureAnalyser {
  private static final double FRAME_SECONDS = 0.022;
  private static final int BROAD = 6;

  /** Shares of the whole sound's power below which a band counts as silent. */
  private static final double FLOOR = 1e-7;

  private static final double SPECTRUM_DECIBELS = 8;
  private static final double SPREAD_DECIBELS = 5;
  private static final double MODULATION_DECIBELS = 7;
  private static final double SLOWEST_HERTZ = 1;
  private static final int MODULATION_BANDS = 18;
  private static final double MODULATION_BANDS_AN_OCTAVE = 3;
  private static final double LOWEST_PARTIAL_HERTZ = 100;
  private static final int PARTIAL_OCTAVES = 5;
  private static final int QUARTER_TONES = 24;
  private static final int PARTIAL_BANDS = PARTIAL_OCTAVES * QUARTER_TONES;

  /** How much partials count where the two sounds play different notes. */
  private static final double OTHER_NOTES_WEIGHT = 0.25;

  /** A depth of 1 % is as good as none. */
  private static final double FAINTEST_MODULATION = 1e-4;

  /** As a share of the mean bin's power, -50 dB. */
  private static final double FAINTEST_PARTIAL = 1e-5;

  /** As a share of a frequency. */
  private static final double QUARTER_TONE = 0.03;

  /** Makes mono against unrelated sides one plain difference. */
  private static final double WIDTH_WEIGHT = 1.5;

  private static final double HIGHEST_HERTZ = 15_000;

  /** A partial's trend is taken over this many bands each way, a minor third. */
  private static final int TREND_BANDS = 6;

  /** A broad band below this share of the whole sound's power, -50 dB, has no width. */
  private static final double WIDTH_FLOOR = 1e-5;

  private final double rate;
  private final int frameLength;
  private final Bands bands;
  private final boolean stereo;
  private final double partialWeight;
  private final float[] longWindow;

  /**
   * @param sameNotes whether the sounds come from one input, so that their partials can agree
   */
  TextureAnalyser(double rate, double highestHertz, boolean stereo, boolean sameNotes) {
    this.rate = rate;
    this.stereo = stereo;
    frameLength = Signals.nearestPowerOfTwo(FRAME_SECONDS * rate);
    bands = new Bands(rate, Math.min(HIGHEST_HERTZ, highestHertz), frameLength);
    partialWeight = sameNotes ? 1 : OTHER_NOTES_WEIGHT;
    longWindow = Signals.hann(4 * frameLength);
  }

  /**
   * @param dry the input as it would be heard, dry, in this audio; empty if it is not looked for
   */
  Texture analyse(Audio audio, float[] dry) {
    float[] mid = Signals.mid(audio);
    int hop = frameLength / 4;
    float[][] powers = bands.powers(mid, hop);
    double total = Arrays.stream(powers).mapToDouble(Signals::mean).sum() + Signals.TINY;
    Map<Aspect, float[]> vectors = new EnumMap<>(Aspect.class);
    addLevels(powers, total, vectors);
    float[][] broad = Bands.broaden(powers, BROAD);
    vectors.put(Aspect.MODULATION, modulation(broad, total, rate / hop));
    vectors.put(Aspect.PARTIALS, partials(mid));
    if (stereo) {
      vectors.put(Aspect.WIDTH, width(audio, broad, total));
    }
    if (dry.length > 0) {
      double norm = Math.sqrt(Signals.energy(mid) * Signals.energy(dry)) + Signals.TINY;
      double correlation = Math.abs(Signals.dot(mid, dry, 0)) / norm;
      vectors.put(Aspect.DIRECTNESS, new float[] {(float) (2 * correlation)});
    }
    return new Texture(vectors);
  }

  /** Each band's long-term level, its usual level, and how far and how fast it strays from that. */
  private static void addLevels(float[][] powers, double total, Map<Aspect, float[]> vectors) {
    float[] spectrum = new float[2 * Bands.COUNT];
    float[] dynamics = new float[2 * Bands.COUNT];
    for (int band = 0; band < Bands.COUNT; band++) {
      // Every other frame, as they overlap by three quarters.
      int count = Math.ceilDiv(powers[band].length, 2);
      double sum = 0;
      double squares = 0;
      double changes = 0;
      double last = decibels(powers[band][0] / total + FLOOR);
      for (int i = 0; i < count; i++) {
        double level = decibels(powers[band][2 * i] / total + FLOOR);
        sum += level;
        squares += level * level;
        changes += Math.abs(level - last);
        last = level;
      }
      double usual = sum / count;
      double spread = Math.sqrt(Math.max(0, squares / count - usual * usual));
      double longTerm = decibels(Signals.mean(powers[band]) / total + FLOOR);
      spectrum[2 * band] = (float) (longTerm / SPECTRUM_DECIBELS);
      spectrum[2 * band + 1] = (float) (usual / SPECTRUM_DECIBELS);
      dynamics[2 * band] = (float) (spread / SPREAD_DECIBELS);
      dynamics[2 * band + 1] = (float) (changes / count / 2);
    }
    vectors.put(Aspect.SPECTRUM, spectrum);
    vectors.put(Aspect.DYNAMICS, dynamics);
  }

  /** How deeply each broad band's loudness moves, at each speed. */
  private static float[] modulation(float[][] broad, double total, double frameRate) {
    int frames = broad[0].length;
    int size = 4 * Integer.highestOneBit(Math.max(256, frames));
    float[] window = Signals.hann(frames);
    float[] scratch = new float[size];
    float[] power = new float[size / 2];
    float[] depths = new float[broad.length * MODULATION_BANDS];
    for (int band = 0; band < broad.length; band++) {
      float[] loudness = new float[frames];
      for (int i = 0; i < frames; i++) {
        loudness[i] = (float) Math.sqrt(Math.sqrt(broad[band][i] / total + FLOOR));
      }
      float mean = (float) Signals.mean(loudness);
      for (int i = 0; i < frames; i++) {
        loudness[i] = loudness[i] / mean - 1;
        window[i] = band == 0 ? Math.min(1, 4 * window[i]) : window[i];
      }
      Fft.power(loudness, 0, window, scratch, power);
      double[] sums = new double[MODULATION_BANDS + 2];
      for (int bin = 1; bin < power.length; bin++) {
        double octaves = Math.log(bin * frameRate / size / SLOWEST_HERTZ) / Math.log(2);
        double place = octaves * MODULATION_BANDS_AN_OCTAVE + 1;
        if (place >= 0 && place < MODULATION_BANDS + 1) {
          int below = (int) place;
          sums[below] += power[bin] * (below + 1 - place);
          sums[below + 1] += power[bin] * (place - below);
        }
      }
      for (int i = 0; i < MODULATION_BANDS; i++) {
        double depth = 2 * sums[i + 1] / ((double) size * frames);
        depths[band * MODULATION_BANDS + i] =
            (float) (decibels(depth + FAINTEST_MODULATION) / MODULATION_DECIBELS);
      }
    }
    return depths;
  }

  /** The long-term spectrum by quarter tones, less its trend. */
  private float[] partials(float[] mid) {
    int length = longWindow.length;
    float[] scratch = new float[length];
    double lowest = LOWEST_PARTIAL_HERTZ / rate * length;
    float[] power = new float[Math.min(length / 2, (int) (lowest * ((1 << PARTIAL_OCTAVES) + 1)))];
    float[] sum = new float[power.length];
    for (int start = -length / 2; start < mid.length; start += 3 * length / 4) {
      Fft.power(mid, start, longWindow, scratch, power);
      Signals.addScaled(power, 1, sum);
    }
    double floor = FAINTEST_PARTIAL * Signals.mean(sum) + Signals.TINY;
    float[] levels = new float[PARTIAL_BANDS];
    for (int i = 0; i < levels.length; i++) {
      double centre = lowest * Math.pow(2, i / (double) QUARTER_TONES);
      double radius = Math.max(1, QUARTER_TONE * centre);
      double level = 0;
      for (int bin = (int) (centre - radius) + 1;
          bin < centre + radius && bin < sum.length;
          bin++) {
        level += sum[bin] * (1 - Math.abs(bin - centre) / radius) / radius;
      }
      levels[i] = (float) (partialWeight * decibels(level + floor) / SPREAD_DECIBELS);
    }
    Signals.addScaled(Signals.smooth(levels, TREND_BANDS), -1, levels);
    return levels;
  }

  private float[] width(Audio audio, float[][] mids, double total) {
    float[] side = new float[audio.frames()];
    Signals.addScaled(audio.left(), 0.5f, side);
    Signals.addScaled(audio.right(), -0.5f, side);
    float[][] sides = Bands.broaden(bands.powers(side, frameLength), BROAD);
    float[] widths = new float[sides.length];
    for (int band = 0; band < widths.length; band++) {
      double apart = Signals.mean(sides[band]);
      double both = apart + Signals.mean(mids[band]) + WIDTH_FLOOR * total;
      widths[band] = (float) (WIDTH_WEIGHT * Math.sqrt(apart / both));
    }
    return widths;
  }

  private static double decibels(double power) {
    return 10 / Math.log(10) * Math.log(power);
  }
}
