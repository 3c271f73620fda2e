// mnml-bench: the measurements behind scripts/bench and scripts/soak.

#include <iostream>
#include <map>

#include "test/bench/bench.h"

int main(int argc, char** argv) {
  namespace host = mnml::host;
  try {
    const std::map<std::string, void (*)(const host::Subject&)> measurements{
        {"block", host::measureBlock},          {"cloud", host::measureCloud},
        {"cold-cloud", host::measureColdCloud}, {"cold-preset", host::measureColdPreset},
        {"cold-song", host::measureColdSong},   {"cost", host::measureCost},
        {"drawing", host::measureDrawing},      {"editor", host::measureEditor},
        {"limit", host::measureLimit},          {"memory", host::measureMemory},
        {"paced", host::measurePaced},          {"soak", host::soak},
        {"start", host::measureStart}};
    const std::vector<std::string> words(argv + 1, argv + argc);
    if (words.size() < 2 || words.size() > 3 || !measurements.contains(words[0])) {
      std::cerr
          << "Usage: mnml-bench MEASUREMENT PLUGIN.clap [SECONDS | PRESET.mnml]\nMeasurements:";
      for (const auto& measurement : measurements) {
        std::cerr << ' ' << measurement.first;
      }
      std::cerr << '\n';
      return 2;
    }
    host::Subject subject{std::filesystem::absolute(words[1])};
    if (words.size() == 3 && words[2].ends_with(".mnml")) {
      subject.presetFile = words[2];
    } else if (words.size() == 3) {
      subject.seconds = std::stod(words[2]);
    }
    measurements.at(words[0])(subject);
    return 0;
  } catch (const std::exception& error) {
    std::cerr << "mnml-bench: " << error.what() << '\n';
    return 1;
  }
}
