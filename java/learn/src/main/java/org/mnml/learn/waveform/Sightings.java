package org.mnml.learn.waveform;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Gatherers;
import java.util.stream.IntStream;
import org.mnml.learn.job.Job;
import org.mnml.learn.signal.Signals;

/** Where in the input each moment of the target was read, as far as correlation can tell. */
final class Sightings {
  private static final double THRESHOLD = 8;
  private static final int MOST_FRAMES = 500;
  private static final int FRAMES_A_TASK = 32;

  /** At {@code time} the target plays the input at {@code rate * time + offset}. */
  record Sighting(double time, double offset, double weight) {}

  /** Sightings along one path of the read point, one for each offset, in order of offset. */
  record Trail(double speed, List<Sighting> grains) {}

  private record Line(double speed, double intercept, double halfWidth, double score) {}

  private final List<Sighting> all;
  private final Snippets snippets;
  private final int length;
  private final double rate;
  private final double frameSeconds;
  private final double sampleSeconds;
  private final double seconds;

  private Sightings(Snippets snippets, double rate, int length, List<Sighting> all) {
    this.snippets = snippets;
    this.rate = rate;
    this.length = length;
    this.all = all;
    frameSeconds = snippets.seconds(length, rate);
    sampleSeconds = 1 / snippets.inputRate();
    seconds = snippets.whiteTarget().seconds();
  }

  /** Looks for every snippet of this length, half a snippet apart. */
  static Sightings of(Snippets snippets, double rate, int length, Job job) {
    Sightings sightings = new Sightings(snippets, rate, length, new ArrayList<>());
    List<Double> centres = sightings.centres();
    List<List<Double>> tasks =
        centres.stream().gather(Gatherers.windowFixed(FRAMES_A_TASK)).toList();
    job.map(tasks, some -> sightings.look(some, job)).forEach(sightings.all::addAll);
    return sightings;
  }

  /** These sightings, less those of some grains. */
  Sightings without(List<Sighting> grains) {
    List<Sighting> rest = new ArrayList<>(all);
    for (Sighting grain : grains) {
      rest.removeIf(it -> Math.abs(it.offset - grain.offset) < 3 * sampleSeconds);
    }
    return new Sightings(snippets, rate, length, rest);
  }

  /** The straight path, at a speed within these bounds, that passes the most sightings. */
  Trail trail(double slowest, double fastest) {
    Line best = line(fastest);
    double step = Math.max(0.004, 0.25 * frameSeconds / seconds);
    for (double speed = slowest; speed < fastest; speed += step) {
      Line line = line(speed);
      best = line.score > best.score ? line : best;
    }
    List<Sighting> near = new ArrayList<>();
    for (Sighting sighting : all) {
      if (Math.abs(intercept(sighting, best.speed) - best.intercept) <= 2 * best.halfWidth) {
        near.add(sighting);
      }
    }
    return new Trail(best.speed, merge(near));
  }

  /** The weighted mean of some sightings, with their total weight. */
  static Sighting mean(List<Sighting> sightings) {
    double time = 0;
    double offset = 0;
    double weight = 0;
    for (Sighting sighting : sightings) {
      time += sighting.weight * sighting.time;
      offset += sighting.weight * sighting.offset;
      weight += sighting.weight;
    }
    return new Sighting(time / weight, offset / weight, weight);
  }

  private List<Sighting> look(List<Double> centres, Job job) {
    Snippets.Scanner scanner = snippets.scanner(length);
    List<Sighting> found = new ArrayList<>();
    for (double centre : centres) {
      job.checkpoint();
      found.addAll(peaks(scanner.scan(centre, rate), centre, 3 + length / 64));
    }
    return found;
  }

