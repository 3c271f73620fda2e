package org.mnml.learn;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.pattern.Pattern;
import org.mnml.learn.LiveStatus.Heard;
import org.mnml.learn.LiveStatus.Outcome;
import org.mnml.learn.LiveStatus.State;
import org.mnml.learn.job.Problem;
import org.mnml.sound.Audio;
import org.mnml.sound.AudioFiles;
import org.mnml.sound.SoundException;

/**
 * Learning beside a running instance, on low-priority threads that exist only while there is work.
 * Any thread but the audio thread may call it, and no method waits for a search.
 */
public final class LiveLearning implements AutoCloseable {
  /** How much of the input and the sidechain is asked for, and so how much a track should keep. */
  public static final double LISTEN_SECONDS = 6;

  private static final Duration BUDGET = Duration.ofSeconds(20);
  private static final long LOOK_MILLIS = 1000;
  private static final long IDLE_SECONDS = 5;

  private final LiveTrack track;
  private final long lookMillis;
  private final Duration budget;
  private final ScheduledThreadPoolExecutor worker =
      new ScheduledThreadPoolExecutor(1, LowPriority.threads("mnml-learn-live-"));

  /** Used on the worker alone. */
  private final SoundChange change = new SoundChange();

  private volatile LiveOptions options = LiveOptions.DEFAULT;
  private volatile LiveStatus status = new LiveStatus(State.IDLE, "", 0, Optional.empty());
  private volatile Optional<Heard> heard = Optional.empty();

  /** The pattern that Follow last applied. */
  private volatile @Nullable Pattern followed;

  private @Nullable Future<?> running;
  private @Nullable Future<?> following;

  /** Counts starts and cancels; a search reports only while it is the latest. */
  private long turn;

  public LiveLearning(LiveTrack track) {
    this(track, LOOK_MILLIS, BUDGET);
  }

  LiveLearning(LiveTrack track, long lookMillis, Duration budget) {
    this.budget = budget;
    this.track = track;
    this.lookMillis = lookMillis;
    worker.setKeepAliveTime(IDLE_SECONDS, TimeUnit.SECONDS);
    worker.allowCoreThreadTimeOut(true);
    worker.setRemoveOnCancelPolicy(true);
  }

  public LiveStatus status() {
    return status;
  }

  /** The two sounds that the running search has taken, once it has them. */
  public Optional<Heard> heard() {
    return status.state() == State.RUNNING ? heard : Optional.empty();
  }

  public LiveOptions options() {
    return options;
  }

  public synchronized void setOptions(LiveOptions changed) {
    options = changed;
    boolean follows = changed.follow() && changed.targetFile().isEmpty() && !worker.isShutdown();
    if (follows && following == null) {
      following =
          worker.scheduleWithFixedDelay(this::look, lookMillis, lookMillis, TimeUnit.MILLISECONDS);
    } else if (!follows && following != null) {
      following.cancel(false);
      following = null;
    }
  }

  /** Starts a search, in place of any that is running. Its best result goes to the track. */
  public synchronized void start() {
    if (!worker.isShutdown()) {
      long mine = nextTurn();
      heard = Optional.empty();
      status = new LiveStatus(State.RUNNING, "Listening", 0, status.outcome());
      running = worker.submit(() -> learn(mine));
    }
  }

  /** Ends the running search, whose result is then never applied. */
  public synchronized void cancel() {
    nextTurn();
    if (status.state() == State.RUNNING) {
      status = new LiveStatus(State.IDLE, "Cancelled", 0, status.outcome());
    }
  }

  /** The track's current settings with a candidate's unlocked parameters and pattern, to try it. */
  public Settings merged(Candidate candidate) {
    return merged(candidate, unlocked());
  }

  @Override
  public synchronized void close() {
    cancel();
    worker.shutdownNow();
  }

  private long nextTurn() {
    if (running != null) {
      running.cancel(true);
      running = null;
    }
    return ++turn;
  }

  private void look() {
    if (status.state() != State.RUNNING
        && track.sidechain(LISTEN_SECONDS).filter(change::isDue).isPresent()) {
      startIfFollowing();
    }
  }

  private synchronized void startIfFollowing() {
    if (following != null && status.state() != State.RUNNING) {
      start();
    }
  }

