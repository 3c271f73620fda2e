#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace mnml {

/// The parts between separators, without the empty ones.
std::vector<std::string> split(std::string_view text, char separator);

/// Nothing if it is no readable file, or is larger than the limit.
std::optional<std::string> readFile(const std::string& path, size_t maxBytes);

/// Copies as many whole UTF-8 characters as fit before a terminating zero.
void copyText(std::string_view text, std::span<char> to);

/// The same into VST3's UTF-16.
void copyText(std::string_view text, std::span<int16_t> to);

/// Zero-terminated UTF-16, up to a limit, as UTF-8.
std::string toUtf8(const int16_t* text, size_t maxUnits);

}  // namespace mnml
