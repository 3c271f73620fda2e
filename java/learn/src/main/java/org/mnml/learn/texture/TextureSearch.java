package org.mnml.learn.texture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.learn.Candidate;
import org.mnml.learn.LearnRequest;
import org.mnml.learn.Method;
import org.mnml.learn.Statement;
import org.mnml.learn.Statement.Kind;
import org.mnml.learn.job.Answer;
import org.mnml.learn.job.Clues;
import org.mnml.learn.job.Job;
import org.mnml.learn.job.OfflineEngine;
import org.mnml.learn.job.Problem;
import org.mnml.learn.job.Tolerance;
import org.mnml.learn.texture.TextureScorer.Scored;

/**
 * Ranks many starts, improves the best few by long jumps and then by CMA-ES, and drops whatever
 * turns out not to matter. The number of trials follows from the budget, not from the clock, so a
 * machine that is fast enough always gives the same answer.
 */
public final class TextureSearch {
  /** The trials follow the budget down to this share of the usual, and up to the next. */
  private static final double FEWEST_TRIALS = 0.25;

  private static final double MOST_TRIALS = 20;

  static final double BUDGET_SHARE = 0.93;
  private static final int CANDIDATES = 3;
  private static final int JUMP_TRIALS = 60;
  private static final int TRIALS_A_RUN = 80;
  private static final int RUNS = 4;
  private static final double WITHIN_REACH = 0.6;

  /** The first and the last runs' spread, as a share of each knob's travel. */
  private static final double WIDE_SPREAD = 0.1;

  private static final double NARROW_SPREAD = 0.05;

  /** A parameter is dropped if the distance stays within this ratio and the next margin. */
  private static final double PRUNING_RATIO = 1.02;

  private static final double PRUNING_MARGIN = 0.002;

  /** The share of a knob's travel that parts two answers: for time and pitch, and for the rest. */
  private static final double APART_IN_TIME = 0.07;

  private static final double APART = 0.3;

  /** A knob is loose if this move keeps the distance within the next ratio and margin. */
  private static final double LOOSE_TRAVEL = 0.2;

  private static final double LOOSE_RATIO = 1.05;

  private static final double LOOSE_MARGIN = 0.01;

  /** Pitch is spread less than the other knobs, by these ratios: if it was heard, and if not. */
  private static final double HEARD_PITCH_RATIO = 50;

  private static final double GUESSED_PITCH_RATIO = 2;

  private final Problem problem;
  private final OfflineEngine engine;
  private final Job job;
  private final Clues clues;
  private final Variations variations;
  private final TextureScorer scorer;
  private final int trialsARun;

  public TextureSearch(Problem problem, OfflineEngine engine, Job job, Clues clues) {
    this.problem = problem;
    this.engine = engine;
    this.job = job;
    this.clues = clues;
    variations = new Variations(problem, clues);
    double budgets =
        problem.request().budget().toSeconds() / (double) LearnRequest.USUAL_BUDGET.toSeconds();
    trialsARun = (int) (TRIALS_A_RUN * Math.clamp(budgets, FEWEST_TRIALS, MOST_TRIALS));
    int planned =
        variations.starts().size() + (CANDIDATES + 2) * JUMP_TRIALS + 2 * RUNS * trialsARun;
    scorer = new TextureScorer(problem, engine, job, clues, planned);
  }

  public Answer run() {
    List<Scored> starts = new ArrayList<>(List.of(scorer.score(problem.base())));
    starts.addAll(scoreAll(variations.starts()));
    List<Scored> found = new ArrayList<>();
    for (Scored start : distinct(starts)) {
      found.add(jumped(start));
    }
    found.addAll(evolved(distinct(found), WIDE_SPREAD, 0));
    found.add(jumped(distinct(found).getFirst()));
    List<Scored> leaders = distinct(found);
    found.addAll(evolved(leaders.subList(0, 1), NARROW_SPREAD, RUNS));
    leaders = new ArrayList<>(distinct(found));
    leaders.set(0, pruned(leaders.getFirst()));
    leaders = distinct(leaders);
    return new Answer(
        Method.TEXTURE, job.map(leaders, this::candidate), statements(leaders.getFirst()));
  }

