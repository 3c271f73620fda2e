// A song's first seconds. Each measurement needs a process of its own, and prints one line of
// figures for scripts/bench.d/cold_start.py.

#include <iostream>
#include <numeric>
#include <thread>

#include "test/bench/bench.h"
#include "test/host/files.h"
#include "test/host/measure.h"
#include "test/probe/process_probe.h"

namespace mnml::host {
namespace {

constexpr std::int64_t kBlocksASecond = 375;

void awaitSeconds(const PacedThread& thread, std::int64_t seconds) {
  while (thread.blocks() < seconds * kBlocksASecond) {
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
  }
}

/// Plays in real time, and returns the processor time that each second's blocks took.
std::vector<double> costOfEachSecond(Plugin& plugin, LoopingTrack& track, int seconds) {
  std::vector<double> costs(static_cast<std::size_t>(seconds));
  std::int64_t block = 0;
  PacedThread thread(
      [&] {
        const double before = threadCpuSeconds();
        track.playThrough(plugin);
        if (const auto second = static_cast<std::size_t>(block++ / kBlocksASecond);
            second < costs.size()) {
          costs[second] += threadCpuSeconds() - before;
        }
      },
      true);
  awaitSeconds(thread, seconds);
  thread.finish();
  return costs;
}

/// Opens a song with one instance for each state, and plays it at once. Prints the late blocks in
/// 5 s: a pass-through's, the plugins' and those of their own making; and the worst block.
void playFromCold(const Subject& subject, const std::vector<Bytes>& states) {
  std::vector<LoopingTrack> tracks(states.size(), LoopingTrack(drumLoop()));
  LoopingTrack nativeTrack(drumLoop());
  std::vector<std::unique_ptr<Plugin>> plugins;
  for (const Bytes& state : states) {
    Plugin& plugin = *plugins.emplace_back(Plugin::load(subject.clap));
    require(plugin.restore(state), "load the preset");
    start(plugin, kLiveRate, kLiveFrames);
  }
  PacedThread native([&] { nativeTrack.passThrough(); }, true);
  PacedThread audio(
      [&] {
        for (std::size_t i = 0; i < plugins.size(); ++i) {
          tracks[i].playThrough(*plugins[i]);
        }
      },
      true);
  awaitSeconds(audio, 5);
  const BlockTimes& times = audio.finish();
  std::cout << native.finish().late << ' ' << times.late << ' '
            << times.lateFromWaiting + times.lateFromWorking << ' ' << 100 * times.percentile(1)
            << '\n';
}

}  // namespace

// The first three seconds' costs over the warm cost, and all else that the process computed.
void measureColdCloud(const Subject& subject) {
  LoopingTrack track(noise(kLiveRate, 3));
  const double before = processCpuSeconds();
  const auto plugin = subject.started(denseCloud());
  const std::vector<double> cold = costOfEachSecond(*plugin, track, 5);
  awaitQuiet();
  const double others =
      processCpuSeconds() - before - std::accumulate(cold.begin(), cold.end(), 0.0);
  const double warm = median(costOfEachSecond(*plugin, track, 3));
  std::cout << cold[0] / warm << ' ' << cold[1] / warm << ' ' << cold[2] / warm << ' ' << others
            << ' ' << 100 * warm << '\n';
}

void measureColdPreset(const Subject& subject) {
  playFromCold(subject, {readBytes(subject.presetFile)});
}

void measureColdSong(const Subject& subject) {
  constexpr std::size_t kInstances = 8;
  const std::vector<Bytes> presets = subject.presets();
  std::vector<Bytes> states(kInstances);
  for (std::size_t i = 0; i < kInstances; ++i) {
    states[i] = presets.at(i * presets.size() / kInstances);
  }
  playFromCold(subject, states);
}

}  // namespace mnml::host
