package org.mnml.learn.job;

import static org.mnml.engine.param.Parameter.ALIGN;
import static org.mnml.engine.param.Parameter.BYPASS;
import static org.mnml.engine.param.Parameter.DELAY;
import static org.mnml.engine.param.Parameter.DIVISION;
import static org.mnml.engine.param.Parameter.FEEDBACK;
import static org.mnml.engine.param.Parameter.FREEZE;
import static org.mnml.engine.param.Parameter.GATE;
import static org.mnml.engine.param.Parameter.GLIDE;
import static org.mnml.engine.param.Parameter.INTERVAL;
import static org.mnml.engine.param.Parameter.MIDI;
import static org.mnml.engine.param.Parameter.PAD;
import static org.mnml.engine.param.Parameter.PATTERN;
import static org.mnml.engine.param.Parameter.RETRIGGER;
import static org.mnml.engine.param.Parameter.REVERSE;
import static org.mnml.engine.param.Parameter.SIZE;
import static org.mnml.engine.param.Parameter.SIZE_MODE;
import static org.mnml.engine.param.Parameter.SOURCE;
import static org.mnml.engine.param.Parameter.SWING;
import static org.mnml.engine.param.Parameter.TEMPO;
import static org.mnml.engine.param.Parameter.TILT;
import static org.mnml.engine.param.Parameter.TIMING;
import static org.mnml.engine.param.Parameter.TRIGGER;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Division;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.pattern.Pattern;
import org.mnml.engine.pattern.Patterns;
import org.mnml.engine.pattern.Step;
import org.mnml.learn.LearnRequest;
import org.mnml.learn.signal.Signals;
import org.mnml.sound.Audio;

/**
 * A request with its audio cut to length and at one rate. Bars are taken to be in 4/4.
 *
 * @param free the parameters that one stage may decide, which can be fewer than the request's
 * @param songSeconds the time in the song at which the input's excerpt starts
 * @param targetSeconds how long after the start of its first bar the target's excerpt starts
 */
