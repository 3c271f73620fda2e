#pragma once

#include <cstdint>
#include <filesystem>
#include <vector>

namespace mnml::host {

using Samples = std::vector<float>;

struct Audio {
  double sampleRate = 0;
  std::vector<Samples> channels;

  [[nodiscard]] std::int64_t frames() const { return std::ssize(channels.front()); }
  [[nodiscard]] const Samples& left() const { return channels.front(); }
  [[nodiscard]] const Samples& right() const { return channels.back(); }
  /// Cuts the end off, or adds silence to it.
  void resize(std::int64_t frames);

  bool operator==(const Audio&) const = default;
};

[[nodiscard]] Audio readAudio(const std::filesystem::path& file);
/// Writes a 32-bit float WAV.
void writeAudio(const std::filesystem::path& file, const Audio& audio);

// Stereo test signals.
[[nodiscard]] Audio constant(double sampleRate, double seconds, float level);
[[nodiscard]] Audio sine(double sampleRate, double seconds, double hertz);
[[nodiscard]] Audio noise(double sampleRate, double seconds, unsigned seed = 1);

}  // namespace mnml::host
