package org.mnml.learn.stream.rate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mnml.learn.job.Job;
import org.mnml.learn.signal.Fft;
import org.mnml.learn.signal.FineSpectra;
import org.mnml.learn.signal.Pyramid;
import org.mnml.learn.signal.Signals;
import org.mnml.learn.signal.Track;
import org.mnml.learn.stream.model.Term;

/**
 * Proposes read rates by sliding the target's spectral ripple along the input's. Each target frame
 * meets only the input frames that a grain could have read, so even drums give a sharp peak.
 */
final class PitchProposals {
  /** In seconds. A shorter lag is within the ranges that start at the present. */
  private static final double SHORTEST_DELAY = 0.1;

  /** Each range of lags that starts at the present is this much longer than the last. */
  private static final double LAG_RATIO = 2.5;

  private static final List<Integer> FRAME_LENGTHS = List.of(256, 512, 1024, 2048, 4096);
  private static final double HALF_OCTAVE = 0.5 * Math.log(2);
  private static final double SAME_NEPERS = 0.007;
  private static final int STEADY_LENGTH = 1024;
  private static final double STEADY_WEIGHT = 0.7;
  private static final int MOST = 10;
  private static final double CHANCE = 2.5;

  /** How much a peak at another frame length adds. */
  private static final double SUPPORT_WEIGHT = 0.4;

  /** Half of the step between the speeds that are tried. */
  private static final double SPEED_SLACK = 0.05;

  /**
   * @param length the frame length that showed it, a hint of the grain's length
   * @param score standard deviations above its neighbourhood
   */
  record Proposal(double rate, int length, double score) {}

  /** Input time = speed x target time, less a lag between two bounds. */
  private record Path(double speed, double nearest, double furthest) {}

  private record Band(int octaves, int length) {}

  /** A level of the input, with the running sums of its frames' ripple. */
  private record Source(Track track, List<float[]> sums) {
    static Source of(Track track, int length) {
      return new Source(track, runningSums(new FineSpectra(track, length).frames()));
    }
  }

  /**
   * A level of the target. Even grains leave a comb that is the same in every frame, and would bury
   * what changes. So what is steady meets only what is steady in the input.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Result(Track track, float[] steady, List<float[]> changes) {
    static Result of(Track track, int length) {
      List<float[]> frames = new FineSpectra(track, length).frames();
      float[] steady = new float[2 * length];
      frames.forEach(frame -> Signals.addScaled(frame, 1f / frames.size(), steady));
      frames.forEach(frame -> Signals.addScaled(steady, -1, frame));
      return new Result(track, steady, frames);
    }
  }

  private PitchProposals() {}

  /** Best first. */
  static List<Proposal> find(Pyramid input, Pyramid target, List<Double> speeds, Job job) {
    List<Proposal> all = new ArrayList<>();
    job.map(FRAME_LENGTHS, length -> atLength(input, target, length, speeds, job))
        .forEach(all::addAll);
    List<Proposal> ranked =
        all.stream()
            .filter(proposal -> proposal.score > CHANCE)
            .map(proposal -> supported(proposal, all))
            .sorted(Comparator.comparingDouble(Proposal::score).reversed())
            .toList();
    List<Proposal> distinct = new ArrayList<>();
    for (Proposal proposal : ranked) {
      if (distinct.size() < MOST
          && Math.abs(Math.log(proposal.rate)) < Math.log(Term.RATE.max) + SAME_NEPERS
          && distinct.stream()
              .allMatch(kept -> Math.abs(Math.log(kept.rate / proposal.rate)) > SAME_NEPERS)) {
        distinct.add(proposal);
      }
    }
    return distinct;
  }

  /** A true rate shows at several frame lengths, and a chance one seldom does. */
  private static Proposal supported(Proposal proposal, List<Proposal> all) {
    Map<Integer, Double> byLength = new HashMap<>();
    for (Proposal other : all) {
      double tolerance = proposal.rate * 2 / Math.min(proposal.length, other.length);
      if (other.length != proposal.length && Math.abs(other.rate - proposal.rate) < tolerance) {
        byLength.merge(other.length, other.score - CHANCE, Math::max);
      }
    }
    double support = byLength.values().stream().mapToDouble(it -> it).sum();
    return new Proposal(proposal.rate, proposal.length, proposal.score + SUPPORT_WEIGHT * support);
  }

