package org.mnml.learn.stream.lattice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.mnml.learn.stream.lattice.ReadOffsets.ReadOffset;

/**
 * Evenly spaced offsets, as a steady clock leaves them: each grain's is (speed - rate) x interval
 * from the last one's.
 *
 * @param members the grains that lie on it
 * @param offset one point of it
 * @param spacing positive
 */
record Lattice(List<ReadOffset> members, double offset, double spacing, double score) {
  private static final int MOST_GRAINS = 300;
  private static final int NEIGHBOURS = 3;
  private static final int MOST_SPACINGS = 10;
  private static final int ANCHORS = 5;

  /**
   * In samples: how far a grain may lie from its point, and the closest points that can be told.
   */
  private static final double TOLERANCE = 1.5;

  private static final double CLOSEST = 3.5;

  /** Spacings within this share of each other are one lattice. */
  private static final double SAME_SPACING = 0.002;

  /** A finer lattice holds a coarser one's grains, so scores fall with this power of its points. */
  private static final double FINENESS_EXPONENT = 0.3;

  /** The commonest gap may span up to this many points, where grains were missed. */
  private static final int MOST_SKIPPED = 3;

  private static final int KEPT = 3;

  /** The best few, best first. */
  static List<Lattice> among(List<ReadOffset> grains, double sampleSeconds) {
    List<ReadOffset> strongest =
        grains.stream()
            .sorted(Comparator.comparingDouble(ReadOffset::weight).reversed())
            .limit(MOST_GRAINS)
            .toList();
    List<Lattice> lattices = new ArrayList<>();
    for (double spacing : spacings(strongest, sampleSeconds)) {
      for (int divisor = 1;
          divisor <= MOST_SKIPPED && spacing / divisor > CLOSEST * sampleSeconds;
          divisor++) {
        lattices.add(fold(strongest, spacing / divisor, sampleSeconds));
      }
    }
    lattices.sort(Comparator.comparingDouble(Lattice::score).reversed());
    List<Lattice> distinct = new ArrayList<>();
    for (Lattice lattice : lattices) {
      if (lattice.score > 0
          && distinct.stream()
              .allMatch(k -> Math.abs(k.spacing / lattice.spacing - 1) > SAME_SPACING)) {
        distinct.add(lattice);
      }
    }
    return distinct.subList(0, Math.min(KEPT, distinct.size()));
  }

  /** Which point a grain lies on, counted from {@link #offset}. */
  long index(ReadOffset grain) {
    return Math.round((grain.offset() - offset) / spacing);
  }

  /** The commonest gaps between neighbours, among the very strongest grains and among more. */
  private static List<Double> spacings(List<ReadOffset> strongest, double sampleSeconds) {
    List<ReadOffset> gaps = new ArrayList<>();
    for (int count = 4; count < 3 * strongest.size(); count *= 3) {
      List<ReadOffset> some =
          strongest.stream()
              .limit(count)
              .sorted(Comparator.comparingDouble(ReadOffset::offset))
              .toList();
      for (int i = 0; i < some.size(); i++) {
        for (int j = i + 1; j <= i + NEIGHBOURS && j < some.size(); j++) {
          double weight = Math.sqrt(Math.min(some.get(i).weight(), some.get(j).weight()));
          gaps.add(new ReadOffset(0, some.get(j).offset() - some.get(i).offset(), weight));
        }
      }
    }
    gaps.sort(Comparator.comparingDouble(ReadOffset::offset));
    List<ReadOffset> clusters = new ArrayList<>();
    for (int from = 0, to = 0; from < gaps.size(); from++) {
      while (to < gaps.size()
          && gaps.get(to).offset() < gaps.get(from).offset() + 2 * sampleSeconds) {
        to++;
      }
      clusters.add(ReadOffsets.mean(gaps.subList(from, to)));
    }
    clusters.sort(Comparator.comparingDouble(ReadOffset::weight).reversed());
    List<Double> spacings = new ArrayList<>();
    for (ReadOffset cluster : clusters) {
      if (spacings.size() < MOST_SPACINGS
          && spacings.stream().allMatch(s -> Math.abs(s - cluster.offset()) > 2 * sampleSeconds)) {
        spacings.add(cluster.offset());
      }
    }
    return spacings;
  }

  /** The best lattice through one of the strongest grains with a spacing within half a sample. */
  private static Lattice fold(List<ReadOffset> strongest, double near, double sampleSeconds) {
    double[] offsets = strongest.stream().mapToDouble(ReadOffset::offset).toArray();
    double[] votes = strongest.stream().mapToDouble(grain -> Math.sqrt(grain.weight())).toArray();
    var range = strongest.stream().mapToDouble(ReadOffset::offset).summaryStatistics();
    double points = (range.getMax() - range.getMin()) / near + 1;
    double step = sampleSeconds / Math.max(3, points);
    double tolerance = Math.min(TOLERANCE * sampleSeconds, near / 3);
    // The mean of the parabola below over a whole spacing, which scattered grains would earn.
    double chance = 4 * tolerance / 3 / near;
    double bestSum = Double.NEGATIVE_INFINITY;
    double bestOffset = offsets[0];
    double bestSpacing = near;
    for (double spacing = near - sampleSeconds / 2;
        spacing < near + sampleSeconds / 2;
        spacing += step) {
      double perSecond = 1 / spacing;
      double scale = spacing * spacing / (tolerance * tolerance);
      for (int anchor = 0; anchor < Math.min(ANCHORS, offsets.length); anchor++) {
        double sum = 0;
        for (int i = 0; i < offsets.length; i++) {
          double turns = (offsets[i] - offsets[anchor]) * perSecond;
          double miss = turns - Math.rint(turns);
          sum += votes[i] * (Math.max(0, 1 - miss * miss * scale) - chance);
        }
        if (sum > bestSum) {
          bestSum = sum;
          bestOffset = offsets[anchor];
          bestSpacing = spacing;
        }
      }
    }
    Lattice rough =
        new Lattice(
            List.of(), bestOffset, bestSpacing, bestSum / Math.pow(points, FINENESS_EXPONENT));
    return rough.fitted(strongest, tolerance).fitted(strongest, tolerance);
  }

  private Lattice fitted(List<ReadOffset> grains, double tolerance) {
    List<ReadOffset> on =
        grains.stream()
            .filter(grain -> Math.abs(grain.offset() - offset - index(grain) * spacing) < tolerance)
            .toList();
    Regression line = Regression.of(on, this::index, ReadOffset::offset);
    return line.slope() > 0
        ? new Lattice(on, line.intercept(), line.slope(), score)
        : new Lattice(on, offset, spacing, 0);
  }
}
