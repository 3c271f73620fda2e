package org.mnml.learn;

import static org.mnml.engine.param.Parameter.ALIGN;
import static org.mnml.engine.param.Parameter.CHANCE;
import static org.mnml.engine.param.Parameter.CUTOFF;
import static org.mnml.engine.param.Parameter.DELAY;
import static org.mnml.engine.param.Parameter.DIVISION;
import static org.mnml.engine.param.Parameter.FEEDBACK;
import static org.mnml.engine.param.Parameter.FILTER;
import static org.mnml.engine.param.Parameter.GATE;
import static org.mnml.engine.param.Parameter.GLIDE;
import static org.mnml.engine.param.Parameter.INTERVAL;
import static org.mnml.engine.param.Parameter.JITTER;
import static org.mnml.engine.param.Parameter.LEVEL_SPREAD;
import static org.mnml.engine.param.Parameter.MIX;
import static org.mnml.engine.param.Parameter.PAN_SPREAD;
import static org.mnml.engine.param.Parameter.PATTERN;
import static org.mnml.engine.param.Parameter.PITCH;
import static org.mnml.engine.param.Parameter.PITCH_SPREAD;
import static org.mnml.engine.param.Parameter.RESONANCE;
import static org.mnml.engine.param.Parameter.RETRIGGER;
import static org.mnml.engine.param.Parameter.REVERSE;
import static org.mnml.engine.param.Parameter.SCALE;
import static org.mnml.engine.param.Parameter.SHAPE;
import static org.mnml.engine.param.Parameter.SIZE;
import static org.mnml.engine.param.Parameter.SIZE_MODE;
import static org.mnml.engine.param.Parameter.SIZE_SPREAD;
import static org.mnml.engine.param.Parameter.SPEED;
import static org.mnml.engine.param.Parameter.SPRAY;
import static org.mnml.engine.param.Parameter.STRETCH;
import static org.mnml.engine.param.Parameter.SWING;
import static org.mnml.engine.param.Parameter.TILT;
import static org.mnml.engine.param.Parameter.TIMING;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;

/** Which parameters the learner can decide. The sets iterate in the parameter table's order. */
public final class Learnable {
  /** What the editor offers to lock, in the order in which it shows them. */
  public static final List<Parameter> LOCKS =
      List.of(
          TIMING,
          DIVISION,
          INTERVAL,
          SIZE,
          SHAPE,
          PITCH,
          MIX,
          STRETCH,
          SPEED,
          JITTER,
          SPRAY,
          PITCH_SPREAD,
          SIZE_SPREAD,
          LEVEL_SPREAD,
          PAN_SPREAD,
          FILTER,
          CUTOFF,
          RESONANCE,
          PATTERN,
          DELAY);

  /** The other usual parameters, each under the lock that a musician would expect to hold it. */
  private static final Map<Parameter, Set<Parameter>> HELD_WITH =
      Map.of(
          SIZE, Set.of(SIZE_MODE, GATE),
          SHAPE, Set.of(TILT),
          PITCH, Set.of(GLIDE, ALIGN),
          STRETCH, Set.of(RETRIGGER),
          PATTERN, Set.of(SWING, REVERSE),
          DELAY, Set.of(FEEDBACK));

  /** What is free unless the user says otherwise. Pattern brings the steps of one slot with it. */
  public static final Set<Parameter> USUAL =
      setOf(Stream.concat(LOCKS.stream(), HELD_WITH.values().stream().flatMap(Set::stream)));

  /** What may be named. The rest route, modulate, colour, are played by hand or set a level. */
  public static final Set<Parameter> ALL =
      setOf(Stream.concat(USUAL.stream(), Stream.of(CHANCE, SCALE)));

  private Learnable() {}

  /** The usual parameters that some locks leave free. */
  public static Set<Parameter> unlocked(Set<Parameter> locks) {
    Set<Parameter> free = EnumSet.copyOf(USUAL);
    for (Parameter lock : locks) {
      free.remove(lock);
      free.removeAll(HELD_WITH.getOrDefault(lock, Set.of()));
    }
    return free;
  }

  /** Where a grain's length comes from Gate, freeing Size frees Gate. */
  public static Set<Parameter> withGate(Set<Parameter> free, Settings base) {
    Set<Parameter> all = EnumSet.noneOf(Parameter.class);
    all.addAll(free);
    if (free.contains(SIZE) && base.isOn(SIZE_MODE)) {
      all.add(GATE);
    }
    return all;
  }

  /** The default settings with the usual parameters and the patterns of others. */
  static Settings usualPart(Settings settings) {
    Settings part = Settings.DEFAULT.withPatterns(settings.patterns());
    for (Parameter parameter : USUAL) {
      part = part.with(parameter, settings.get(parameter));
    }
    return part;
  }

  private static Set<Parameter> setOf(Stream<Parameter> parameters) {
    return Collections.unmodifiableSet(EnumSet.copyOf(parameters.toList()));
  }
}
