#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace mnml {

/// A value as people read it. Choices and defaults, which scanners ask for, start no JVM.
/// @MainThread
std::optional<std::string> formatValue(uint32_t id, double value);

/// The value that typed text means. @MainThread
std::optional<double> parseValue(uint32_t id, std::string_view text);

}  // namespace mnml
