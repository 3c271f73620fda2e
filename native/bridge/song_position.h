#pragma once

#include <cmath>
#include <limits>

namespace mnml {

/// The song's true position in a host that rounds it to a tick but tells the exact time too. The
/// time gives the position for as long as the song has had one tempo; otherwise `beats` stands.
/// @AudioThread
inline double unroundedBeats(double beats, double seconds, double tempoBpm) {
  // Qtractor's tick is the longer, and it counts ticks in floats.
  constexpr double kHalfTickBeats = 0.5 / 960;
  constexpr double kFloatError = 2 * std::numeric_limits<float>::epsilon();
  const double exact = seconds * tempoBpm / 60;
  // A song that starts or loops on a sixteenth means that one, whichever frame it was rounded to.
  const bool isOnGrid = 4 * beats == std::floor(4 * beats);
  const bool agrees = std::abs(exact - beats) <= kHalfTickBeats + kFloatError * std::abs(beats);
  return agrees && !isOnGrid ? exact : beats;
}

}  // namespace mnml
