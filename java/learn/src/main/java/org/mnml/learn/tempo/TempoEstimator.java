package org.mnml.learn.tempo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.mnml.learn.Tempo;
import org.mnml.learn.signal.Signals;
import org.mnml.learn.signal.Track;
import org.mnml.sound.Audio;

/**
 * Finds a tempo from the autocorrelation of a recording's onsets at every metrical level, and from
 * its length. A loop holds a whole number of bars, which leaves only a few tempos to choose from.
 */
public final class TempoEstimator {
  private static final double SHORTEST_SECONDS = 0.6;

  /** Onsets are blurred by this much each way, which is about how far played timing strays. */
  private static final double TIMING_SECONDS = 0.008;

  /** Swells slower than this are no onsets. */
  private static final double TREND_SECONDS = 0.15;

  /** Longer lags than this share of the recording leave too little to compare. */
  private static final double LONGEST_LAG = 0.8;

  /** Beats, half bars, bars and pairs of bars. The bar counts twice, as patterns repeat with it. */
  private static final double[] LEVELS = {1, 2, 3, 4, 4, 8};

  private static final double[] STRAIGHT = {0.25, 0.5};

  /** A beat's thirds, and the sixteenths of a swung beat, each count a little less than halves. */
  private static final double[] TRIPLETS = {1 / 3.0, 2 / 3.0};

  private static final double TRIPLET_WEIGHT = 0.6;

  /** The ratio of neighbouring tempos tried: two bars then move by about one frame. */
  private static final double STEP = 1.0005;

  /** Listeners favour tempos near this one; the weight falls as a bell of this many octaves. */
  private static final double PREFERRED_BPM = 120;

  private static final double PREFERENCE_OCTAVES = 1.4;

  /**
   * The share of the best salience that a tempo needs if it fits 1, 2, 4, 8 … bars to the length.
   */
  private static final double USUAL_LOOP_SHARE = 0.45;

  /** The same for any other number of bars, which more tempos fit by chance. */
  private static final double ODD_LOOP_SHARE = 0.75;

  /** Between two numbers of bars that both fit, the usual one is favoured by this much. */
  private static final double USUAL_LOOP_WEIGHT = 1.15;

  /** Over one second, unmetred sounds reach about this salience. It falls with the root of time. */
  private static final double CHANCE_SALIENCE = 0.22;

  private static final double LEAST_SALIENCE = 0.06;

  /** Below this many times the salience that is needed, a loop's alignment is better evidence. */
  private static final double CLEAR_SALIENCE = 2;

  /** The alignment of unmetred sounds stays below this. */
  private static final double ALIGNED = 3.5;

  /** Onsets that vary less than this, in nepers, are the beating of a steady sound. */
  private static final double FAINTEST_ONSETS = 0.048;

  /** A loop's hits lie on eighths or sixteenths. */
  private static final int[] BEAT_PARTS = {2, 4};

  /** In seconds: how long before its first hit a loop may have been cut. */
  private static final double[] LEADS = {-0.008, 0, 0.008, 0.016};

  /** A loop that was exported at a whole tempo has that tempo's length to within so many frames. */
  private static final double EXPORT_FRAMES = 1.5;

  /** Any recording may have been cut to a multiple of this many seconds. */
  private static final double ROUND_SECONDS = 0.1;

  private final double seconds;
  private final double sampleRate;
  private final double frameRate;
  private final double deviation;
  private final float[] pulse;
  private final float[] correlation;

  public TempoEstimator(Audio audio) {
    seconds = Math.min(audio.seconds(), Tempo.READ_SECONDS);
    sampleRate = audio.sampleRate();
    Track onsets = OnsetStrength.of(Track.mono(audio, seconds));
    frameRate = onsets.rate();
    int blur = (int) Math.round(TIMING_SECONDS * frameRate);
    pulse = Signals.smooth(onsets.samples(), blur);
    // The jump from the silence before a recording is no onset of its own.
    int start = Math.min(pulse.length - 1, 4 * blur);
    Arrays.fill(pulse, 0, start, pulse[start]);
    Signals.addScaled(Signals.smooth(pulse, (int) (TREND_SECONDS * frameRate)), -1, pulse);
    deviation = Math.sqrt(Signals.energy(pulse) / pulse.length);
    correlation = autocorrelation();
  }

  /** The tempo, or empty if there is no pulse. */
  public Optional<Tempo> best() {
    if (seconds < SHORTEST_SECONDS || deviation < FAINTEST_ONSETS) {
      return Optional.empty();
    }
    Optional<Tempo> heard = heard();
    boolean isClear =
        heard
            .filter(it -> it.isLoop() || salience(it.bpm()) > CLEAR_SALIENCE * neededSalience())
            .isPresent();
    return isClear ? heard : exported().or(() -> heard);
  }

  /**
   * The loop whose length is that of 1, 2, 4 … bars at a whole tempo, to the frame. Under one in a
   * hundred lengths is by chance, so this tells the tempo of sparse or loose playing too.
   */
  private Optional<Tempo> exported() {
    double rounded = ROUND_SECONDS * Math.rint(seconds / ROUND_SECONDS);
    return loops().stream()
        .filter(it -> isUsual(it) && !hasLength(rounded))
        .filter(it -> hasLength(60 * it.loopBeats() / Math.rint(it.bpm())))
        .max(Comparator.comparingDouble(it -> preference(it.bpm())));
  }

  private boolean hasLength(double other) {
    return Math.abs(seconds - other) * sampleRate < EXPORT_FRAMES;
  }

