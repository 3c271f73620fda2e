// mnml-host: plays a sound file through a built plugin, as a DAW's bounce does.

#include <charconv>
#include <cmath>
#include <iostream>

#include "test/host/files.h"
#include "test/host/measure.h"
#include "test/host/player.h"

namespace mnml::host {
namespace {

constexpr std::string_view kUsage = R"(Usage: mnml-host PLUGIN IN OUT [OPTION]...
       mnml-host PLUGIN --list

Plays IN through a .clap or .vst3 from bar 1 and writes OUT, a 32-bit float WAV.

  --set KEY=TEXT     type TEXT into a parameter; may be repeated
  --bpm N            tempo (120)
  --meter N/D        meter (4/4)
  --block N          frames a call (256)
  --tail SECONDS     silence to play after IN (0)
  --state FILE       load saved state or a .mnml preset first
  --save-state FILE  save the state afterwards
  --expect-wet       fail if the output is silent, or is just the input
  --list             print the parameters instead
)";

struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

struct Job {
  std::vector<std::string> files;
  std::vector<std::string> settings;
  Transport transport;
  int blockFrames = 256;
  double tailSeconds = 0;
  std::string state;
  std::string savedState;
  bool expectsWet = false;
  bool lists = false;
};

template <typename T>
T number(const std::string& option, std::string_view text, T lowest, T highest) {
  T value{};
  const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
  if (error != std::errc() || end != text.end() || !(value >= lowest && value <= highest)) {
    throw UsageError("'" + std::string(text) + "' is not a value for " + option);
  }
  return value;
}

void applyOption(Job& job, const std::string& option, const std::string& text) {
  if (option == "--set") {
    job.settings.push_back(text);
  } else if (option == "--bpm") {
    job.transport.tempoBpm = number(option, text, 1.0, 999.0);
  } else if (option == "--meter") {
    const std::size_t slash = text.find('/');
    const std::string below = slash == std::string::npos ? "" : text.substr(slash + 1);
    job.transport.meterNumerator = number(option, text.substr(0, slash), 1, 128);
    job.transport.meterDenominator = number(option, below, 1, 128);
  } else if (option == "--block") {
    job.blockFrames = number(option, text, 1, kMaxBlockFrames);
  } else if (option == "--tail") {
    job.tailSeconds = number(option, text, 0.0, 3600.0);
  } else if (option == "--state") {
    job.state = text;
  } else if (option == "--save-state") {
    job.savedState = text;
  } else {
    throw UsageError("unknown option " + option);
  }
}

Job parseJob(const std::vector<std::string>& words) {
  Job job;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string& word = words[i];
    if (word == "--list") {
      job.lists = true;
    } else if (word == "--expect-wet") {
      job.expectsWet = true;
    } else if (!word.starts_with("--")) {
      job.files.push_back(word);
    } else if (++i < words.size()) {
      applyOption(job, word, words[i]);
    } else {
      throw UsageError(word + " needs a value");
    }
  }
  if (job.files.size() != (job.lists ? 1U : 3U)) {
    throw UsageError("expected PLUGIN IN OUT, or PLUGIN --list");
  }
  return job;
}

void list(const Plugin& plugin) {
  std::cout << plugin.name() << '\n';
  for (const Parameter& parameter : plugin.parameters()) {
    std::cout << parameter.id << '\t' << parameter.name << '\t'
              << plugin.format(parameter.id, parameter.defaultValue) << '\n';
  }
}

void bounce(Plugin& plugin, const Job& job) {
  Audio input = readAudio(job.files[1]);
  input.resize(input.frames() + std::llround(job.tailSeconds * input.sampleRate));
  const int channels = static_cast<int>(input.channels.size());
  if (channels > 2 || !plugin.selectChannels(channels, channels)) {
    throw std::runtime_error("the plugin does not take " + std::to_string(channels) + " channels");
  }
  if (!job.state.empty() && !plugin.restore(readBytes(job.state))) {
    throw std::runtime_error("the plugin refused the state in " + job.state);
  }
  plugin.set(job.settings);
  plugin.setOffline(true);
  start(plugin, input.sampleRate, job.blockFrames);
  const Audio output = play(plugin, input,
                            {.timeline = steady(input.sampleRate, job.transport),
                             .blockFrames = {job.blockFrames},
                             .outputs = channels});
  if (job.expectsWet && output == input) {
    throw std::runtime_error("the plugin passed the audio dry; 'mnml doctor' can say why");
  }
  if (job.expectsWet && !std::isfinite(rmsDb(output.left()))) {
    throw std::runtime_error("the plugin made no sound");
  }
  if (!job.savedState.empty()) {
    writeBytes(job.savedState, plugin.save());
  }
  writeAudio(job.files[2], output);
}

int run(const std::vector<std::string>& words) {
  if (words == std::vector<std::string>{"--help"}) {
    std::cout << kUsage;
    return 0;
  }
  const Job job = parseJob(words);
  const std::unique_ptr<Plugin> plugin = Plugin::load(job.files[0]);
  if (job.lists) {
    list(*plugin);
  } else {
    bounce(*plugin, job);
  }
  return 0;
}

}  // namespace
}  // namespace mnml::host

int main(int argc, char** argv) {
  try {
    return mnml::host::run({argv + 1, argv + argc});
  } catch (const mnml::host::UsageError& error) {
    std::cerr << "mnml-host: " << error.what() << "; see mnml-host --help\n";
    return 2;
  } catch (const std::exception& error) {
    std::cerr << "mnml-host: " << error.what() << '\n';
    return 1;
  }
}
