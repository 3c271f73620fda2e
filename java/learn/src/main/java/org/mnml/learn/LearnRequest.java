package org.mnml.learn;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.sound.Audio;

/**
 * What to learn from, and within which limits.
 *
 * @param base the values that stay as they are, and the starting point of the others
 * @param free the parameters to decide, all in {@link Learnable#ALL}
 * @param tempoBpm the input's tempo, or 0 to have it estimated; a steady stream then comes out Free
 * @param starts settings that texture matching may start from, such as the factory presets
 * @param budget the search stops after this long and gives its best so far
 * @param seed the same request gives the same answer, on any number of threads, within the budget
 * @param inputBeats the place in the song at which the input starts, in quarter notes from a first
 *     bar's line, or NaN if the song is not playing
 * @param targetBeats the same for a target that played in the song, and 0 for a file
 */
public record LearnRequest(
    Audio input,
    Audio target,
    Settings base,
    Set<Parameter> free,
    double tempoBpm,
    List<Settings> starts,
    Duration budget,
    long seed,
    double inputBeats,
    double targetBeats) {
  public static final Duration USUAL_BUDGET = Duration.ofSeconds(30);

  public LearnRequest {
    free = Set.copyOf(free);
    starts = starts instanceof FactoryStarts ? starts : List.copyOf(starts);
    for (Parameter parameter : Parameter.ALL) {
      if (free.contains(parameter) && !Learnable.ALL.contains(parameter)) {
        throw new LearnException(parameter.key() + " cannot be learned");
      }
    }
    if (free.isEmpty()) {
      throw new LearnException("every parameter is locked, so there is nothing to learn");
    }
    if (!(tempoBpm >= 0) || Double.isInfinite(tempoBpm)) {
      throw new LearnException("the tempo must be a positive number");
    }
    if (Double.isInfinite(inputBeats) || !Double.isFinite(targetBeats)) {
      throw new LearnException("a place in the song must be a finite number");
    }
    if (!budget.isPositive()) {
      throw new LearnException("the time budget must be more than zero");
    }
  }

  /** A request whose sounds both start at the song's start. */
  public LearnRequest(
      Audio input,
      Audio target,
      Settings base,
      Set<Parameter> free,
      double tempoBpm,
      List<Settings> starts,
      Duration budget,
      long seed) {
    this(input, target, base, free, tempoBpm, starts, budget, seed, 0, 0);
  }

  /** The usual parameters, from the default settings, at an unknown tempo. */
  public static LearnRequest of(Audio input, Audio target) {
    return new LearnRequest(
        input, target, Settings.DEFAULT, Learnable.USUAL, 0, List.of(), USUAL_BUDGET, 0);
  }

  public LearnRequest withBase(Settings changed) {
    return new LearnRequest(
        input, target, changed, free, tempoBpm, starts, budget, seed, inputBeats, targetBeats);
  }

  public LearnRequest withFree(Set<Parameter> changed) {
    return new LearnRequest(
        input, target, base, changed, tempoBpm, starts, budget, seed, inputBeats, targetBeats);
  }

  public LearnRequest withTempo(double changedBpm) {
    return new LearnRequest(
        input, target, base, free, changedBpm, starts, budget, seed, inputBeats, targetBeats);
  }

  public LearnRequest withStarts(List<Settings> changed) {
    return new LearnRequest(
        input, target, base, free, tempoBpm, changed, budget, seed, inputBeats, targetBeats);
  }

  public LearnRequest withFactoryStarts() {
    return withStarts(new FactoryStarts());
  }

  public LearnRequest withBudget(Duration changed) {
    return new LearnRequest(
        input, target, base, free, tempoBpm, starts, changed, seed, inputBeats, targetBeats);
  }

  public LearnRequest withSeed(long changed) {
    return new LearnRequest(
        input, target, base, free, tempoBpm, starts, budget, changed, inputBeats, targetBeats);
  }

  public LearnRequest withSongPlaces(double changedInputBeats, double changedTargetBeats) {
    return new LearnRequest(
        input,
        target,
        base,
        free,
        tempoBpm,
        starts,
        budget,
        seed,
        changedInputBeats,
        changedTargetBeats);
  }
}
