#pragma once

#include <optional>
#include <string>
#include <vector>

namespace mnml {

/// What a host's browser shows of a preset.
struct PresetSummary {
  std::string name;
  std::string author;
  std::string description;
  std::vector<std::string> tags;
};

/// Reads a preset's labels with no JVM. Java's reader forgives more, and alone decides what loads,
/// so a file that this cannot parse is listed by its name. Nothing if there is no such file.
std::optional<PresetSummary> summarisePreset(const std::string& path);

}  // namespace mnml
