#pragma once

// What hosts and songs know the plugin by. None of it may change.
namespace mnml {

inline constexpr const char* kPluginName = "MNML Granular";
inline constexpr const char* kVendor = "MNML";
inline constexpr const char* kClapId = "org.mnml.granular";

/// From the build.
inline constexpr const char* kVersion = MNML_VERSION;

}  // namespace mnml
