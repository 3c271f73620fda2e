package org.mnml.cli.learn;

import static org.mnml.engine.param.Parameter.*;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.param.ParameterException;
import org.mnml.learn.Learnable;

/** What {@code --learn} and {@code --set} together leave free, and the settings to start from. */
record FreeParameters(Set<Parameter> free, Settings base) {
  /**
   * @param keys what {@code --learn} names, if anything
   * @param assigned what {@code --set} names
   */
  static FreeParameters of(List<String> keys, List<Parameter> assigned, Settings base) {
    return keys.isEmpty() ? usual(assigned, base) : named(keys, assigned, base);
  }

  private static FreeParameters usual(List<Parameter> assigned, Settings base) {
    Set<Parameter> free = Learnable.withGate(Learnable.USUAL, base);
    assigned.forEach(free::remove);
    if (free.isEmpty()) {
      throw new ParameterException("--set fixes every parameter, so there is nothing to learn");
    }
    return new FreeParameters(free, base);
  }

  /** A named parameter is of no use in the wrong mode, so the mode follows unless it was set. */
  private static FreeParameters named(List<String> keys, List<Parameter> assigned, Settings given) {
    Set<Parameter> free = EnumSet.noneOf(Parameter.class);
    keys.forEach(key -> free.add(learnable(key)));
    Settings base = given;
    for (Parameter parameter : List.copyOf(free)) {
      Parameter mode = modeOf(parameter);
      if (given.hasEffect(parameter) || free.contains(mode)) {
        continue;
      }
      if (assigned.contains(mode)) {
        throw new ParameterException(
            "%s cannot be learned while %s is %s"
                .formatted(parameter.key(), mode.key(), mode.format(given.get(mode))));
      }
      if (mode == FILTER || (mode == TIMING && free.containsAll(Set.of(INTERVAL, DIVISION)))) {
        free.add(mode);
      } else {
        base = base.with(mode, given.isOn(mode) ? 0 : 1);
      }
    }
    return new FreeParameters(free, base);
  }

  private static Parameter modeOf(Parameter parameter) {
    return switch (parameter) {
      case INTERVAL, DIVISION, SWING -> TIMING;
      case SIZE, GATE -> SIZE_MODE;
      case SPEED, RETRIGGER -> STRETCH;
      case CUTOFF, RESONANCE -> FILTER;
      default -> SOURCE;
    };
  }

  private static Parameter learnable(String key) {
    return Parameter.byKey(key)
        .filter(Learnable.ALL::contains)
        .orElseThrow(
            () ->
                new ParameterException(
                    "--learn cannot take '%s'; it takes %s"
                        .formatted(
                            key,
                            Learnable.ALL.stream()
                                .map(Parameter::key)
                                .collect(Collectors.joining(", ")))));
  }
}
