package org.mnml.learn;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.mnml.learn.job.Job;
import org.mnml.learn.signal.Pyramid;
import org.mnml.learn.signal.Track;
import org.mnml.learn.signal.UnisonPeak;
import org.mnml.sound.Audio;
import org.mnml.sound.Resampling;

/**
 * Where the same audio is in both sounds, when one is only a part of the other: the last seconds of
 * a track, say, and a bounce of the whole song. Times are in seconds from each sound's start.
 */
record Overlap(double inputStart, double targetStart) {
  /** Sounds whose lengths or places differ by less than this are taken to start together. */
  private static final double TOGETHER = 0.25;

  /** A shorter overlap shows too little of a pattern. */
  private static final double SHORTEST = 1;

  /** Half of this rate is all that the correlation uses. */
  private static final double RATE = 23_000;

  /**
   * Empty if the sounds start together, or the input is not heard unshifted in the target.
   *
   * @param usual the excerpts that would be taken otherwise
   */
  static Optional<Overlap> find(LearnRequest request, Overlap usual, Job job) {
    return atSongPlace(request, usual).or(() -> anywhere(request, usual, job));
  }

  /** A track that repeats a loop is in a bounce many times, but under the same steps only once. */
  private static Optional<Overlap> atSongPlace(LearnRequest request, Overlap usual) {
    double lead = (request.inputBeats() - request.targetBeats()) * 60 / request.tempoBpm();
    Overlap placed = new Overlap(usual.inputStart, usual.inputStart + lead);
    boolean isCovered =
        lead > TOGETHER && placed.targetStart < request.target().seconds() - SHORTEST;
    return isCovered
            && placed.peaks(request).stream().anyMatch(it -> Math.abs(it.latency()) < TOGETHER)
        ? Optional.of(placed)
        : Optional.empty();
  }

  private record Heard(Overlap overlap, double correlation) {}

  /** Slides the shorter sound's excerpt along the longer sound. */
  private static Optional<Overlap> anywhere(LearnRequest request, Overlap usual, Job job) {
    double inputSeconds = request.input().seconds();
    double targetSeconds = request.target().seconds();
    double longer = Math.max(inputSeconds, targetSeconds);
    boolean isPlaced = !Double.isNaN(request.inputBeats());
    if (Math.abs(inputSeconds - targetSeconds) < TOGETHER
        || (isPlaced && (longer <= Learner.EXCERPT_SECONDS || !usual.peaks(request).isEmpty()))) {
      return Optional.empty();
    }
    List<Overlap> places =
        DoubleStream.iterate(
                0, it -> it == 0 || it < longer - SHORTEST, it -> it + Learner.EXCERPT_SECONDS)
            .mapToObj(
                it ->
                    inputSeconds > targetSeconds
                        ? new Overlap(it, usual.targetStart)
                        : new Overlap(usual.inputStart, it))
            .toList();
    return job.map(places, it -> it.heard(request, job)).stream()
        .flatMap(Optional::stream)
        .max(Comparator.comparingDouble(Heard::correlation))
        .map(Heard::overlap);
  }

  /** The overlap that the strongest peak from here shows. */
  private Optional<Heard> heard(LearnRequest request, Job job) {
    job.checkpoint();
    return peaks(request).stream()
        .findFirst()
        .map(it -> new Heard(moved(it.latency(), request), it.correlation()));
  }

  /** Moves the longer sound's start, and both if that would be before its beginning. */
  private Overlap moved(double latency, LearnRequest request) {
    Overlap moved =
        request.input().seconds() > request.target().seconds()
            ? new Overlap(inputStart - latency, targetStart)
            : new Overlap(inputStart, targetStart + latency);
    double early = Math.max(0, -Math.min(moved.inputStart, moved.targetStart));
    return new Overlap(moved.inputStart + early, moved.targetStart + early);
  }

  private List<UnisonPeak> peaks(LearnRequest request) {
    Track input = excerpt(request.input(), inputStart);
    Track target = excerpt(request.target(), targetStart);
    Audio alike =
        Resampling.to(new Audio(new float[][] {target.samples()}, target.rate()), input.rate());
    return UnisonPeak.find(new Pyramid(input), new Pyramid(new Track(alike.left(), input.rate())));
  }

  private static Track excerpt(Audio audio, double start) {
    int from = (int) Math.round(start * audio.sampleRate());
    int to = (int) Math.min(audio.frames(), from + Learner.EXCERPT_SECONDS * audio.sampleRate());
    float[][] sides = {
      Arrays.copyOfRange(audio.left(), from, to), Arrays.copyOfRange(audio.right(), from, to)
    };
    return Track.mono(new Audio(sides, audio.sampleRate())).near(RATE);
  }
}
