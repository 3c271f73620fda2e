package org.mnml.learn.rhythm;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mnml.learn.signal.Signals;
import org.mnml.learn.signal.Track;
import org.mnml.learn.tempo.OnsetStrength;
import org.mnml.sound.Audio;

/**
 * The moments at which a sound is struck or its gate opens.
 *
 * @param gated whether the sound falls silent between them, so that its level alone shows them
 */
record Onsets(List<Onset> all, boolean gated) {
  /** A sound is gated if it spends at least the share below of its time this far down. */
  private static final double GAP_DECIBELS = -45;

  private static final double GAP_SHARE = 0.08;

  /** A gate opens within this time each way. */
  private static final double RISE_SECONDS = 0.012;

  /** Onsets closer together than this are one. */
  private static final double APART_SECONDS = 0.025;

  /** An onset must reach this share of a typical strong one. */
  private static final double WEAKEST = 0.25;

  /** The typical strong onset is the one this far up their ranking. */
  private static final double STRONG_RANK = 0.9;

  /** In standard deviations, beyond which a bell is taken to be 0. */
  private static final double BELL_REACH = 3;

  /** A moment of the sound, with a weight of up to 1. */
  record Onset(double time, double weight) {
    /** Its weight at some standard deviations from it. */
    double weightAt(double distance) {
      return Math.abs(distance) < BELL_REACH ? weight * Math.exp(-distance * distance / 2) : 0;
    }
  }

  static Onsets of(Audio audio, Envelope envelope) {
    boolean gated = envelope.shareBelow(GAP_DECIBELS) > GAP_SHARE;
    Track strength = gated ? rises(envelope) : OnsetStrength.of(Track.mono(audio));
    float[] values = strength.samples();
    int reach = (int) (APART_SECONDS * strength.rate());
    int[] peaks =
        IntStream.range(0, values.length)
            .filter(
                i ->
                    values[i] > 0
                        && Signals.argMax(
                                values,
                                Math.max(0, i - reach),
                                Math.min(values.length, i + reach + 1))
                            == i)
            .toArray();
    double[] ranked = IntStream.of(peaks).mapToDouble(i -> values[i]).sorted().toArray();
    double strong = ranked.length == 0 ? 1 : ranked[(int) (STRONG_RANK * ranked.length)];
    return new Onsets(
        IntStream.of(peaks)
            .filter(i -> values[i] > WEAKEST * strong)
            .mapToObj(
                i ->
                    new Onset(
                        gated ? edge(envelope, i / strength.rate()) : i / strength.rate(),
                        Math.pow(Math.min(1, values[i] / strong), 2)))
            .toList(),
        gated);
  }

  /** The weight of the onsets near a time, which falls as a bell of this width. */
  double near(double time, double width) {
    return all.stream().mapToDouble(it -> it.weightAt((it.time - time) / width)).sum();
  }

  /** Where near a time the level climbs fastest. Smoothing makes that a little early. */
  private static double edge(Envelope envelope, double near) {
    double tick = 1 / Envelope.RATE;
    return DoubleStream.iterate(
                near - 2 * RISE_SECONDS, it -> it <= near + RISE_SECONDS, it -> it + tick)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    it -> envelope.decibelsAt(it + tick) - envelope.decibelsAt(it - tick)))
            .orElseThrow()
        + Envelope.SMOOTHING_SECONDS;
  }

  private static Track rises(Envelope envelope) {
    float[] rises = new float[(int) (envelope.seconds() * Envelope.RATE)];
    for (int i = 0; i < rises.length; i++) {
      double time = i / Envelope.RATE;
      double before = envelope.decibelsAt(time - RISE_SECONDS);
      // The sound under a gate has hits of its own, but they do not rise out of silence.
      double depth = before / Envelope.SILENCE_DECIBELS;
      rises[i] = (float) (depth * Math.max(0, envelope.decibelsAt(time + RISE_SECONDS) - before));
    }
    // A sharp edge makes a plateau, whose middle is the edge.
    return new Track(Signals.smooth(rises, (int) (RISE_SECONDS * Envelope.RATE)), Envelope.RATE);
  }
}
