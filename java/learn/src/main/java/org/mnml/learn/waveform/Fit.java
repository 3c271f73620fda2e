package org.mnml.learn.waveform;

import java.util.List;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;

/**
 * Settings, and how their sound lines up with the target.
 *
 * @param start the time of the input at which the engine starts; before 0 it hears silence
 * @param origin the time of the input at which the song starts
 * @param loose free parameters that the fit would allow to be clearly different
 */
record Fit(Settings settings, double start, double origin, double latency, List<Parameter> loose) {
  Fit with(Settings changed) {
    return new Fit(changed, start, origin, latency, loose);
  }

  Fit startingAt(double seconds) {
    return new Fit(settings, seconds, origin, latency, loose);
  }

  Fit later(double seconds) {
    return new Fit(settings, start, origin, latency + seconds, loose);
  }
}