  private List<Double> centres() {
    var target = snippets.whiteTarget();
    int radius = (int) (frameSeconds * target.rate() / 2);
    float[] power = Signals.localPower(target.samples(), radius);
    double quiet = 0.2 * Signals.mean(power);
    List<Double> centres = new ArrayList<>();
    for (int i = 0; i < power.length && centres.size() < MOST_FRAMES; i += Math.max(1, radius)) {
      if (power[i] > quiet) {
        centres.add(i / target.rate());
      }
    }
    return centres;
  }

  private List<Sighting> peaks(float[] scores, double time, int most) {
    List<Sighting> peaks = new ArrayList<>();
    for (int i = 1; i < scores.length - 1; i++) {
      if (scores[i] > THRESHOLD && scores[i] > scores[i - 1] && scores[i] >= scores[i + 1]) {
        double before = Math.sqrt(scores[i - 1]);
        double after = Math.sqrt(scores[i + 1]);
        double shift = (after - before) / (Math.sqrt(scores[i]) + Math.max(before, after));
        double weight = scores[i] + 0.5 * Math.max(scores[i - 1], scores[i + 1]) - THRESHOLD;
        peaks.add(new Sighting(time, 2 * (i + shift) * sampleSeconds - rate * time, weight));
      }
    }
    peaks.sort(Comparator.comparingDouble(Sighting::weight).reversed());

    double top = peaks.isEmpty() ? 1 : peaks.getFirst().weight;
    return peaks.stream()
        .limit(most)
        .map(
            it ->
                new Sighting(
                    time,
                    it.offset,
                    it.weight * Math.pow(it.weight / top, snippets.focus().sharpening)))
        .toList();
  }

  private double intercept(Sighting sighting, double speed) {
    return sighting.offset + (rate - speed) * sighting.time;
  }

  /** A Hough transform at one speed. A grain strays from the path by (rate - speed) x its age. */
  private Line line(double speed) {
    double halfWidth = Math.abs(rate - speed) * frameSeconds + Math.max(0.01, frameSeconds / 4);
    double bin = halfWidth / 2;
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (Sighting sighting : all) {
      lowest = Math.min(lowest, intercept(sighting, speed));
      highest = Math.max(highest, intercept(sighting, speed));
    }
    float[] votes = new float[all.isEmpty() ? 1 : (int) ((highest - lowest) / bin) + 2];
    for (Sighting sighting : all) {
      votes[(int) Math.round((intercept(sighting, speed) - lowest) / bin)] +=
          (float) sighting.weight;
    }
    float[] sums = new float[votes.length];
    for (int i = 0; i < votes.length; i++) {
      for (int j = Math.max(0, i - 3); j <= Math.min(votes.length - 1, i + 3); j++) {
        sums[i] += votes[j] * (1 - (i - j) * (i - j) / 16f);
      }
    }
    int peak = Signals.argMax(sums, 0, sums.length);
    return new Line(speed, lowest + peak * bin, halfWidth, sums[peak]);
  }

  /** Joins sightings of one grain: around each strong one, those within a sample or two. */
  private List<Sighting> merge(List<Sighting> sightings) {
    sightings.sort(Comparator.comparingDouble(Sighting::offset));
    List<Integer> strongestFirst =
        IntStream.range(0, sightings.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -sightings.get(i).weight))
            .toList();
    boolean[] taken = new boolean[sightings.size()];
    List<Sighting> grains = new ArrayList<>();
    for (int centre : strongestFirst) {
      List<Sighting> same = new ArrayList<>();
      for (int direction = -1; direction <= 1; direction += 2) {
        for (int i = direction < 0 ? centre : centre + 1;
            i >= 0
                && i < taken.length
                && !taken[i]
                && Math.abs(sightings.get(i).offset - sightings.get(centre).offset)
                    < 2 * sampleSeconds;
            i += direction) {
          taken[i] = true;
          same.add(sightings.get(i));
        }
        if (same.isEmpty()) {
          break;
        }
      }
      if (!same.isEmpty()) {
        grains.add(mean(same));
      }
    }
    grains.sort(Comparator.comparingDouble(Sighting::offset));
    return grains;
  }
}
