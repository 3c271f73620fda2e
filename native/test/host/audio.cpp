#include "test/host/audio.h"

#include <cmath>
#include <numbers>
#include <random>
#include <sndfile.hh>
#include <stdexcept>

namespace mnml::host {

void Audio::resize(std::int64_t frames) {
  for (Samples& channel : channels) {
    channel.resize(static_cast<std::size_t>(frames));
  }
}

Audio readAudio(const std::filesystem::path& file) {
  SndfileHandle source(file.string());
  if (source.error() != SF_ERR_NO_ERROR) {
    throw std::runtime_error("cannot read " + file.string() + ": " + source.strError());
  }
  const auto count = static_cast<std::size_t>(source.channels());
  Samples interleaved(static_cast<std::size_t>(source.frames()) * count);
  interleaved.resize(static_cast<std::size_t>(source.readf(interleaved.data(), source.frames())) *
                     count);
  Audio audio{static_cast<double>(source.samplerate()), std::vector<Samples>(count)};
  for (std::size_t i = 0; i < interleaved.size(); ++i) {
    audio.channels[i % count].push_back(interleaved[i]);
  }
  return audio;
}

void writeAudio(const std::filesystem::path& file, const Audio& audio) {
  const std::size_t count = audio.channels.size();
  Samples interleaved(audio.left().size() * count);
  for (std::size_t i = 0; i < interleaved.size(); ++i) {
    interleaved[i] = audio.channels[i % count][i / count];
  }
  SndfileHandle target(file.string(), SFM_WRITE, SF_FORMAT_WAV | SF_FORMAT_FLOAT,
                       static_cast<int>(count), static_cast<int>(audio.sampleRate));
  if (target.error() != SF_ERR_NO_ERROR ||
      target.writef(interleaved.data(), audio.frames()) != audio.frames()) {
    throw std::runtime_error("cannot write " + file.string() + ": " + target.strError());
  }
}

Audio constant(double sampleRate, double seconds, float level) {
  const Samples channel(static_cast<std::size_t>(std::llround(sampleRate * seconds)), level);
  return {sampleRate, {channel, channel}};
}

Audio sine(double sampleRate, double seconds, double hertz) {
  Audio audio = constant(sampleRate, seconds, 0);
  const double step = 2 * std::numbers::pi * hertz / sampleRate;
  for (std::size_t i = 0; i < audio.left().size(); ++i) {
    audio.channels[0][i] = static_cast<float>(0.5 * std::sin(step * static_cast<double>(i)));
  }
  audio.channels[1] = audio.channels[0];
  return audio;
}

Audio noise(double sampleRate, double seconds, unsigned seed) {
  Audio audio = constant(sampleRate, seconds, 0);
  std::minstd_rand random(seed);
  std::uniform_real_distribution<float> level(-0.25F, 0.25F);
  for (Samples& channel : audio.channels) {
    for (float& sample : channel) {
      sample = level(random);
    }
  }
  return audio;
}

}  // namespace mnml::host
