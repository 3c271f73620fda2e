#include "test/bench/bench.h"
#include "test/probe/editor_user.h"
#include "test/probe/process_probe.h"

namespace mnml::host {
namespace {

/// The share of one core, in per cent, that the plugin's own threads take for as long as
/// `meanwhile` does. The host's main thread and the audio thread are left out.
double backgroundShare(const std::function<void()>& audio, const std::function<void()>& meanwhile) {
  const Stopwatch watch;
  const double before = processCpuSeconds() - threadCpuSeconds();
  PacedThread paced(audio, true);
  meanwhile();
  const double audioSeconds = paced.finish().cpuSeconds;
  return 100 * (processCpuSeconds() - threadCpuSeconds() - audioSeconds - before) / watch.seconds();
}

}  // namespace

void measureDrawing(const Subject& subject) {
  constexpr double kTargetShare = 10;
  std::vector<std::string> cloud = denseCloud(256, 1024);
  cloud.insert(cloud.end(), {"pitch=0", "pitch_spread=12", "pan_spread=100"});
  const auto plugin = subject.started(cloud);
  LoopingTrack track(drumLoop());
  const auto play = [&] { track.playThrough(*plugin); };
  // What the JIT does for the engine is no cost of the editor's.
  awaitQuiet();
  for (int block = 0; block < 10'000; ++block) {
    play();
  }
  awaitQuiet();

  EditorUser user(*plugin);
  user.awaitDrawing();
  const double first = backgroundShare(play, [&] { user.wait(5); });
  const double rest = backgroundShare(play, [&] { user.wait(25); });
  report("256 grains, the first 5 s after the first open, of one core", first, "%");
  report("256 grains, the first 30 s", (5 * first + 25 * rest) / 30, "%", kTargetShare);
  report("256 grains, after that", backgroundShare(play, [&] { user.wait(subject.seconds); }), "%",
         kTargetShare);
}

}  // namespace mnml::host
