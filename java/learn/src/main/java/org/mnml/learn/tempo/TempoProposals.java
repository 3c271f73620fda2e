package org.mnml.learn.tempo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.mnml.learn.Tempo;
import org.mnml.learn.job.Problem;
import org.mnml.learn.signal.UnisonPeak;
import org.mnml.sound.Audio;

/**
 * The tempos at which a target may have been made from the input, when the user gave none. Slices
 * stay in phase only at the exact one, so each estimate is made exact in the ways that it can be.
 */
public final class TempoProposals {
  /** An estimate from onsets is within this share of the true tempo. */
  private static final double ERROR = 0.004;

  /** Tempos within this share of each other keep a bar's slices in phase. */
  private static final double SAME = 2e-5;

  private static final int MOST = 3;

  /** A sixteenth lasts this many seconds at 1 BPM. */
  private static final double SIXTEENTH = 15;

  private TempoProposals() {}

  /** The likeliest first, ending with the Tempo that a render would use. */
  public static List<Double> of(Problem problem, List<UnisonPeak> peaks) {
    if (problem.hasTempo()) {
      return List.of(problem.tempoBpm());
    }
    List<Double> tempos = new ArrayList<>();
    for (Audio audio : List.of(problem.target(), problem.input())) {
      Tempo.of(audio).ifPresent(tempo -> addExact(tempo, peaks, tempos));
    }
    List<Double> distinct = new ArrayList<>();
    for (double bpm : tempos) {
      if (distinct.size() < MOST
          && distinct.stream().allMatch(it -> Math.abs(it / bpm - 1) > SAME)) {
        distinct.add(bpm);
      }
    }
    distinct.add(problem.tempoBpm());
    return distinct.stream().distinct().toList();
  }

  private static void addExact(Tempo tempo, List<UnisonPeak> peaks, List<Double> tempos) {
    double whole = Math.rint(tempo.bpm());
    List<Double> exact = new ArrayList<>();
    if (tempo.isLoop()) {
      exact.add(Math.abs(whole / tempo.bpm() - 1) < SAME ? whole : tempo.bpm());
    }
    if (Math.abs(whole / tempo.bpm() - 1) < ERROR) {
      exact.add(whole);
    }
    // A slice is heard a whole number of sixteenths after the plain steps.
    double plain = peaks.isEmpty() ? 0 : peaks.getFirst().latency();
    peaks.stream()
        .map(it -> Math.abs(it.latency() - plain))
        .sorted(Comparator.reverseOrder())
        .map(lag -> SIXTEENTH * Math.rint(lag * tempo.bpm() / SIXTEENTH) / lag)
        .filter(bpm -> Math.abs(bpm / tempo.bpm() - 1) < ERROR)
        .findFirst()
        .filter(bpm -> exact.stream().allMatch(it -> Math.abs(it / bpm - 1) > 10 * SAME))
        .ifPresent(bpm -> exact.addFirst(Math.rint(100 * bpm) / 100));
    tempos.addAll(exact.isEmpty() ? List.of(tempo.bpm()) : exact);
  }
}