  private List<Scored> scoreAll(List<Settings> settings) {
    return job
        .map(settings.stream().map(problem::restrict).distinct().toList(), this::inTime)
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Scored> inTime(Settings settings) {
    return job.hasSpent(BUDGET_SHARE) ? Optional.empty() : Optional.of(scorer.score(settings));
  }

  private Scored jumped(Scored start) {
    Scored best = start;
    for (var jump : variations.jumps()) {
      for (Scored scored : scoreAll(jump.apply(best.settings()))) {
        best = scored.distance() < best.distance() ? scored : best;
      }
    }
    return best;
  }

  /** Runs side by side, shared out over the starts. */
  private List<Scored> evolved(List<Scored> starts, double step, int firstRun) {
    double pitchStep = step / (clues.pitchHeard() ? HEARD_PITCH_RATIO : GUESSED_PITCH_RATIO);
    return job.map(
        IntStream.range(0, RUNS).boxed().toList(),
        run ->
            new Evolution(scorer, job, List.copyOf(problem.free()), starts.get(run % starts.size()))
                .run(trialsARun, step, pitchStep, 31 * problem.request().seed() + firstRun + run));
  }

  /** Returns to its default each parameter that adds next to nothing. */
  private Scored pruned(Scored start) {
    Scored best = start;
    for (Parameter parameter : List.copyOf(problem.free()).reversed()) {
      double plain =
          parameter == Parameter.PITCH
              ? Math.rint(best.settings().get(parameter))
              : parameter.defaultValue();
      if (parameter.id() >= Parameter.PITCH.id()) {
        best =
            inTime(best.settings().with(parameter, plain))
                .filter(it -> it.distance() < PRUNING_RATIO * start.distance() + PRUNING_MARGIN)
                .orElse(best);
      }
    }
    return best;
  }

  /** The best few that are different answers. */
  private static List<Scored> distinct(List<Scored> scoredAll) {
    List<Scored> chosen = new ArrayList<>();
    for (Scored scored :
        scoredAll.stream().sorted(Comparator.comparingDouble(Scored::distance)).toList()) {
      if (chosen.size() < CANDIDATES && chosen.stream().allMatch(it -> areApart(it, scored))) {
        chosen.add(scored);
      }
    }
    return chosen;
  }

  /** A texture fixes no value closely, so some knob has to be a good way round. */
  private static boolean areApart(Scored a, Scored b) {
    return Tolerance.differences(a.settings(), b.settings()).stream()
        .anyMatch(
            it ->
                !it.isContinuous()
                    || Math.abs(
                            it.toNormal(a.settings().get(it)) - it.toNormal(b.settings().get(it)))
                        > (it.id() <= Parameter.PITCH.id() && it != Parameter.SHAPE
                            ? APART_IN_TIME
                            : APART));
  }

  private Candidate candidate(Scored scored) {
    return new Candidate(
        scored.settings(),
        Texture.match(scored.distance()),
        engine.render(scored.settings(), problem.input()));
  }

  private List<Statement> statements(Scored best) {
    List<Statement> statements = new ArrayList<>();
    statements.add(
        Statement.of(
            Kind.NOTE,
            "No steady grains of this input were found in the target, so its texture was matched:"
                + " the values are a likeness, not the original settings."));
    List<Parameter> loose = problem.free().stream().filter(it -> isLoose(best, it)).toList();
    if (!loose.isEmpty()) {
      statements.add(Statement.undetermined(loose));
    }
    if (Texture.match(best.distance()) < WITHIN_REACH) {
      statements.add(
          Statement.of(
              Kind.OUT_OF_REACH,
              "The target is out of reach from this input: the nearest result differs most in "
                  + scorer.worstAspect(best.settings()).words
                  + "."));
    }
    return statements;
  }

  /** Whether a parameter that is in use can go a fifth of its travel unnoticed. */
  private boolean isLoose(Scored best, Parameter parameter) {
    Settings settings = best.settings();
    if (!parameter.isContinuous()
        || !settings.hasEffect(parameter)
        || settings.get(parameter) == parameter.defaultValue()) {
      return false;
    }
    double normal = parameter.toNormal(settings.get(parameter));
    List<Settings> moved =
        List.of(normal - LOOSE_TRAVEL, normal + LOOSE_TRAVEL).stream()
            .filter(it -> it >= 0 && it <= 1)
            .map(it -> settings.with(parameter, parameter.fromNormal(it)))
            .toList();
    return scoreAll(moved).stream()
        .anyMatch(it -> it.distance() < LOOSE_RATIO * best.distance() + LOOSE_MARGIN);
  }
}
