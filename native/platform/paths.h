#pragma once

#include <string>

namespace mnml::platform {

/// The folder of the runtime, jars and factory presets that belong to this binary. It may be
/// absent.
std::string homeFolder();

/// Where the log goes. It may not exist yet.
std::string stateFolder();

/// The user's own presets. It may not exist yet.
std::string userPresetFolder();

bool isFolder(const std::string& path);

/// In bytes, or -1 if there is no such file.
long long fileSize(const std::string& path);

/// Makes a folder and its parents, as far as it can.
void makeFolders(const std::string& path);

}  // namespace mnml::platform
