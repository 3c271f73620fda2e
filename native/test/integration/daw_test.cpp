#include <cmath>
#include <cstdlib>

#include "test/integration/fixture.h"

namespace mnml::host {
namespace {

constexpr double kSongBpm = 137;
constexpr double kBeatFrames = 60 * kRate / kSongBpm;

/// Four passes of a real loop, at a level that no host will clip.
Audio writeSongLoop(const fs::path& file) {
  const Audio drums = readAudio(kDrumLoop);
  Audio song{kRate, {{}, {}}};
  for (int pass = 0; pass < 4; ++pass) {
    for (std::size_t i = 0; i < drums.left().size(); ++i) {
      song.channels[0].push_back(drums.left()[i] / 2);
      song.channels[1].push_back(drums.right()[i] / 2);
    }
  }
  writeAudio(file, song);
  return song;
}

/// On a busy machine Ardour 7's export tool may die of a double free, with no plugin loaded too.
/// That alone earns another try.
void exportSong(const fs::path& song, const fs::path& file) {
  constexpr int kTries = 8;
  const fs::path errors = scratch() / "export-errors";
  for (int tried = 0; tried < kTries; ++tried) {
    if (runProgram({"sh", "-c", R"(exec "$@" 2>"$0")", errors, "timeout", "--signal=KILL", "60",
                    "ardour7-export", "-b", "float", "-o", file, song, "song"}) == 0) {
      return;
    }
    const std::string said = asText(readBytes(errors));
    ASSERT_NE(said.find("double free"), std::string::npos) << said << pluginLog();
    ASSERT_EQ(pluginLog().find("ERROR"), std::string::npos) << pluginLog();
  }
  FAIL() << "Ardour's export tool crashed every time";
}

TEST(Daw, ArdourSavesReopensAndBouncesASongWithOnsetsOnTheGrid) {
  const fs::path song = scratch() / "song";
  const fs::path loop = scratch() / "loop.wav";
  const fs::path bounced = scratch() / "bounced.wav";
  const Audio drums = writeSongLoop(loop);
  const fs::path bundle = scratch() / ".vst3/mnml-granular.vst3";
  fs::create_directory(bundle.parent_path());
  fs::create_directory_symlink(pluginPath("vst3"), bundle);
  ASSERT_EQ(runProgram({"env", "LD_LIBRARY_PATH=/usr/lib/ardour7",
                        "/usr/lib/ardour7/ardour-vst3-scanner", "--quiet", bundle}),
            0);

  fs::create_directories(bundle.parent_path() / "presets");
  fs::create_directory_symlink(pluginPath("vst3").parent_path() / "../../share/vst3/presets/MNML",
                               bundle.parent_path() / "presets/MNML");

  // Dotted eighths in 5/4 restart at bar lines, which Ardour 7 reports wrongly.
  Command command{"timeout",
                  "--signal=KILL",
                  "120",
                  "ardour7-lua",
                  fs::path(MNML_DAW_FILES) / "ardour-song.lua",
                  song,
                  loop,
                  std::to_string(drums.frames()),
                  std::to_string(kSongBpm),
                  "5"};
  const auto plugin = loadPlugin("clap");
  for (const auto& [name, text] :
       {std::pair("Division", "1/8D"), std::pair("Size", "80 ms"), std::pair("Shape", "0")}) {
    const int steps = plugin->parameter(name).steps;
    command.emplace_back(name);
    command.emplace_back(std::to_string(plugin->change(name, text).value * std::max(1, steps)));
  }
  ASSERT_EQ(runProgram(command), 0);
  exportSong(song, bounced);
  ASSERT_FALSE(HasFatalFailure());

  const Audio output = readAudio(bounced);
  ASSERT_EQ(output.frames(), drums.frames());
  const std::vector<std::int64_t> found = onsets(output.left(), 1000);
  ASSERT_EQ(found.size(), 21U);
  // The first is left out, because Ardour fades the start of a region in.
  for (std::size_t i = 1; i < found.size(); ++i) {
    const auto bar = std::div(static_cast<int>(i), 7);
    const double grid = (bar.quot * 5 + bar.rem * 0.75) * kBeatFrames;
    EXPECT_EQ(static_cast<double>(found[i]), std::ceil(grid)) << "onset " << i;
    const double from = static_cast<double>(found[i]) / kRate;
    EXPECT_NEAR(rmsDb(during(output, from, from + 0.079)), rmsDb(during(drums, from, from + 0.079)),
                0.1);
  }
}

TEST(Daw, QtractorsScannerAcceptsTheClap) {
  const fs::path answer = scratch() / "answer";
  ASSERT_EQ(
      runProgram({"sh", "-c", R"(echo "CLAP:$0" | /usr/lib/*/qtractor/qtractor_plugin_scan >"$1")",
                  pluginPath("clap"), answer}),
      0);
  const std::string line = asText(readBytes(answer));
  EXPECT_TRUE(line.starts_with("CLAP|MNML Granular|2:2|1:0|")) << line;
  EXPECT_NE(line.find("GUI"), std::string::npos) << line;
}

TEST(Daw, QtractorPlaysALoopThroughTheClap) {
  writeSongLoop(scratch() / "loop.wav");
  setenv("CLAP_PATH", (prefix() / "lib/clap").c_str(), 1);
  ASSERT_EQ(runProgram({MNML_DAW_FILES "/qtractor-play", scratch(), "5", MNML_SEQUENCER}), 0);
  const Audio output = readAudio(scratch() / "recorded.wav");
  EXPECT_GT(peak(output.left()), 0.1);
  // The recording starts at no particular place, so only the spacing is known.
  const std::vector<std::int64_t> found = onsets(output.left(), 1000);
  ASSERT_GE(found.size(), 8U);
  for (std::size_t i = 3; i < found.size(); ++i) {
    EXPECT_NEAR(static_cast<double>(found[i] - found[i - 1]), kBeatFrames / 2, 4) << "onset " << i;
  }
}

}  // namespace
}  // namespace mnml::host
