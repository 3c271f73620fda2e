#include <cmath>

#include "test/host/clap_plugin.h"
#include "test/integration/fixture.h"

namespace mnml::host {
namespace {

constexpr double kEighth = 0.5;  // beats

/// The exact frames of a grid that restarts at each of a truthful timeline's bar lines.
std::vector<double> gridOf(const Timeline& timeline, const Audio& audio, double stepBeats) {
  std::vector<double> frames;
  for (std::int64_t frame = 0; frame < audio.frames(); ++frame) {
    const Transport now = timeline(frame).value();
    const double pastStepBeats = std::fmod(now.positionBeats - now.barStartBeats + 1e-9, stepBeats);
    const double pastStepFrames = pastStepBeats * 60 * audio.sampleRate / now.tempoBpm;
    if (pastStepFrames < 1 && (frames.empty() || static_cast<double>(frame) - frames.back() > 2)) {
      frames.push_back(static_cast<double>(frame) - pastStepFrames);
    }
  }
  return frames;
}

/// Follows `before` up to `at`, and from there goes on steadily from `next`.
Timeline switching(const Timeline& before, std::int64_t at, const Transport& next) {
  return [=](std::int64_t frame) {
    return frame < at ? before(frame) : advanced(next, kRate, frame - at);
  };
}

/// `truth` as a host with a habit reports it.
Timeline reported(const Timeline& truth, const std::function<void(Transport&)>& habit) {
  return [=](std::int64_t frame) {
    Transport transport = truth(frame).value();
    habit(transport);
    return transport;
  };
}

/// Two bars each of 4/4, 6/8 and 7/8 at 120 BPM, and on in 7/8.
Playback changingMeter() {
  const Transport sixEight{
      .positionBeats = 8, .meterNumerator = 6, .meterDenominator = 8, .barStartBeats = 8};
  const Transport sevenEight{
      .positionBeats = 14, .meterNumerator = 7, .meterDenominator = 8, .barStartBeats = 14};
  return {.timeline = switching(switching(steady(kRate), 192'000, sixEight), 336'000, sevenEight),
          .breaks = {192'000, 336'000},
          .blockFrames = {441}};
}

class HostTransport : public EachFormat {
 protected:
  static void expectEighths(const Playback& playback, double seconds) {
    const Audio output = render(clicks(), constant(kRate, seconds, 0.5F), playback);
    expectOnsets(output, gridOf(playback.timeline, output, kEighth));
  }

  /// Loops one bar of `periodFrames` 100 times and expects one grain at the top of each pass.
  static void expectOneDownbeatAPass(double periodFrames, bool tellsOfWrap) {
    Playback playback{.blockFrames = {500}};
    playback.timeline = [=](std::int64_t frame) {
      const double intoPass = std::fmod(static_cast<double>(frame), periodFrames);
      return Transport{.positionBeats = intoPass * kLoopBpm / (60 * kLoopRate),
                       .tempoBpm = kLoopBpm,
                       .loopEndBeats = 4};
    };
    std::vector<double> downbeats;
    for (int pass = 0; pass < 100; ++pass) {
      downbeats.push_back(pass * periodFrames);
      if (tellsOfWrap) {
        playback.breaks.push_back(static_cast<std::int64_t>(std::ceil(downbeats.back())));
      }
    }
    const Audio input = constant(kLoopRate, 99.9 * periodFrames / kLoopRate, 0.5F);
    expectOnsets(render(clicks({"division=1 bar"}), input, playback), downbeats);
  }

  static constexpr double kLoopRate = 8000;
  static constexpr double kLoopBpm = 120.1;
  static constexpr double kLoopFrames = 4 * 60 * kLoopRate / kLoopBpm;
};
IN_EACH_FORMAT(HostTransport);

TEST_P(HostTransport, ALoopThatEndsInsideABlockHasOneDownbeatAPass) {
  expectOneDownbeatAPass(kLoopFrames, true);
  expectOneDownbeatAPass(kLoopFrames, false);
}

TEST_P(HostTransport, ALoopRoundedToWholeFramesHasOneDownbeatAPass) {
  expectOneDownbeatAPass(std::floor(kLoopFrames), true);
  expectOneDownbeatAPass(std::ceil(kLoopFrames), true);
}

TEST_P(HostTransport, ACountInIsOnTheGridBeforeAndAfterZero) {
  expectEighths({steady(kRate, {.positionBeats = -4, .tempoBpm = 127, .barStartBeats = -4})}, 4);
}

TEST_P(HostTransport, FollowsATempoChangeInMidBar) {
  constexpr std::int64_t kChange = 55'555;
  Transport slower = advanced({}, kRate, kChange);
  slower.tempoBpm = 93;
  expectEighths({.timeline = switching(steady(kRate), kChange, slower), .breaks = {kChange}}, 5);
}

TEST_P(HostTransport, FollowsATempoRamp) {
  constexpr double kStepBpm = 10 / kRate;
  const Timeline ramp = [](std::int64_t frame) {
    const auto frames = static_cast<double>(frame);
    const double beats = (100 + kStepBpm * frames / 2) * frames / (60 * kRate);
    return Transport{.positionBeats = beats,
                     .tempoBpm = 100 + kStepBpm * frames,
                     .tempoStepBpm = kStepBpm,
                     .barStartBeats = 4 * std::floor(beats / 4)};
  };
  expectEighths({ramp}, 6);
}

TEST_P(HostTransport, AfterSkippedBlocksOrAJumpTheNextOnsetIsOnTheGrid) {
  constexpr std::int64_t kJump = 40'960;
  const double skippedTo = advanced({}, kRate, kJump).positionBeats + 1.3;
  for (const double beats : {skippedTo, 0.2, 65.9}) {
    SCOPED_TRACE(beats);
    expectEighths({switching(steady(kRate), kJump, {.positionBeats = beats})}, 2.5);
  }
}

TEST_P(HostTransport, StepsRestartAtEachBarLineAsTheMeterChanges) {
  const Playback playback = changingMeter();
  const Audio output = render(clicks({"division=1/2"}), constant(kRate, 11, 0.5F), playback);
  expectOnsets(output, gridOf(playback.timeline, output, 2));
}

TEST_P(HostTransport, APatternRestartsAtEachBarLineAsTheMeterChanges) {
  const auto plugin = load();
  ASSERT_TRUE(plugin->restore(asBytes(R"({"format": "mnml-preset", "version": 1,
      "parameters": {"size": 4, "shape": 0, "pattern": "A"},
      "patterns": {"A": [{}, {"level": 0}, {"level": 0}, {"level": 0}, {"level": 0}]}})")));
  const Playback playback = changingMeter();
  const Audio output = bounce(*plugin, constant(kRate, 11, 0.5F), playback);
  expectOnsets(output, gridOf(playback.timeline, output, 5 * kEighth));
}

TEST_P(HostTransport, APositionRoundedToFloatLosesAndDoublesNoOnset) {
  const Timeline truth = steady(kRate, {.positionBeats = 1230.1, .tempoBpm = 123});
  const Timeline rounded =
      reported(truth, [](Transport& t) { t.positionBeats = static_cast<float>(t.positionBeats); });
  const Audio output = render(clicks({"division=1/32"}), constant(kRate, 10, 0.5F),
                              {.timeline = rounded, .blockFrames = {64}});
  // A float's last bit is worth three frames this far into the song.
  expectOnsets(output, gridOf(truth, output, kEighth / 4), 3);
}

TEST_P(HostTransport, AWrongBarStartIsNoticed) {
  for (const int eighths : {5, 7, 8, 9}) {
    for (const double from : {0.0, 10.3}) {
      SCOPED_TRACE(std::to_string(eighths) + "/8 from beat " + std::to_string(from));
      const Timeline truth =
          steady(kRate, {.positionBeats = from, .meterNumerator = eighths, .meterDenominator = 8});
      const Timeline ardour = reported(
          truth, [=](Transport& t) { t.barStartBeats = (t.barStartBeats * 2 / eighths + 1) * 4; });
      const Audio output = render(clicks({"division=1/4D"}), constant(kRate, 8, 0.5F), {ardour});
      expectOnsets(output, gridOf(truth, output, 1.5));
    }
  }
}

TEST_P(HostTransport, WithoutATransportTheGridRunsAt120) {
  const Audio output = render(clicks(), constant(kRate, 3, 0.5F),
                              {[](std::int64_t /*frame*/) { return std::nullopt; }});
  expectOnsets(output, gridOf(steady(kRate), output, kEighth));
}

TEST_P(HostTransport, TheGridRunsOnAtTheLastGoodTempo) {
  constexpr std::int64_t kFault = 51'200;
  const Timeline truth = steady(kRate, {.tempoBpm = 93});
  Transport stopped = truth(kFault).value();
  stopped.playing = false;
  const std::vector<std::pair<const char*, Timeline>> faults{
      {"absent", [](std::int64_t /*frame*/) { return std::nullopt; }},
      {"stopped", [&](std::int64_t /*frame*/) { return stopped; }},
      {"tempo 0", reported(truth, [](Transport& t) { t.tempoBpm = 0; })},
      {"tempo NaN", reported(truth, [](Transport& t) { t.tempoBpm = std::nan(""); })}};
  for (const auto& fault : faults) {
    SCOPED_TRACE(fault.first);
    const Timeline timeline = [&](std::int64_t frame) {
      return frame < kFault ? truth(frame) : fault.second(frame);
    };
    const Audio output = render(clicks(), constant(kRate, 4, 0.5F), {timeline});
    expectOnsets(output, gridOf(truth, output, kEighth));
  }
}

TEST_P(HostTransport, TheFirstBounceAfterLoadingAndTheSecondAreIdentical) {
  const auto author = started(cloud());
  author->flush({});
  const auto plugin = load();
  ASSERT_TRUE(plugin->restore(author->save()));
  const Audio input = noise(kRate, 2);
  const Audio first = bounce(*plugin, input);
  EXPECT_GT(differenceDb(first, input), -20);
  EXPECT_TRUE(bounce(*plugin, input) == first);
}

TEST(HostTransportOfClap, QtractorsTicksChangeNothingWhereverTheSongStarts) {
  const Timeline truth = steady(kRate, {.positionBeats = 1.2345, .tempoBpm = 140});
  const Timeline qtractor = reported(truth, [](Transport& t) {
    t.positionSeconds = t.positionBeats * 60 / t.tempoBpm;
    t.positionBeats = static_cast<float>(std::rint(t.positionBeats * 960)) / 960;
  });
  ClapPlugin plugin(pluginPath("clap"), "qtractorClapPlugin");
  const Audio input = noise(kRate, 2);
  const Audio exact = bounce(*loadPlugin("clap"), input, {truth});
  EXPECT_GT(differenceDb(exact, input), -20);
  EXPECT_LT(differenceDb(bounce(plugin, input, {qtractor}), exact), kSameDb);
}

TEST(HostTransportOfClap, QtractorsBlankFirstBlockLeavesTheFirstStepWhole) {
  const Timeline truth = steady(kRate, {.tempoBpm = 140});
  const Timeline qtractor = [&](std::int64_t frame) {
    return frame > 0 ? truth(frame) : std::nullopt;
  };
  ClapPlugin plugin(pluginPath("clap"), "qtractorClapPlugin");
  const Audio input = noise(kRate, 0.2);
  const Audio exact = bounce(*loadPlugin("clap"), input, {truth});
  EXPECT_LT(
      differenceDb(bounce(plugin, input, {.timeline = qtractor, .blockFrames = {1024}}), exact),
      kSameDb);
}

}  // namespace
}  // namespace mnml::host
