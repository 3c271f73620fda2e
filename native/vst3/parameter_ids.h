#pragma once

#include <travesty/base.h>

#include <algorithm>
#include <cmath>

#include "generated/parameters.h"

namespace mnml::vst3 {

// VST3 sends MIDI controllers only as parameters, so these two hidden ones follow the real ones.
// Their ids are far enough out for the real list to grow.
inline constexpr v3_param_id kSustainId = 100000;
inline constexpr v3_param_id kBendId = 100001;
inline constexpr size_t kListedCount = kParameters.size() + 2;

/// The top of MIDI's pitch wheel, which hosts divide by.
inline constexpr double kWheelMax = 16383;

/// From the instance's value to VST3's, which runs from 0 to 1 for a stepped parameter too.
inline double toNormal(v3_param_id id, double value) {
  return id < kParameters.size() ? value / kParameters[id].max() : value;
}

/// Gives each step an equal share of the range, as VST3 lays down.
inline double fromNormal(v3_param_id id, double normal) {
  const int32_t steps = id < kParameters.size() ? kParameters[id].steps : 0;
  return steps > 0 ? std::clamp<double>(std::floor(normal * (steps + 1)), 0, steps) : normal;
}

}  // namespace mnml::vst3
