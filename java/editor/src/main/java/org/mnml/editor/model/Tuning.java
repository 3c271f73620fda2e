package org.mnml.editor.model;

import org.mnml.engine.Settings;
import org.mnml.engine.modulation.ModSource;
import org.mnml.engine.param.Parameter;

/**
 * Tells when Align is needed. Grains that overlap at a steady rate can only make frequencies on a
 * comb spaced at that rate, so a shifted or stretched note lands on the nearest tooth.
 */
final class Tuning {
  /** Beyond this the comb's teeth are 4 Hz apart, and a note at 220 Hz is within 16 cents. */
  private static final double LONGEST_INTERVAL_MILLIS = 250;

  /** Jitter, in per cent, from which the comb is smeared into a cloud around the right note. */
  private static final double CLOUD_JITTER = 50;

  /** Spray does the same once it covers a period of a low note. */
  private static final double CLOUD_SPRAY_MILLIS = 20;

  /** Grains that are no longer than this many intervals only meet in their fades. */
  private static final double CROSSFADE_INTERVALS = 1.1;

  private Tuning() {}

  static boolean needsAlign(Settings settings, GrainTimes times) {
    return !settings.isOn(Parameter.ALIGN)
        && !settings.isOn(Parameter.TRIGGER)
        && times.sizeMillis() > CROSSFADE_INTERVALS * times.intervalMillis()
        && times.intervalMillis() <= LONGEST_INTERVAL_MILLIS
        && settings.get(Parameter.JITTER) < CLOUD_JITTER
        && settings.get(Parameter.SPRAY) < CLOUD_SPRAY_MILLIS
        && settings.get(Parameter.PITCH_SPREAD) == 0
        && slips(settings);
  }

  /** Whether grains read at another speed than the read point's, and so disagree in phase. */
  private static boolean slips(Settings settings) {
    boolean isStill = settings.isOn(Parameter.FREEZE) || settings.isOn(Parameter.SOURCE);
    double speed =
        settings.isOn(Parameter.STRETCH) ? settings.get(Parameter.SPEED) / 100 : isStill ? 0 : 1;
    boolean pitchMoves =
        settings.isOn(Parameter.MIDI)
            || settings.allRoutes().stream()
                .filter(route -> !isAtRest(route.source(), settings))
                .anyMatch(
                    route ->
                        route.target() == Parameter.PITCH
                            || (route.target() == Parameter.REWIND
                                && !settings.isOn(Parameter.SCRATCH)));
    double direction = settings.get(Parameter.REVERSE) == Parameter.REVERSE.max() ? -1 : 1;
    return pitchMoves || direction * Math.pow(2, settings.get(Parameter.PITCH) / 12) != speed;
  }

  private static boolean isAtRest(ModSource source, Settings settings) {
    Parameter macro = source.knob();
    return macro != null && settings.get(macro) == 0;
  }
}
