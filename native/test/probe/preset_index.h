#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "test/host/clap_plugin.h"

namespace mnml::host {

struct FoundPreset {
  std::string name;
  std::string description;
  std::string pluginId;
  std::filesystem::path file;
};

/// Lists a CLAP's presets as a host's browser does.
[[nodiscard]] std::vector<FoundPreset> discoverPresets(const std::filesystem::path& clap);
[[nodiscard]] bool loadPreset(ClapPlugin& plugin, const std::filesystem::path& file);

}  // namespace mnml::host
