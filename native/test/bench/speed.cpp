#include <algorithm>
#include <iostream>

#include "test/bench/bench.h"
#include "test/host/measure.h"
#include "test/probe/process_probe.h"

namespace mnml::host {
namespace {

/// The median processor time that a block takes, flat out, once the buffer is full and the JIT is
/// done.
double secondsPerBlock(Plugin& plugin, const Audio& input, int blocksARound) {
  // A method that runs once a block is fully compiled after 5000 of them: 13 s in a song.
  constexpr int kBlocksToSettle = 6000;
  constexpr int kRounds = 9;
  LoopingTrack track(input);
  const auto playBlocks = [&](int blocks) {
    const double before = threadCpuSeconds();
    for (int block = 0; block < blocks; ++block) {
      track.playThrough(plugin);
    }
    return (threadCpuSeconds() - before) / blocks;
  };
  awaitQuiet();
  playBlocks(kBlocksToSettle);
  awaitQuiet();
  std::vector<double> rounds(kRounds);
  std::generate(rounds.begin(), rounds.end(), [&] { return playBlocks(blocksARound); });
  require(plugin.tailFrames() > 0, "run its engine");
  return median(rounds);
}

double cloudNanoseconds(const Subject& subject, int grains, const std::string& quality) {
  // Interval stops at 0.1 ms, so the densest clouds are made of longer grains.
  const int sizeMs = std::max(100, grains / 8);
  const auto plugin = subject.started(
      {"timing=Free", "size=" + std::to_string(sizeMs),
       "interval=" + std::to_string(static_cast<double>(sizeMs) / grains), "shape=100", "pitch=+7",
       "spray=2 s", "cpu_guard=Off", "quality=" + quality});
  const double seconds = secondsPerBlock(*plugin, noise(kLiveRate, 3), 128'000 / grains);
  return 1e9 * seconds / (kLiveFrames * grains);
}

}  // namespace

void measureCloud(const Subject& subject) {
  std::cout << cloudNanoseconds(subject, 256, "Standard") << '\n';
}

void measureCost(const Subject& subject) {
  std::vector<double> costs;
  for (const int grains : {64, 256, 1024, 4096}) {
    costs.push_back(cloudNanoseconds(subject, grains, "Standard"));
    report("A grain's frame among " + std::to_string(grains) + " grains", costs.back(), "ns");
  }
  const auto [least, most] = std::minmax_element(costs.begin(), costs.end());
  report("The dearest of those over the cheapest", 100 * (*most / *least - 1), "%", 30);
  report("A grain's frame among 256 at Quality High", cloudNanoseconds(subject, 256, "High"), "ns");
  const auto coreShare = [&](const Audio& input) {
    return 100 * secondsPerBlock(*subject.started(), input, 20'000) / kLivePeriodSeconds;
  };
  report("The default preset, of one core", coreShare(drumLoop()), "%", 0.3);
  report("The same asleep on silence", coreShare(constant(kLiveRate, 1, 0)), "%");
}

}  // namespace mnml::host
