package org.mnml.bench.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.mnml.learn.LearnResult;
import org.mnml.learn.Method;
import org.mnml.learn.Statement;

/** One row's results. */
final class Tally {
  private final List<Double> seconds = new ArrayList<>();
  private int reached;
  private int admitted;
  private int baselineRuns;
  private int baselineReached;

  static String header() {
    return "| task | reached | misses admitted | median | slowest | thesis's algorithm |\n"
        + "|---|---|---|---|---|---|";
  }

  void add(LearnResult result, boolean success) {
    seconds.add(result.elapsed().toNanos() * 1e-9);
    reached += success ? 1 : 0;
    boolean warned =
        result.method() == Method.TEXTURE
            || result.statements().stream().anyMatch(it -> it.kind() != Statement.Kind.NOTE);
    admitted += !success && warned ? 1 : 0;
  }

  void addBaseline(boolean success) {
    baselineRuns++;
    baselineReached += success ? 1 : 0;
  }

  String row(String task) {
    List<Double> sorted = seconds.stream().sorted().toList();
    int count = sorted.size();
    return String.format(
        Locale.ROOT,
        "| %s | %d of %d | %d of %d | %.1f s | %.1f s | %s |",
        task,
        reached,
        count,
        admitted,
        count - reached,
        (sorted.get(count / 2) + sorted.get((count - 1) / 2)) / 2,
        sorted.getLast(),
        baselineRuns == 0 ? "-" : baselineReached + " of " + baselineRuns);
  }
}