  /** Neighbouring octaves share a level of one sound or the other, so each is analysed once. */
  private static List<Proposal> atLength(
      Pyramid input, Pyramid target, int length, List<Double> speeds, Job job) {
    Map<Integer, Source> sources = new HashMap<>();
    Map<Integer, Result> results = new HashMap<>();
    List<Proposal> proposals = new ArrayList<>();
    for (int octaves = -Pyramid.MOST_OCTAVES; octaves <= Pyramid.MOST_OCTAVES; octaves++) {
      job.checkpoint();
      Source source =
          sources.computeIfAbsent(
              Pyramid.inputLevel(octaves), it -> Source.of(input.plain(it), length));
      Result result =
          results.computeIfAbsent(
              Pyramid.targetLevel(octaves), it -> Result.of(target.plain(it), length));
      proposals.addAll(inBand(source, result, new Band(octaves, length), speeds));
    }
    return proposals;
  }

  private static List<Proposal> inBand(
      Source source, Result result, Band band, List<Double> speeds) {
    List<float[]> sums = source.sums;
    List<float[]> frames = result.changes;
    float[] steady = result.steady;
    double sourceHop = band.length / 2.0 / source.track.rate();
    double resultHop = band.length / 2.0 / result.track.rate();
    List<Proposal> proposals = new ArrayList<>();
    float[] reachable = new float[steady.length];
    if (band.length >= STEADY_LENGTH) {
      Fft.addCross(sums.getLast(), steady, reachable);
      addPeaks(reachable, band, STEADY_WEIGHT, proposals);
    }
    for (Path path : paths(speeds, sourceHop, source.track.seconds())) {
      float[] curve = new float[reachable.length];
      for (int i = 0; i < frames.size(); i++) {
        double centre = path.speed * i * resultHop;
        int last = sums.size() - 1;
        int from = Math.clamp(Math.round((centre - path.furthest) / sourceHop), 0, last);
        int to = Math.clamp(Math.round((centre - path.nearest) / sourceHop) + 1, 0, last);
        if (to > from) {
          System.arraycopy(sums.get(to), 0, reachable, 0, reachable.length);
          Signals.addScaled(sums.get(from), -1, reachable);
          Fft.addCross(reachable, frames.get(i), curve);
        }
      }
      addPeaks(curve, band, 1, proposals);
    }
    return proposals;
  }

  private static List<Path> paths(List<Double> speeds, double hop, double inputSeconds) {
    List<Path> paths = new ArrayList<>();
    // A late or delayed target.
    for (double lag = SHORTEST_DELAY; lag < inputSeconds / 2; lag *= 2) {
      paths.add(new Path(1, lag, 2 * lag));
    }
    for (double lag = hop; lag < inputSeconds; lag *= LAG_RATIO) {
      paths.add(new Path(1, 0, lag));
    }
    for (double speed : speeds) {
      double slack = SPEED_SLACK * inputSeconds;
      paths.add(new Path(speed, -slack, slack));
    }
    return paths;
  }

  private static List<float[]> runningSums(List<float[]> frames) {
    for (int i = 1; i < frames.size(); i++) {
      Signals.addScaled(frames.get(i - 1), 1, frames.get(i));
    }
    List<float[]> sums = new ArrayList<>(frames);
    sums.addFirst(new float[frames.getFirst().length]);
    return sums;
  }

  private static void addPeaks(
      float[] circular, Band band, double weight, List<Proposal> proposals) {
    Fft.inverse(circular);
    double step = FineSpectra.step(band.length);
    int reach = (int) (HALF_OCTAVE / step) + 3;
    float[] curve = new float[4 * reach + 1];
    for (int i = 0; i < curve.length; i++) {
      curve[i] = circular[Math.floorMod(i - 2 * reach, circular.length)];
    }
    double deviation = Math.sqrt(Signals.energy(curve) / curve.length) + Signals.TINY;
    for (int i = reach; i <= 3 * reach; i++) {
      if (weight * curve[i] > CHANCE * deviation
          && curve[i] > curve[i - 1]
          && curve[i] >= curve[i + 1]) {
        double shift = i - 2 * reach + Signals.vertex(curve[i - 1], curve[i], curve[i + 1]);
        double rate = Math.scalb(Math.exp(shift * step), band.octaves);
        proposals.add(new Proposal(rate, band.length, weight * curve[i] / deviation));
      }
    }
  }
}
