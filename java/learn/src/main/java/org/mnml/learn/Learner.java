package org.mnml.learn;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import org.mnml.engine.Settings;
import org.mnml.engine.Warmup;
import org.mnml.engine.param.Parameter;
import org.mnml.learn.Statement.Kind;
import org.mnml.learn.job.Answer;
import org.mnml.learn.job.Job;
import org.mnml.learn.job.Problem;
import org.mnml.learn.job.Stage;

/**
 * Finds settings that turn an input into a target. It first looks for the input's own grains in the
 * target, and failing that for its pitch, the target's rhythm or the target's texture.
 */
public final class Learner {
  /** The most that is used of each recording. */
  public static final double EXCERPT_SECONDS = 10;

  /** How much of a file is worth reading, to find an excerpt past a silent start. */
  public static final double READ_SECONDS = 120;

  /** Threads of low priority may get a fraction of a core, so their budget stretches this far. */
  private static final int BACKGROUND_PATIENCE = 3;

  /** No search, however long, could do audibly better than this match. */
  private static final double NOTHING_LEFT = 0.999;

  /** A result with this match needs no excuse. */
  private static final double CLOSE = 0.9;

  private final int threads;
  private final int patience;
  private final ThreadFactory factory;
  private final Runnable betweenSteps;
  private final boolean warmsUp;

  private Learner(
      int threads, int patience, ThreadFactory factory, Runnable betweenSteps, boolean warmsUp) {
    this.warmsUp = warmsUp;
    this.patience = patience;
    this.betweenSteps = betweenSteps;
    this.threads = threads;
    this.factory = factory;
  }

  public static Learner onAllCores() {
    return onThreads(Runtime.getRuntime().availableProcessors());
  }

  public static Learner onThreads(int threads) {
    return new Learner(
        threads, 1, Thread.ofPlatform().name("mnml-learn-", 1).daemon().factory(), () -> {}, false);
  }

  /**
   * One that plans its trials from a request's budget, but may take this many times as long. With
   * enough patience, no answer depends on how busy the machine is.
   */
  public Learner withPatience(int times) {
    return new Learner(threads, times, factory, betweenSteps, warmsUp);
  }

  /** One for a fresh JVM, which starts the engine's {@link Warmup} if the search will repay it. */
  public Learner withWarmUp() {
    return new Learner(threads, patience, factory, betweenSteps, true);
  }

  /** At low priority, on at most half of the cores. */
  static Learner inBackground(Runnable betweenSteps) {
    int threads = Math.clamp(Runtime.getRuntime().availableProcessors() / 2, 1, 4);
    return new Learner(
        threads, BACKGROUND_PATIENCE, LowPriority.threads("mnml-learn-"), betweenSteps, false);
  }

  public LearnResult learn(LearnRequest request) {
    return learn(request, progress -> {});
  }

  /**
   * Searches until the target is explained, the trials are done or the budget is spent.
   *
   * @param listener called on any thread, one call at a time
   * @throws LearnException if the audio is silent or too short
   * @throws CancellationException soon after the calling thread is interrupted
   */
  public LearnResult learn(LearnRequest request, Consumer<Progress> listener) {
    return learn(request, listener, _ -> {});
  }

  /** The same, showing the excerpts as soon as they are cut. */
  LearnResult learn(LearnRequest request, Consumer<Progress> listener, Consumer<Problem> whenCut) {
    Duration limit = request.budget().multipliedBy(patience);
    ObjDoubleConsumer<Stage> onProgress =
        (stage, fraction) -> {
          if (warmsUp && stage.rendersMuch()) {
            Warmup.start();
          }
          listener.accept(new Progress(stage.text(), fraction));
        };
    try (Job job = new Job(limit, threads, factory, onProgress, betweenSteps)) {
      Excerpts excerpts = new Excerpts(request, job);
      Problem problem = excerpts.problem();
      whenCut.accept(problem);
      Stages.Outcome outcome = new Stages(problem, job).run();
      Answer answer = outcome.answer();
      List<Statement> statements = new ArrayList<>(answer.statements());
      statements.addAll(excerpts.notes());
      addCaveats(problem, statements);
      addOutOfTime(job, answer, statements);
      addStopped(problem, answer, statements);
      Settings best = answer.candidates().getFirst().settings();
      addBorrowed(problem, best, statements);
      addTempo(problem, best, statements);
      job.progress(Stage.DONE);
      return new LearnResult(
          answer.method(),
          answer.candidates(),
          statements,
          job.trials(),
          problem.input(),
          problem.target(),
          Duration.ofNanos((long) (1e9 * job.seconds())),
          outcome.rhythms());
    }
  }

  /** Names what a recognised preset brought with it beyond the free parameters. */
  private static void addBorrowed(Problem problem, Settings best, List<Statement> statements) {
    List<Parameter> borrowed =
        Parameter.ALL.stream()
            .filter(it -> !problem.isFree(it) && best.get(it) != problem.base().get(it))
            .toList();
    List<String> names =
        new ArrayList<>(
            borrowed.stream().map(it -> it.displayName() + " " + it.format(best.get(it))).toList());
    if (!best.modulation().equals(problem.base().modulation())) {
      names.add("its modulation");
    }
    if (!names.isEmpty()) {
      String text = "A known preset fits the target, so the result also has ";
      statements.add(new Statement(Kind.NOTE, borrowed, text + Statement.listed(names) + "."));
    }
  }

  private static void addTempo(Problem problem, Settings best, List<Statement> statements) {
    boolean changed = best.get(Parameter.TEMPO) != problem.base().get(Parameter.TEMPO);
    if (problem.isFree(Parameter.TEMPO) && (changed || best.isOn(Parameter.TIMING))) {
      String tempo = new Tempo(best.get(Parameter.TEMPO), 0).text();
      statements.add(
          new Statement(
              Kind.NOTE,
              List.of(Parameter.TEMPO),
              "No tempo was given, so the song was taken to be at " + tempo + "."));
    }
  }

  private static void addCaveats(Problem problem, List<Statement> statements) {
    for (Parameter parameter : Parameter.ALL) {
      if (Problem.setAside().contains(parameter) && problem.base().isOn(parameter)) {
        String text =
            parameter.displayName()
                + " stays as set, but the result is for "
                + parameter.format(0)
                + ".";
        statements.add(new Statement(Kind.NOTE, List.of(parameter), text));
      }
    }
  }

  private static void addStopped(Problem problem, Answer answer, List<Statement> statements) {
    if (Double.isNaN(problem.request().inputBeats())
        && problem.hasTempo()
        && answer.candidates().getFirst().match() < CLOSE) {
      String text =
          "The song was not playing, so its bar lines were not known. Learn again while it plays.";
      statements.add(Statement.of(Kind.NOTE, text));
    }
  }

  private static void addOutOfTime(Job job, Answer answer, List<Statement> statements) {
    if (job.wasCutShort() && answer.candidates().getFirst().match() < NOTHING_LEFT) {
      statements.add(
          Statement.of(Kind.OUT_OF_TIME, "Time ran out; a longer search may do better."));
    }
  }
}
