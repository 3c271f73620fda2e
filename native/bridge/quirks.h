#pragma once

#include <array>
#include <string_view>
#include <utility>

namespace mnml {

/// Where a host needs other treatment than its format lays down.
struct Quirks {
  /// Qtractor keeps only the last value of a gesture, and so would record a sweep as one step.
  bool dropsValuesInGestures = false;
  /// Ardour 7 loads a preset under a lock that restartComponent takes too. It reads the new values
  /// by itself afterwards, and so do the hosts that are built on it.
  bool hangsOnRescan = false;
  /// Both round the song's position to a tick, which moves it by up to 12 frames at 120 BPM.
  bool roundsToTicks = false;
  /// Qtractor leaves the transport blank in the first block after a song is opened.
  bool startsBlank = false;

  /// By how the host's name begins.
  static Quirks of(std::string_view hostName) {
    constexpr Quirks kArdour{.hangsOnRescan = true, .roundsToTicks = true};
    constexpr std::array<std::pair<std::string_view, Quirks>, 4> kHosts{{
        {"qtractor", {.dropsValuesInGestures = true, .roundsToTicks = true, .startsBlank = true}},
        {"Ardour", kArdour},
        {"Mixbus", kArdour},
        {"LiveTrax", kArdour},
    }};
    for (const auto& [name, quirks] : kHosts) {
      if (hostName.starts_with(name)) {
        return quirks;
      }
    }
    return {};
  }
};

}  // namespace mnml
