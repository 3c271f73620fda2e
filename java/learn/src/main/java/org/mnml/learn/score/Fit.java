package org.mnml.learn.score;

import java.util.List;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.learn.job.Tolerance;

/**
 * Settings, and how their sound lines up with the target.
 *
 * @param start the time of the input at which the engine starts; before 0 it hears silence
 * @param origin the time of the input at which the song starts
 * @param explained the share of the target's grains that the analytic model explained
 * @param loose free parameters that the fit would allow to be clearly different
 */
public record Fit(
    Settings settings,
    double start,
    double origin,
    double latency,
    double explained,
    List<Parameter> loose) {
  private static final double NEAR_SECONDS = 0.01;

  /** A hair is this share of the change that would make a different answer. */
  private static final double HAIR = 0.05;

  /** Settings that no model led to. */
  public static Fit guess(Settings settings, double origin, double latency) {
    return new Fit(settings, 0, origin, latency, 0, List.of());
  }

  public Fit with(Settings changed) {
    return new Fit(changed, start, origin, latency, explained, loose);
  }

  Fit startingAt(double seconds) {
    return new Fit(settings, seconds, origin, latency, explained, loose);
  }

  Fit later(double seconds) {
    return new Fit(settings, start, origin, latency + seconds, explained, loose);
  }

  /** With round values wherever it is within a hair of them. */
  Fit tidied(List<Parameter> free) {
    Settings tidy = settings;
    for (Parameter parameter : free) {
      double value = settings.get(parameter);
      double whole = Math.rint(value);
      double hair = HAIR * Math.abs(Tolerance.away(parameter, value, 1) - value);
      tidy = Math.abs(value - whole) < hair ? tidy.with(parameter, whole) : tidy;
    }
    return with(tidy);
  }

  /** As a render from the input's start would be, if the fit is nearly so. */
  public Fit squared(double usualLatency) {
    boolean near =
        Math.abs(origin) < NEAR_SECONDS && Math.abs(latency - usualLatency) < NEAR_SECONDS;
    return near ? new Fit(settings, 0, 0, usualLatency, explained, loose) : this;
  }
}