  private double neededSalience() {
    return Math.max(LEAST_SALIENCE, CHANCE_SALIENCE / Math.sqrt(seconds));
  }

  /** The tempo that the onsets show. */
  private Optional<Tempo> heard() {
    double free = peaks().getFirst();
    double needed = neededSalience();
    boolean pulses = salience(free) >= needed;
    // A bar or two hardly repeat, but their hits still lie on the grid that the length gives.
    boolean faint = salience(free) < CLEAR_SALIENCE * needed;
    return loops().stream()
        .filter(
            it ->
                (faint && alignment(it) > ALIGNED)
                    || (pulses && weighted(it.bpm()) > share(it) * weighted(free)))
        .max(Comparator.comparingDouble(this::merit))
        .or(() -> pulses ? Optional.of(new Tempo(free, 0)) : Optional.empty());
  }

  private double share(Tempo loop) {
    return isUsual(loop) ? USUAL_LOOP_SHARE : ODD_LOOP_SHARE;
  }

  /** Three bars repeat almost as well when counted as two, but only half their hits then fit. */
  private double merit(Tempo loop) {
    return Math.max(LEAST_SALIENCE, weighted(loop.bpm()))
        * Math.max(ALIGNED, alignment(loop))
        * (isUsual(loop) ? USUAL_LOOP_WEIGHT : 1);
  }

  /** Every tempo that stands out from its neighbours, however weakly, the likeliest first. */
  public List<Double> peaks() {
    List<Double> peaks = new ArrayList<>();
    for (double bpm = Tempo.SLOWEST_BPM; bpm <= Tempo.FASTEST_BPM; bpm *= STEP) {
      double here = salience(bpm);
      if ((bpm == Tempo.SLOWEST_BPM || here > salience(bpm / STEP))
          && (bpm * STEP > Tempo.FASTEST_BPM || here >= salience(bpm * STEP))) {
        peaks.add(bpm);
      }
    }
    peaks.sort(Comparator.comparingDouble(bpm -> -weighted(bpm)));
    return peaks;
  }

  /** The tempos at which the recording lasts whole bars, or half a bar if it is too short. */
  public List<Tempo> loops() {
    List<Tempo> loops = new ArrayList<>();
    int fewest = 60 * 4 / seconds > Tempo.FASTEST_BPM ? 2 : 4;
    for (int beats = fewest; seconds < Tempo.READ_SECONDS; beats += beats < 4 ? 2 : 4) {
      double bpm = 60 * beats / seconds;
      // A loop's length is rounded to a frame, which may put it just outside the range.
      if (Math.rint(10 * bpm) > 10 * Tempo.FASTEST_BPM) {
        break;
      } else if (Math.rint(10 * bpm) >= 10 * Tempo.SLOWEST_BPM) {
        loops.add(new Tempo(Math.clamp(bpm, Tempo.SLOWEST_BPM, Tempo.FASTEST_BPM), beats));
      }
    }
    return loops;
  }

  /** Whether a loop has 1, 2, 4, 8 … bars. */
  public static boolean isUsual(Tempo loop) {
    return Integer.bitCount(loop.loopBeats()) == 1;
  }

  /**
   * How far the onsets gather on a loop's own grid, counted from its start, in standard deviations
   * of what they would by chance.
   */
  private double alignment(Tempo loop) {
    double best = 0;
    for (int parts : BEAT_PARTS) {
      int steps = parts * loop.loopBeats();
      for (double lead : LEADS) {
        double sum = 0;
        for (int step = 1; step < steps; step++) {
          sum += Signals.at(pulse, (seconds * step / steps + lead) * frameRate);
        }
        best = Math.max(best, sum / (deviation * Math.sqrt(steps - 1)));
      }
    }
    return best;
  }

  private double weighted(double bpm) {
    return salience(bpm) * preference(bpm);
  }

  private static double preference(double bpm) {
    double distance = Signals.octaves(bpm / PREFERRED_BPM) / PREFERENCE_OCTAVES;
    return Math.exp(-distance * distance / 2);
  }

  /** The mean correlation of the onsets with themselves, whole and part beats later. */
  private double salience(double bpm) {
    double beat = 60 / bpm * frameRate;
    double sum = Math.max(sum(STRAIGHT, beat), TRIPLET_WEIGHT * sum(TRIPLETS, beat));
    long levels = Arrays.stream(LEVELS).filter(it -> it * beat < correlation.length - 1).count();
    return (sum + sum(LEVELS, beat)) / (STRAIGHT.length + levels);
  }

  private double sum(double[] beats, double beatFrames) {
    double sum = 0;
    for (double count : beats) {
      sum += Signals.at(correlation, count * beatFrames);
    }
    return sum;
  }

  /** Normalised by the parts that overlap, so that a long lag counts as much as a short one. */
  private float[] autocorrelation() {
    double longest = LEVELS[LEVELS.length - 1] * 60 / Tempo.SLOWEST_BPM * frameRate + 2;
    float[] values = new float[(int) Math.min(longest, LONGEST_LAG * pulse.length)];
    double early = Signals.energy(pulse);
    double late = early;
    for (int lag = 0; lag < values.length; lag++) {
      double norm = Math.sqrt(Math.max(0, early * late)) + Signals.TINY;
      values[lag] = (float) Math.clamp(Signals.dot(pulse, pulse, lag) / norm, -1, 1);
      early -= pulse[pulse.length - 1 - lag] * pulse[pulse.length - 1 - lag];
      late -= pulse[lag] * pulse[lag];
    }
    return values;
  }
}
