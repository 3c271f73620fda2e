#pragma once

#include <span>

#include "test/host/audio.h"

namespace mnml::host {

using Signal = std::span<const float>;

/// The left channel between two times.
[[nodiscard]] Signal during(const Audio& audio, double fromSeconds, double toSeconds);
[[nodiscard]] double peak(Signal signal);
[[nodiscard]] double rmsDb(Signal signal);
/// The largest difference in dB below full scale; +infinity if shapes differ or either has a NaN.
[[nodiscard]] double differenceDb(const Audio& a, const Audio& b);
/// The frames at which sound begins after at least `quietFrames` of digital silence.
[[nodiscard]] std::vector<std::int64_t> onsets(Signal signal, int quietFrames = 4);
/// The frequency of a tone, from the median time between upward zero crossings.
[[nodiscard]] double frequencyHz(Signal signal, double sampleRate);
/// The amplitude of one partial, in dB below full scale.
[[nodiscard]] double partialDb(Signal signal, double sampleRate, double hertz);

}  // namespace mnml::host