  private void learn(long mine) {
    try {
      List<String> warnings = new ArrayList<>();
      LearnRequest request = request(warnings::add);
      AtomicReference<Heard> sounds = new AtomicReference<>();
      LearnResult result =
          Learner.inBackground(track::betweenSteps)
              .learn(
                  request,
                  it -> report(mine, State.RUNNING, it.stage(), it.fraction()),
                  problem -> show(mine, sounds.updateAndGet(_ -> Heard.of(problem))));
      Heard pictures = Objects.requireNonNull(sounds.get());
      finish(mine, Outcome.of(result.afterWarnings(warnings), pictures), request.free());
    } catch (CancellationException e) {
      report(mine, State.IDLE, "Cancelled", 0);
    } catch (LearnException | SoundException e) {
      // The track may only be pausing, so Follow should come back to this sound.
      change.forget();
      report(mine, State.FAILED, String.valueOf(e.getMessage()), 0);
    } catch (OutOfMemoryError e) {
      report(mine, State.FAILED, "There is not enough memory to learn", 0);
    } catch (RuntimeException | LinkageError e) {
      System.getLogger(LiveLearning.class.getName())
          .log(System.Logger.Level.ERROR, "Learning failed", e);
      report(mine, State.FAILED, "Learning failed: " + e, 0);
    }
  }

  private LearnRequest request(Consumer<String> warnings) {
    Optional<Path> file = options.targetFile();
    Capture capture = Capture.of(track, file.isEmpty());
    Audio input = capture.input();
    Audio target;
    if (file.isPresent()) {
      target = AudioFiles.read(file.get(), Learner.READ_SECONDS, warnings);
    } else {
      target =
          capture
              .sidechain()
              .orElseThrow(() -> new LearnException("Nothing is connected to the sidechain input"));
      // Also when the search is cancelled, or Follow would at once undo the cancel.
      change.learnedFrom(target);
    }
    if (track.settings().isOn(Parameter.FEEDBACK)) {
      warnings.accept("Feedback was on, so its repeats were heard as part of the input");
    }
    double tempo = tempo();
    double inputBeats = capture.startBeats(input, tempo);
    LearnRequest request = LearnRequest.of(input, target).withFactoryStarts();
    // A track changes only in what can be locked, or Follow would pile up presets' effects.
    return request
        .withStarts(request.starts().stream().map(Learnable::usualPart).toList())
        .withBase(track.settings())
        .withFree(unlocked())
        .withTempo(tempo)
        .withSongPlaces(
            inputBeats,
            file.isEmpty() && !Double.isNaN(inputBeats) ? capture.startBeats(target, tempo) : 0)
        .withBudget(budget);
  }

  private void finish(long mine, Outcome outcome, Set<Parameter> free) {
    // Whatever was locked at the start, or has been since, stays.
    Set<Parameter> learned = unlocked();
    learned.retainAll(free);
    Candidate best = outcome.result().best();
    Settings settings = merged(best, learned);

    String summary =
        String.format(
            Locale.ROOT, "%s %.0f %%", outcome.result().method().matchName(), 100 * best.match());
    // Outside the lock, since the track may hold its own while it calls this class.
    if (publish(mine, new LiveStatus(State.RUNNING, "Applying", 1, status.outcome()))) {
      track.apply(settings);
      followed = options.follow() ? Problem.patternOf(best.settings()) : null;
      publish(mine, new LiveStatus(State.DONE, summary, 1, Optional.of(outcome)));
    }
  }

  /** Returns false if that search has been cancelled or replaced. */
  private synchronized boolean publish(long mine, LiveStatus next) {
    if (mine == turn) {
      status = next;
    }
    return mine == turn;
  }

  private synchronized void show(long mine, Heard sounds) {
    if (mine == turn) {
      heard = Optional.of(sounds);
    }
  }

  private void report(long mine, State state, String message, double progress) {
    publish(mine, new LiveStatus(state, message, progress, status.outcome()));
  }

  private Set<Parameter> unlocked() {
    return Learnable.unlocked(options.locks());
  }

  private double tempo() {
    double tempo = track.tempoBpm();
    return Double.isFinite(tempo) && tempo > 0 ? tempo : 0;
  }

  private Settings merged(Candidate candidate, Set<Parameter> learned) {
    Settings merged = track.settings();
    for (Parameter parameter : learned) {
      merged = merged.with(parameter, candidate.settings().get(parameter));
    }
    if (!learned.contains(Parameter.PATTERN)) {
      return merged;
    }
    Settings found = candidate.settings();
    Settings timed =
        tempo() == 0 ? merged.with(Parameter.TEMPO, found.get(Parameter.TEMPO)) : merged;
    if (!found.isOn(Parameter.PATTERN)) {
      return timed;
    }
    int slot = slotFor(Problem.patternOf(found));
    return timed.withPattern(slot, Problem.patternOf(found)).with(Parameter.PATTERN, slot + 1);
  }

  /** Follow replaces its own last pattern, or it would soon fill every slot. */
  private int slotFor(Pattern pattern) {
    Settings settings = track.settings();
    List<Pattern> slots = settings.patterns().slots();
    Pattern replaced = options.follow() ? followed : null;
    return slots.contains(pattern)
        ? slots.indexOf(pattern)
        : replaced != null && slots.contains(replaced)
            ? slots.indexOf(replaced)
            : Problem.slotFor(settings);
  }
}
