#include "test/host/measure.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <limits>
#include <numbers>
#include <stdexcept>

namespace mnml::host {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();

double toDb(double amplitude) { return 20 * std::log10(amplitude); }

}  // namespace

Signal during(const Audio& audio, double fromSeconds, double toSeconds) {
  const std::int64_t from = std::llround(fromSeconds * audio.sampleRate);
  const std::int64_t to = std::llround(toSeconds * audio.sampleRate);
  if (from < 0 || to <= from || to > audio.frames()) {
    throw std::out_of_range("that time is not in the audio");
  }
  return {audio.left().data() + from, audio.left().data() + to};
}

double peak(Signal signal) {
  double highest = 0;
  for (const double sample : signal) {
    if (std::isnan(sample)) {
      return kInfinity;
    }
    highest = std::max(highest, std::abs(sample));
  }
  return highest;
}

double rmsDb(Signal signal) {
  double energy = 0;
  for (const double sample : signal) {
    energy += sample * sample;
  }
  return toDb(std::sqrt(energy / static_cast<double>(signal.size())));
}

double differenceDb(const Audio& a, const Audio& b) {
  if (a.channels.size() != b.channels.size() || a.frames() != b.frames()) {
    return kInfinity;
  }
  double largest = 0;
  for (std::size_t c = 0; c < a.channels.size(); ++c) {
    Samples difference(a.channels[c].size());
    std::transform(a.channels[c].begin(), a.channels[c].end(), b.channels[c].begin(),
                   difference.begin(), std::minus());
    largest = std::max(largest, peak(difference));
  }
  return toDb(largest);
}

std::vector<std::int64_t> onsets(Signal signal, int quietFrames) {
  std::vector<std::int64_t> found;
  std::int64_t frame = 0;
  int quiet = quietFrames;
  for (const float sample : signal) {
    if (sample != 0 && quiet >= quietFrames) {
      found.push_back(frame);
    }
    quiet = sample == 0 ? quiet + 1 : 0;
    ++frame;
  }
  return found;
}

double frequencyHz(Signal signal, double sampleRate) {
  std::vector<double> periods;
  double previous = -1;
  for (std::size_t i = 1; i < signal.size(); ++i) {
    const double before = signal[i - 1];
    const double after = signal[i];
    if (before < 0 && after >= 0) {
      const double crossing = static_cast<double>(i) - after / (after - before);
      if (previous >= 0) {
        periods.push_back(crossing - previous);
      }
      previous = crossing;
    }
  }
  if (periods.empty()) {
    return 0;
  }
  std::sort(periods.begin(), periods.end());
  return sampleRate / periods[periods.size() / 2];
}

double partialDb(Signal signal, double sampleRate, double hertz) {
  constexpr double kTurn = 2 * std::numbers::pi;
  const auto length = static_cast<double>(signal.size());
  std::complex<double> sum;
  double frame = 0;
  for (const double sample : signal) {
    const double hann = 1 - std::cos(kTurn * frame / length);
    sum += hann * sample * std::polar(1.0, kTurn * hertz * frame / sampleRate);
    frame += 1;
  }
  return toDb(2 * std::abs(sum) / length);
}

}  // namespace mnml::host
