package org.mnml.learn.pattern;

import static org.mnml.engine.param.Parameter.PATTERN;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mnml.engine.Settings;
import org.mnml.engine.pattern.Step;
import org.mnml.learn.job.Job;
import org.mnml.learn.job.Problem;

/** Finds the Slice, Reverse, Ratchet, Pitch and Glide of each place in a pattern. */
final class LaneSearch {
  /** A step whose candidate accounts for this share needs no wider search. */
  private static final double CERTAIN = 0.6;

  /** Nor does one that is explained this far with the dry signal's help. */
  private static final double ALL_BUT_NOISE = 0.9;

  /** Below this share, a candidate may be the best of many by chance. */
  private static final double LIKELY = 0.25;

  /** The share of a step that each lane in use has to earn. */
  private static final double LANE_COST = 0.02;

  /** A loop sounds the same a bar ago, so the nearer of two slices wins a tie. */
  private static final double SLICE_COST = 0.0005;

  private static final int WIDEST_SEMITONES = 24;

  /** Slices further back than this are not tried in every pair with another lane. */
  private static final int PAIRED_SLICES = 16;

  private static final int[] ROLL_RATCHETS = {2, 3, 4, 6, 8};
  private static final int ROLL_SEMITONES = 12;
  private static final int GLIDE_STEP = 25;
  private static final int SHORTLIST = 3;
  private static final int SCREENED = 20;
  private static final double LEAST_COST_SCALE = 0.3;

  private static final List<UnaryOperator<Step>> SLICES = lane(0, Step.MAX_SLICE, Step::withSlice);
  private static final List<UnaryOperator<Step>> RATCHETS =
      lane(1, Step.MAX_RATCHET, Step::withRatchet);
  private static final List<UnaryOperator<Step>> DIRECTIONS =
      lane(0, 1, (step, it) -> step.withReverse(it == 1));
  private static final List<UnaryOperator<Step>> PITCHES =
      lane(-WIDEST_SEMITONES, WIDEST_SEMITONES, (step, it) -> step.withPitch(it));
  private static final List<UnaryOperator<Step>> GLIDES =
      lane(-100 / GLIDE_STEP, 100 / GLIDE_STEP, (step, it) -> step.withGlide(GLIDE_STEP * it));

  private static final List<Step> AT_UNISON =
      pairs(List.of(SLICES.subList(0, PAIRED_SLICES + 1), RATCHETS, DIRECTIONS));
  private static final List<Step> ALL_PAIRS =
      pairs(List.of(SLICES.subList(0, PAIRED_SLICES + 1), RATCHETS, DIRECTIONS, PITCHES, GLIDES));

  /**
   * A pitched roll on an earlier slice, whose pairs of lanes match too little of it to lead there.
   */
  private static final List<Step> ROLLS =
      IntStream.rangeClosed(1, PAIRED_SLICES / 2)
          .mapToObj(Step.PLAIN::withSlice)
          .flatMap(step -> IntStream.of(ROLL_RATCHETS).mapToObj(step::withRatchet))
          .flatMap(
              step ->
                  IntStream.rangeClosed(-ROLL_SEMITONES, ROLL_SEMITONES).mapToObj(step::withPitch))
          .toList();

  private final Problem problem;
  private final StepCorrelator correlator;
  private final Job job;

  /**
   * What was found for one place.
   *
   * @param steps the best few candidates, best first, all at full level
   * @param dependsOnSize whether the best one matches only at the right length of grain
   */
  record Reading(
      List<Step> steps, StepCorrelator.Match match, boolean dependsOnSize, boolean silent) {
    Step best() {
      return steps.getFirst();
    }

    /** Whether the place sounds, and nothing that was tried explains it. */
    boolean isOpen() {
      return !silent && !isLikely();
    }

    boolean isLikely() {
      return match.confidence() > LIKELY;
    }
  }

  private record Rated(Step step, StepCorrelator.Match match) {
    double merit() {
      int lanes =
          (step.slice() > 0 ? 1 : 0)
              + (step.reverse() ? 1 : 0)
              + (step.ratchet() > 1 ? 1 : 0)
              + (step.pitch() != 0 ? 1 : 0)
              + (step.glide() != 0 ? 1 : 0);
      // Loud dry signal leaves the grains little to explain, so the costs shrink with that.
      double scale = Math.max(LEAST_COST_SCALE, 1 - match.dry() / match.energy());
      return match.share() - scale * (LANE_COST * lanes + SLICE_COST * step.slice());
    }
  }

  LaneSearch(Problem problem, StepCorrelator correlator, Job job) {
    this.problem = problem;
    this.correlator = correlator;
    this.job = job;
  }

  /**
   * A reading for each place of the longest pattern, or of the locked one, with no Pitch or Glide.
   */
  List<Reading> quickly(Settings settings) {
    int length =
        problem.isFree(PATTERN)
            ? Grid.of(problem, settings).longestPattern()
            : Problem.patternOf(settings).length();
    return each(settings, length, (search, _) -> search.read(false));
  }

