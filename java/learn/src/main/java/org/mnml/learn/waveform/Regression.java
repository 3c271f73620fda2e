package org.mnml.learn.waveform;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.mnml.learn.waveform.Sightings.Sighting;

/** A weighted least-squares line through sightings. The slope is 0 if they share one x. */
record Regression(double intercept, double slope) {
  static Regression of(
      List<Sighting> sightings, ToDoubleFunction<Sighting> x, ToDoubleFunction<Sighting> y) {
    double total = 1e-30;
    double meanX = 0;
    double meanY = 0;
    for (Sighting sighting : sightings) {
      total += sighting.weight();
      meanX += sighting.weight() * x.applyAsDouble(sighting);
      meanY += sighting.weight() * y.applyAsDouble(sighting);
    }
    meanX /= total;
    meanY /= total;
    double variance = 0;
    double covariance = 0;
    for (Sighting sighting : sightings) {
      double dx = x.applyAsDouble(sighting) - meanX;
      variance += sighting.weight() * dx * dx;
      covariance += sighting.weight() * dx * (y.applyAsDouble(sighting) - meanY);
    }
    double slope = variance > 1e-9 ? covariance / variance : 0;
    return new Regression(meanY - slope * meanX, slope);
  }
}
