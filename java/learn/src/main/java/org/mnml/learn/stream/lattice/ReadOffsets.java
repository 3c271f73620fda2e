package org.mnml.learn.stream.lattice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Gatherers;
import java.util.stream.IntStream;
import org.mnml.learn.job.Job;
import org.mnml.learn.signal.Signals;
import org.mnml.learn.stream.rate.Snippets;

/** Where in the input each moment of the target was read, as far as correlation can tell. */
public final class ReadOffsets {
  private static final double THRESHOLD = 8;
  private static final int MOST_FRAMES = 500;
  private static final int FRAMES_A_TASK = 32;

  /** The Hough transform's least step in speed. */
  private static final double FINEST_SPEED = 0.004;

  /** Snippets below this share of the mean power are not looked for. */
  private static final double QUIET = 0.2;

  /** In seconds, to either side of a path. */
  private static final double NARROWEST_PATH = 0.01;

  // A snippet keeps this many of its peaks, and one more for each so many of its samples.
  private static final int FEWEST_PEAKS = 3;
  private static final int SAMPLES_A_PEAK = 64;

  /** Votes are smoothed by a parabola that falls to 0 this many bins away. */
  private static final int VOTE_RADIUS = 4;

  /** At {@code time} the target plays the input at {@code rate * time + offset}. */
  public record ReadOffset(double time, double offset, double weight) {}

  /** The distinct offsets along one path of the read point, in order. */
  record ReadPath(double speed, List<ReadOffset> grains) {}

  private record Line(double speed, double intercept, double halfWidth, double score) {}

  private final List<ReadOffset> all;
  private final Snippets snippets;
  private final int length;
  private final double rate;
  private final double frameSeconds;
  private final double sampleSeconds;
  private final double seconds;

  private ReadOffsets(Snippets snippets, double rate, int length, List<ReadOffset> all) {
    this.snippets = snippets;
    this.rate = rate;
    this.length = length;
    this.all = all;
    frameSeconds = snippets.seconds(length, rate);
    sampleSeconds = 1 / snippets.inputRate();
    seconds = snippets.whiteTarget().seconds();
  }

  /** Looks for every snippet of this length, half a snippet apart. */
  public static ReadOffsets of(Snippets snippets, double rate, int length, Job job) {
    ReadOffsets offsets = new ReadOffsets(snippets, rate, length, new ArrayList<>());
    List<Double> centres = offsets.centres();
    List<List<Double>> tasks =
        centres.stream().gather(Gatherers.windowFixed(FRAMES_A_TASK)).toList();
    job.map(tasks, some -> offsets.look(some, job)).forEach(offsets.all::addAll);
    return offsets;
  }

  /** These offsets, less those of some grains. */
  public ReadOffsets without(List<ReadOffset> grains) {
    List<ReadOffset> rest = new ArrayList<>(all);
    for (ReadOffset grain : grains) {
      rest.removeIf(it -> Math.abs(it.offset - grain.offset) < 3 * sampleSeconds);
    }
    return new ReadOffsets(snippets, rate, length, rest);
  }

  /** The straight path, at a speed within these bounds, that passes the most offsets. */
  ReadPath readPath(double slowest, double fastest) {
    Line best = line(fastest);
    double step = Math.max(FINEST_SPEED, 0.25 * frameSeconds / seconds);
    for (double speed = slowest; speed < fastest; speed += step) {
      Line line = line(speed);
      best = line.score > best.score ? line : best;
    }
    List<ReadOffset> near = new ArrayList<>();
    for (ReadOffset found : all) {
      if (Math.abs(intercept(found, best.speed) - best.intercept) <= 2 * best.halfWidth) {
        near.add(found);
      }
    }
    return new ReadPath(best.speed, merge(near));
  }

  /** The weighted mean of some offsets, with their total weight. */
  static ReadOffset mean(List<ReadOffset> offsets) {
    double time = 0;
    double offset = 0;
    double weight = 0;
    for (ReadOffset found : offsets) {
      time += found.weight * found.time;
      offset += found.weight * found.offset;
      weight += found.weight;
    }
    return new ReadOffset(time / weight, offset / weight, weight);
  }

  private List<ReadOffset> look(List<Double> centres, Job job) {
    Snippets.Scanner scanner = snippets.scanner(length);
    List<ReadOffset> found = new ArrayList<>();
    for (double centre : centres) {
      job.checkpoint();
      found.addAll(
          peaks(scanner.scan(centre, rate), centre, FEWEST_PEAKS + length / SAMPLES_A_PEAK));
    }
    return found;
  }