public record Problem(
    LearnRequest request,
    Audio input,
    Audio target,
    Settings base,
    Set<Parameter> free,
    double songSeconds,
    double targetSeconds) {
  /** The share of a sample rate below which converters pass sound. */
  public static final double PASSBAND = 0.45;

  public static final double BAR_BEATS = 4;

  /** Patterns are looked for on steps of this many beats, from 1/32 to 1/2. */
  private static final double FINEST_STEP = 0.125;

  private static final double COARSEST_STEP = 2;

  /** Only the searches for a pattern and for a pitch shifter can decide these. */
  private static final Set<Parameter> BEYOND_STREAMS =
      Set.of(PATTERN, SIZE_MODE, GLIDE, ALIGN, TEMPO);

  /** These would slow the search for a stream, so it has them only when no pattern is sought. */
  private static final Set<Parameter> LEFT_TO_PATTERNS = Set.of(SWING, TILT, RETRIGGER, REVERSE);

  public Problem {
    free =
        Collections.unmodifiableSet(
            free.stream().collect(Collectors.toCollection(() -> EnumSet.noneOf(Parameter.class))));
  }

  /** The request's problem, from excerpts that start these many seconds into its sounds. */
  public static Problem of(
      LearnRequest request, Audio input, Audio target, double inputCut, double targetCut) {
    Set<Parameter> free = new HashSet<>(request.free());
    if (!free.containsAll(Set.of(SIZE, GATE))) {
      free.remove(SIZE_MODE);
    }
    if (request.tempoBpm() == 0 && free.contains(PATTERN)) {
      free.add(TEMPO);
    }
    double beat = 60 / (request.tempoBpm() > 0 ? request.tempoBpm() : request.base().get(TEMPO));
    double inputStart = Double.isNaN(request.inputBeats()) ? 0 : beat * request.inputBeats();
    return new Problem(
        request,
        input,
        target,
        request.base(),
        free,
        inputStart + inputCut,
        beat * request.targetBeats() + targetCut);
  }

  /**
   * The problem for the stages that know nothing of patterns. What they cannot decide is off.
   *
   * @param echoes whether Delay and Feedback are worth their time
   */
  public Problem forStreams(boolean echoes) {
    Set<Parameter> dropped = new HashSet<>(BEYOND_STREAMS);
    if (isFree(PATTERN) || isFree(SIZE_MODE)) {
      dropped.addAll(LEFT_TO_PATTERNS);
      dropped.addAll(echoes ? Set.of() : Set.of(DELAY, FEEDBACK));
      dropped.add(base.isOn(SIZE_MODE) ? SIZE : GATE);
    }
    dropped.retainAll(free);
    Settings plain = base;
    for (Parameter parameter : dropped) {
      boolean stays = Set.of(SIZE_MODE, SIZE, GATE, TEMPO).contains(parameter);
      plain = stays ? plain : plain.with(parameter, parameter.defaultValue());
    }
    Set<Parameter> kept = new HashSet<>(free);
    kept.removeAll(dropped);
    return new Problem(request, input, target, plain, kept, songSeconds, targetSeconds);
  }

  /** The same problem with one parameter fewer to decide. */
  public Problem locking(Parameter parameter) {
    Set<Parameter> kept = new HashSet<>(free);
    kept.remove(parameter);
    return new Problem(request, input, target, base, kept, songSeconds, targetSeconds);
  }

  /** The input's first seconds, and as much of a target that has this latency. */
  public Problem opening(double seconds, double latency) {
    return new Problem(
        request,
        Signals.head(input, seconds),
        Signals.head(target, seconds + Math.max(0, latency)),
        base,
        free,
        songSeconds,
        targetSeconds);
  }

  /** Whether anything is free that only the search on the grid can find. */
  public boolean seeksPattern() {
    return allows(TIMING, true) && Stream.of(PATTERN, SIZE_MODE, GLIDE).anyMatch(this::isFree);
  }

  public boolean isFree(Parameter parameter) {
    return free.contains(parameter);
  }

  /** Whether a switch may be in this position. */
  public boolean allows(Parameter parameter, boolean on) {
    return isFree(parameter) || base.isOn(parameter) == on;
  }

  /** The highest frequency that the target can hold. */
  public double bandHertz() {
    return PASSBAND * Math.min(request.target().sampleRate(), target.sampleRate());
  }

  public boolean hasTempo() {
    return request.tempoBpm() > 0;
  }

  public double tempoBpm() {
    return tempoBpm(base);
  }

  /** The song's tempo, or else the Tempo of these settings, as in a host that sends none. */
  public double tempoBpm(Settings settings) {
    return hasTempo() ? request.tempoBpm() : settings.get(TEMPO);
  }

  /** The values of Division that a synced stream may have; none if it must be Free. */
  public List<Integer> divisions() {
    boolean syncs = isFree(TIMING) ? hasTempo() : base.isOn(TIMING);
    return syncs ? divisions(_ -> true) : List.of();
  }

  /** The values of Division on which a pattern is looked for. */
  public List<Integer> patternDivisions() {
    return divisions(it -> it.noteBeats() >= FINEST_STEP && it.noteBeats() <= COARSEST_STEP);
  }

  private List<Integer> divisions(Predicate<Division> wanted) {
    return isFree(DIVISION)
        ? IntStream.range(0, Division.ALL.size())
            .filter(i -> wanted.test(Division.ALL.get(i)))
            .boxed()
            .toList()
        : List.of((int) base.get(DIVISION));
  }

  public double seconds(Division division, Settings settings) {
    return division.beats(BAR_BEATS) * 60 / tempoBpm(settings);
  }

  public double barSeconds(Settings settings) {
    return BAR_BEATS * 60 / tempoBpm(settings);
  }

  public double stepSeconds(int division) {
    return seconds(Division.ALL.get(division), base);
  }

  public static double stepsInBar(int division) {
    return BAR_BEATS / stepBeats(division);
  }

  public static double stepBeats(int division) {
    return Division.ALL.get(division).beats(BAR_BEATS);
  }

  public static double stepBeats(Settings settings) {
    return stepBeats((int) settings.get(DIVISION));
  }

  /** The time between onsets, whichever clock is in use. */
  public double intervalSeconds(Settings settings) {
    return settings.isOn(TIMING)
        ? seconds(Division.ALL.get((int) settings.get(DIVISION)), settings)
        : settings.get(INTERVAL) / 1000;
  }

  /** The length of a grain, whichever Size Mode is in use. */
  public double sizeSeconds(Settings settings) {
    return settings.isOn(SIZE_MODE)
        ? settings.get(GATE) / 100 * intervalSeconds(settings)
        : settings.get(SIZE) / 1000;
  }

  /** The parameter that sets a grain's length in the base's Size Mode. */
  public Parameter sizeParameter() {
    return base.isOn(SIZE_MODE) ? GATE : SIZE;
  }

  public Settings withSize(Settings settings, double seconds) {
    return sizeParameter() == GATE
        ? settings.with(GATE, 100 * seconds / intervalSeconds(settings))
        : settings.with(SIZE, 1000 * seconds);
  }

  /** Grains that last a share of their step: by Gate if Size Mode is free, and else in its mode. */
  public Settings withGate(Settings settings, double share) {
    return isFree(SIZE_MODE)
        ? settings.with(SIZE_MODE, 1).with(GATE, 100 * share)
        : withSize(settings, share * intervalSeconds(settings));
  }

  /** The pattern that some settings play, which is one plain step if Pattern is Off. */
  public static Pattern patternOf(Settings settings) {
    return settings.isOn(PATTERN)
        ? settings.pattern((int) settings.get(PATTERN) - 1)
        : new Pattern(List.of(Step.PLAIN));
  }

  /** Settings that play a pattern, if Pattern is free. The base's other slots stay as they are. */
  public Settings withPattern(Settings settings, Pattern pattern) {
    int slot = slotFor(base);
    return isFree(PATTERN)
        ? settings.withPatterns(base.patterns().with(slot, pattern)).with(PATTERN, slot + 1)
        : settings;
  }

  /**
   * The slot that a learned pattern takes: the first empty one, or else the one in use, or else D.
   */
  public static int slotFor(Settings settings) {
    int last = settings.isOn(PATTERN) ? (int) settings.get(PATTERN) - 1 : Patterns.SLOTS - 1;
    return IntStream.range(0, Patterns.SLOTS)
        .filter(slot -> settings.pattern(slot).equals(Pattern.PLAIN))
        .findFirst()
        .orElse(last);
  }

  /** The base with the free values of other settings, as far as they change the sound. */
  public Settings restrict(Settings settings) {
    Settings all = base;
    for (Parameter parameter : free) {
      all = all.with(parameter, settings.get(parameter));
    }
    Settings audible = settings.isOn(PATTERN) ? withPattern(all, patternOf(settings)) : all;
    for (Parameter parameter : free) {
      if (parameter == TEMPO ? !all.isOn(TIMING) : !all.hasEffect(parameter)) {
        audible = audible.with(parameter, base.get(parameter));
      }
    }
    return audible;
  }

  /** The same problem from other settings, whose locked values then hold. */
  public Problem from(Settings other) {
    return new Problem(request, input, target, other, free, songSeconds, targetSeconds);
  }

  /** The base with every free parameter at its default. */
  public Settings neutral() {
    return restrict(Settings.DEFAULT);
  }

  /**
   * Parameters that are set aside while learning, since they would keep the input from the grains.
   */
  public static Set<Parameter> setAside() {
    return Set.of(FREEZE, SOURCE, MIDI, BYPASS, PAD, TRIGGER);
  }
}