  /** The same with every lane, which takes ten times as long. Readings that are certain stay. */
  List<Reading> widely(Settings settings, List<Reading> earlier) {
    return each(
        settings,
        earlier.size(),
        (search, place) -> {
          Reading again = search.reading(earlier.get(place).steps());
          return again.match.shareBeyondDry() > CERTAIN ? again : search.read(true);
        });
  }

  private List<Reading> each(
      Settings settings, int length, BiFunction<Place, Integer, Reading> read) {
    Grid grid = Grid.of(problem, settings);
    ReadHead head = new ReadHead(problem, settings, grid);
    return job.map(
        IntStream.range(0, length).boxed().toList(),
        place -> {
          Place search = new Place(head, grid.cellsAt(place, length));
          return problem.isFree(PATTERN)
              ? read.apply(search, place)
              : search.reading(List.of(Problem.patternOf(settings).step(place)));
        });
  }

  /** How much of the whole target some readings explain. */
  static StepCorrelator.Match total(List<Reading> readings) {
    return readings.stream()
        .map(Reading::match)
        .reduce(StepCorrelator.Match.NONE, StepCorrelator.Match::plus);
  }

  /** The search at one place, over all of its repeats. */
  private final class Place {
    private final ReadHead head;
    private final List<StepCorrelator.Probe> probes;
    private final Map<Step, Rated> rated = new HashMap<>();

    Place(ReadHead head, List<Grid.Cell> cells) {
      this.head = head;
      probes = cells.stream().map(correlator::probe).toList();
    }

    Reading read(boolean widely) {
      job.checkpoint();
      if (isSilent()) {
        return reading(List.of(Step.PLAIN));
      }
      List<Step> best = best(AT_UNISON);
      StepCorrelator.Match match = rate(best.getFirst()).match;
      if (widely && match.shareBeyondDry() < CERTAIN && match.share() < ALL_BUT_NOISE) {
        best = best(Stream.concat(best.stream(), screened(ALL_PAIRS)).toList());
        if (rate(best.getFirst()).match.confidence() < LIKELY * 2) {
          best = best(Stream.concat(best.stream(), screened(ROLLS)).toList());
        }
      }
      // A third lane shows as a gain on the best of two.
      List<List<UnaryOperator<Step>>> lanes =
          widely ? List.of(SLICES, RATCHETS, DIRECTIONS, PITCHES, GLIDES) : List.of(SLICES);
      for (List<UnaryOperator<Step>> lane : lanes) {
        best =
            best(best.stream().flatMap(step -> lane.stream().map(it -> it.apply(step))).toList());
      }
      return reading(best);
    }

    private boolean isSilent() {
      return probes.stream().allMatch(StepCorrelator.Probe::isSilent);
    }

    /** Those of many steps that do best on the loudest repeat alone. */
    private Stream<Step> screened(List<Step> steps) {
      StepCorrelator.Probe loudest =
          Collections.max(
              probes.reversed(), Comparator.comparingDouble(StepCorrelator.Probe::energy));
      return ranked(steps.stream().map(it -> new Rated(it, loudest.match(head, it))), SCREENED);
    }

    Reading reading(List<Step> steps) {
      boolean dependsOnSize =
          probes.stream().anyMatch(it -> head.dependsOnSize(it.cell(), steps.getFirst()));
      return new Reading(steps, rate(steps.getFirst()).match, dependsOnSize, isSilent());
    }

    private List<Step> best(List<Step> steps) {
      return ranked(steps.stream().distinct().map(this::rate), SHORTLIST).toList();
    }

    private Rated rate(Step step) {
      return rated.computeIfAbsent(step, this::measure);
    }

    private Rated measure(Step step) {
      StepCorrelator.Match sum = StepCorrelator.Match.NONE;
      for (StepCorrelator.Probe probe : probes) {
        sum = sum.plus(probe.match(head, step));
      }
      return new Rated(step, sum);
    }
  }

  private static Stream<Step> ranked(Stream<Rated> steps, int count) {
    return steps
        .sorted(Comparator.comparingDouble(Rated::merit).reversed())
        .limit(count)
        .map(Rated::step);
  }

  private static List<UnaryOperator<Step>> lane(
      int from, int to, BiFunction<Step, Integer, Step> set) {
    return IntStream.rangeClosed(from, to)
        .<UnaryOperator<Step>>mapToObj(value -> step -> set.apply(step, value))
        .toList();
  }

  /** Every step that uses at most two of these lanes. */
  private static List<Step> pairs(List<List<UnaryOperator<Step>>> lanes) {
    Set<Step> steps = new LinkedHashSet<>();
    for (int i = 0; i < lanes.size(); i++) {
      for (List<UnaryOperator<Step>> other : lanes.subList(0, i)) {
        lanes
            .get(i)
            .forEach(
                first -> other.forEach(second -> steps.add(second.apply(first.apply(Step.PLAIN)))));
      }
    }
    return List.copyOf(steps);
  }
}
