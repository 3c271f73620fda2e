package org.mnml.bench.learn;

import static org.mnml.engine.param.Parameter.CUTOFF;
import static org.mnml.engine.param.Parameter.DELAY;
import static org.mnml.engine.param.Parameter.DIVISION;
import static org.mnml.engine.param.Parameter.FEEDBACK;
import static org.mnml.engine.param.Parameter.GATE;
import static org.mnml.engine.param.Parameter.INTERVAL;
import static org.mnml.engine.param.Parameter.MIX;
import static org.mnml.engine.param.Parameter.PATTERN;
import static org.mnml.engine.param.Parameter.PITCH;
import static org.mnml.engine.param.Parameter.SHAPE;
import static org.mnml.engine.param.Parameter.SIZE;
import static org.mnml.engine.param.Parameter.SWING;
import static org.mnml.engine.param.Parameter.TIMING;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Division;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.pattern.Pattern;
import org.mnml.engine.pattern.Step;
import org.mnml.learn.job.Problem;

/** What a musician does to a preset: two of the controls that it uses are plainly changed. */
final class Tweaks {
  private static final int COUNT = 2;
  private static final List<Parameter> CONTROLS =
      List.of(
          DIVISION, INTERVAL, SIZE, GATE, SHAPE, MIX, SWING, CUTOFF, PITCH, DELAY, FEEDBACK,
          PATTERN);

  /** These are changed only in a preset that has them on. */
  private static final List<Parameter> OPTIONAL = List.of(PITCH, DELAY, FEEDBACK, PATTERN);

  private Tweaks() {}

  static List<Parameter> chosen(Settings preset, RandomGenerator random) {
    List<Parameter> used = new ArrayList<>(CONTROLS);
    used.removeIf(it -> !preset.hasEffect(it) || (OPTIONAL.contains(it) && !preset.isOn(it)));
    used.removeIf(it -> (it == DIVISION || it == SWING) && !preset.isOn(TIMING));
    Collections.shuffle(used, random);
    return used.subList(0, COUNT);
  }

  static Settings changed(Settings settings, Parameter control, RandomGenerator random) {
    double value = settings.get(control);
    int sign = random.nextBoolean() ? 1 : -1;
    return switch (control) {
      case PATTERN -> withStepToggled(settings, random);
      case DIVISION -> settings.with(DIVISION, scaledDivision((int) value, Math.pow(2, sign)));
      case SWING -> settings.with(SWING, random.nextInt(55, 67));
      case PITCH -> settings.with(PITCH, value + sign * random.nextInt(1, 6));
      case SHAPE, MIX, FEEDBACK -> {
        int change = random.nextInt(10, 30);
        boolean fits = value + sign * change >= 0 && value + sign * change <= 100;
        yield settings.with(control, value + (fits ? sign : -sign) * change);
      }
      default -> {
        double ratio = random.nextDouble(1.1, control == CUTOFF ? 2 : 1.5);
        yield settings.with(control, Math.rint(value * Math.pow(ratio, sign)));
      }
    };
  }

  private static int scaledDivision(int division, double ratio) {
    double beats = ratio * Problem.stepBeats(division);
    return Division.ALL.stream().map(it -> it.beats(Problem.BAR_BEATS)).toList().indexOf(beats);
  }

  /** Any step but the first becomes a rest, or a plain step if it was one. */
  private static Settings withStepToggled(Settings settings, RandomGenerator random) {
    Pattern pattern = Problem.patternOf(settings);
    int place = random.nextInt(1, pattern.length());
    Step step = pattern.step(place).isRest() ? Step.PLAIN : Step.REST;
    Pattern toggled = pattern.withStep(place, step);
    boolean silent = toggled.steps().stream().allMatch(Step::isRest);
    return settings.withPattern(
        (int) settings.get(PATTERN) - 1, silent ? pattern.withStep(0, Step.PLAIN) : toggled);
  }
}
