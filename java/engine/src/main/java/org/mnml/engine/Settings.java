package org.mnml.engine;

import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.mnml.engine.param.Choices;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.pattern.Pattern;
import org.mnml.engine.pattern.Patterns;

/** A plain value for every parameter, and the four patterns. Immutable. */
public final class Settings {
  public static final Settings DEFAULT = new Settings(defaults(), Patterns.PLAIN);

  private final double[] values;
  private final Patterns patterns;

  private Settings(double[] values, Patterns patterns) {
    this.values = values;
    this.patterns = patterns;
  }

  public double get(Parameter parameter) {
    return values[parameter.id()];
  }

  /** Whether a switch is On, or a choice is anything but its first. */
  public boolean isOn(Parameter parameter) {
    return get(parameter) != Choices.OFF;
  }

  /** These settings with one value changed, clamped to its range. */
  public Settings with(Parameter parameter, double plain) {
    double[] changed = values.clone();
    changed[parameter.id()] = parameter.clamp(plain);
    return new Settings(changed, patterns);
  }

  /** These settings with one value changed to what {@link Parameter#parse} reads. */
  public Settings with(Parameter parameter, String text) {
    return with(parameter, parameter.parse(text));
  }

  public Patterns patterns() {
    return patterns;
  }

  /** The pattern in slot 0 (A) to 3 (D). */
  public Pattern pattern(int slot) {
    return patterns.slot(slot);
  }

  public Settings withPattern(int slot, Pattern pattern) {
    return withPatterns(patterns.with(slot, pattern));
  }

  public Settings withPatterns(Patterns changed) {
    return new Settings(values, changed);
  }

  /** Whether moving this parameter would change the sound in the current modes. */
  public boolean hasEffect(Parameter parameter) {
    return switch (parameter) {
      case DIVISION, SWING -> isOn(Parameter.TIMING) || isOn(Parameter.PATTERN);
      case INTERVAL -> !isOn(Parameter.TIMING);
      case SIZE -> !isOn(Parameter.SIZE_MODE);
      case GATE -> isOn(Parameter.SIZE_MODE);
      case SPEED, RETRIGGER -> isOn(Parameter.STRETCH);
      case DELAY, FEEDBACK -> !isOn(Parameter.SOURCE);
      case POSITION -> isOn(Parameter.SOURCE);
      case CUTOFF, RESONANCE -> isOn(Parameter.FILTER);
      case LFO1_RATE -> !isOn(Parameter.LFO1_SYNC);
      case LFO2_RATE -> !isOn(Parameter.LFO2_SYNC);
      case LFO1_DEPTH -> isOn(Parameter.LFO1_TARGET);
      case LFO2_DEPTH -> isOn(Parameter.LFO2_TARGET);
      case ENV_DEPTH -> isOn(Parameter.ENV_TARGET);
      default -> true;
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings that
        && Arrays.equals(values, that.values)
        && patterns.equals(that.patterns);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(values) + patterns.hashCode();
  }

  /** Lists what differs from the defaults. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "Settings[", "]");
    for (Parameter parameter : Parameter.ALL) {
      if (get(parameter) != parameter.defaultValue()) {
        text.add(parameter.key() + "=" + parameter.format(get(parameter)));
      }
    }
    if (!patterns.equals(Patterns.PLAIN)) {
      text.add(patterns.toString());
    }
    return text.toString();
  }

  private static double[] defaults() {
    double[] values = new double[Parameter.ALL.size()];
    for (Parameter parameter : Parameter.ALL) {
      values[parameter.id()] = parameter.defaultValue();
    }
    return values;
  }
}
