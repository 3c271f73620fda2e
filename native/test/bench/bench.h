#pragma once

#include <chrono>
#include <filesystem>
#include <functional>
#include <string_view>

#include "test/host/player.h"
#include "test/probe/paced_thread.h"

namespace mnml::host {

/// What a measurement is given.
struct Subject {
  std::filesystem::path clap;
  double seconds = 10;
  std::filesystem::path presetFile{};

  [[nodiscard]] std::filesystem::path vst3() const {
    return clap.parent_path().parent_path() / "vst3/mnml-granular.vst3";
  }
  [[nodiscard]] std::unique_ptr<Plugin> started(
      const std::vector<std::string>& settings = {}) const;
  /// The factory presets, each as state that either format loads.
  [[nodiscard]] std::vector<Bytes> presets() const;
};

class Stopwatch {
 public:
  [[nodiscard]] double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - began_).count();
  }
  [[nodiscard]] double milliseconds() const { return 1000 * seconds(); }

 private:
  std::chrono::steady_clock::time_point began_ = std::chrono::steady_clock::now();
};

[[nodiscard]] Audio drumLoop();
/// The settings of the cloud that speed is stated for: grains at +7 st, sprayed over 2 s.
[[nodiscard]] std::vector<std::string> denseCloud(int grains = 256, int sizeMs = 100);
[[nodiscard]] double median(std::vector<double> values);
void report(std::string_view measure, double value, std::string_view unit);
/// Prints a figure beside the limit it should stay under, and says whether it did.
bool report(std::string_view measure, double value, std::string_view unit, double limit);

/// Runs `audio` in real time beside a native pass-through for as long as `meanwhile` takes.
/// Returns the share of one core, in per cent, that all of the process's other threads used.
double compareWithPassThrough(const std::string& when, const std::function<void()>& audio,
                              const std::function<void()>& meanwhile);

// Each prints its figures. Only the soak fails on a miss, by throwing.
void measureCloud(const Subject& subject);
void measureBlock(const Subject& subject);
void measureCost(const Subject& subject);
void measureLimit(const Subject& subject);
void measureColdCloud(const Subject& subject);
void measureColdPreset(const Subject& subject);
void measureColdSong(const Subject& subject);
void measureStart(const Subject& subject);
void measureMemory(const Subject& subject);
void measurePaced(const Subject& subject);
void measureEditor(const Subject& subject);
void measureDrawing(const Subject& subject);
void soak(const Subject& subject);

}  // namespace mnml::host
