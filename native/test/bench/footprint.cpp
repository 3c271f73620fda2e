#include <thread>

#include "test/bench/bench.h"
#include "test/host/measure.h"
#include "test/probe/jvm_probe.h"
#include "test/probe/process_probe.h"

namespace mnml::host {

void measureStart(const Subject& subject) {
  for (const std::filesystem::path& path : {subject.clap, subject.vst3()}) {
    const Stopwatch scan;
    require(!Plugin::load(path)->parameters().empty(), "list its parameters");
    report("Scan of " + path.filename().string(), scan.milliseconds(), "ms", 50);
  }

  const Stopwatch first;
  const auto plugin = subject.started();
  report("First instance loaded and active", first.milliseconds(), "ms", 400);
  LoopingTrack track(drumLoop());
  const double deadlineMs = 1000 * kLivePeriodSeconds;
  std::thread([&] {
    askForRealTime();
    const Stopwatch block;
    track.playThrough(*plugin);
    report("Its first block, on a new thread", block.milliseconds(), "ms", deadlineMs);
  }).join();
  compareWithPassThrough(
      "The next 3 s, while Java warms up", [&] { track.playThrough(*plugin); },
      [] { std::this_thread::sleep_for(std::chrono::seconds(3)); });

  std::vector<std::unique_ptr<Plugin>> later;
  std::vector<double> times;
  for (int i = 0; i < 15; ++i) {
    const Stopwatch watch;
    later.push_back(subject.started());
    times.push_back(watch.milliseconds());
  }
  report("Each of 15 later instances, median", median(times), "ms", 10);
  report("The slowest of them", *std::max_element(times.begin(), times.end()), "ms");
}

void measureMemory(const Subject& subject) {
  const double bare = residentMegabytes();
  LoopingTrack silence(constant(kLiveRate, 0.1, 0));
  const auto idleInstance = [&] {
    std::unique_ptr<Plugin> plugin = subject.started();
    silence.playThrough(*plugin);
    return plugin;
  };
  std::vector<std::unique_ptr<Plugin>> idle;
  idle.push_back(idleInstance());
  awaitQuiet();
  const double withOne = residentMegabytes();
  const double heapWithOne = JvmProbe().liveHeapMegabytes();
  report("Resident memory of the JVM and the first instance", withOne - bare, "MB");
  constexpr int kMore = 32;
  for (int i = 0; i < kMore; ++i) {
    idle.push_back(idleInstance());
  }
  report("Each further idle instance, resident", (residentMegabytes() - withOne) / kMore, "MB", 16);
  report("Each further idle instance, Java heap",
         (JvmProbe().liveHeapMegabytes() - heapWithOne) / kMore, "MB");
  idle.clear();

  const auto rounds = [&](int count) {
    for (int i = 0; i < count; ++i) {
      idleInstance();
    }
    awaitQuiet();
    return JvmProbe().liveHeapMegabytes();
  };
  const double heap = rounds(200);
  const double resident = residentMegabytes();
  const int threads = threadCount();
  report("Growth over 1,000 create-activate-destroy rounds: live heap", rounds(1000) - heap, "MB",
         2);
  report("Growth over those rounds: resident", residentMegabytes() - resident, "MB", 16);
  report("Growth over those rounds: threads", threadCount() - threads, "", 0);
}

}  // namespace mnml::host