  private List<Double> centres() {
    var target = snippets.whiteTarget();
    int radius = (int) (frameSeconds * target.rate() / 2);
    float[] power = Signals.localPower(target.samples(), radius);
    double quiet = QUIET * Signals.mean(power);
    List<Double> centres = new ArrayList<>();
    for (int i = 0; i < power.length && centres.size() < MOST_FRAMES; i += Math.max(1, radius)) {
      if (power[i] > quiet) {
        centres.add(i / target.rate());
      }
    }
    return centres;
  }

  private List<ReadOffset> peaks(float[] scores, double time, int most) {
    List<ReadOffset> peaks = new ArrayList<>();
    for (int i = 1; i < scores.length - 1; i++) {
      if (scores[i] > THRESHOLD && scores[i] > scores[i - 1] && scores[i] >= scores[i + 1]) {
        double before = Math.sqrt(scores[i - 1]);
        double after = Math.sqrt(scores[i + 1]);
        double shift = (after - before) / (Math.sqrt(scores[i]) + Math.max(before, after));
        double weight = scores[i] + 0.5 * Math.max(scores[i - 1], scores[i + 1]) - THRESHOLD;
        peaks.add(new ReadOffset(time, 2 * (i + shift) * sampleSeconds - rate * time, weight));
      }
    }
    peaks.sort(Comparator.comparingDouble(ReadOffset::weight).reversed());

    double top = peaks.isEmpty() ? 1 : peaks.getFirst().weight;
    return peaks.stream()
        .limit(most)
        .map(
            it ->
                new ReadOffset(
                    time,
                    it.offset,
                    it.weight * Math.pow(it.weight / top, snippets.whitening().sharpening)))
        .toList();
  }

  private double intercept(ReadOffset found, double speed) {
    return found.offset + (rate - speed) * found.time;
  }

  /** A Hough transform at one speed. A grain strays from the path by (rate - speed) x its age. */
  private Line line(double speed) {
    double halfWidth =
        Math.abs(rate - speed) * frameSeconds + Math.max(NARROWEST_PATH, frameSeconds / 4);
    double bin = halfWidth / 2;
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (ReadOffset found : all) {
      lowest = Math.min(lowest, intercept(found, speed));
      highest = Math.max(highest, intercept(found, speed));
    }
    float[] votes = new float[all.isEmpty() ? 1 : (int) ((highest - lowest) / bin) + 2];
    for (ReadOffset found : all) {
      votes[(int) Math.round((intercept(found, speed) - lowest) / bin)] += (float) found.weight;
    }
    float[] sums = new float[votes.length];
    for (int i = 0; i < votes.length; i++) {
      for (int j = Math.max(0, i - VOTE_RADIUS + 1);
          j < Math.min(votes.length, i + VOTE_RADIUS);
          j++) {
        sums[i] += votes[j] * (1 - (i - j) * (i - j) / (float) (VOTE_RADIUS * VOTE_RADIUS));
      }
    }
    int peak = Signals.argMax(sums, 0, sums.length);
    return new Line(speed, lowest + peak * bin, halfWidth, sums[peak]);
  }

  /** Joins offsets of one grain: around each strong one, those within a sample or two. */
  private List<ReadOffset> merge(List<ReadOffset> offsets) {
    offsets.sort(Comparator.comparingDouble(ReadOffset::offset));
    List<Integer> strongestFirst =
        IntStream.range(0, offsets.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -offsets.get(i).weight))
            .toList();
    boolean[] taken = new boolean[offsets.size()];
    List<ReadOffset> grains = new ArrayList<>();
    for (int centre : strongestFirst) {
      List<ReadOffset> same = new ArrayList<>();
      for (int direction = -1; direction <= 1; direction += 2) {
        for (int i = direction < 0 ? centre : centre + 1;
            i >= 0
                && i < taken.length
                && !taken[i]
                && Math.abs(offsets.get(i).offset - offsets.get(centre).offset) < 2 * sampleSeconds;
            i += direction) {
          taken[i] = true;
          same.add(offsets.get(i));
        }
        if (same.isEmpty()) {
          break;
        }
      }
      if (!same.isEmpty()) {
        grains.add(mean(same));
      }
    }
    grains.sort(Comparator.comparingDouble(ReadOffset::offset));
    return grains;
  }
}
