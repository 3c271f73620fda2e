#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>

namespace mnml::host {

/// What a host says about the song at one frame. A beat is a quarter note.
struct Transport {
  bool playing = true;
  double positionBeats = 0;
  double tempoBpm = 120;
  double tempoStepBpm = 0;  // per frame
  int meterNumerator = 4;
  int meterDenominator = 4;
  double barStartBeats = 0;
  double loopStartBeats = 0;
  double loopEndBeats = 0;                  // no loop unless past its start
  std::optional<double> positionSeconds{};  // told in CLAP only
};

struct Event {
  enum class Kind {
    Value,   // a jump
    Corner,  // the end of a straight line, which only VST3 has
    Modulation,
    NoteOn,
    NoteOff,
    Tuning,  // in semitones
    Pressure,
    Timbre,
    MidiNoteOn,  // as raw MIDI, which only CLAP has
    Sustain,
    PitchBend,
    ChannelPressure,
    Controller,
    Transport
  };
  Kind kind = Kind::Value;
  std::int64_t frame = 0;
  std::uint32_t id = 0;  // a parameter, a note's key or a controller's number
  double value = 0;      // 0..1, but -1..1 for Modulation
  Transport transport{};
  std::int16_t clapAddress = -1;  // note id, port, channel and key of a parameter event
  std::uint16_t clapSpace = 0;
  std::int16_t channel = 0;
  std::int32_t noteId = -1;
};

/// One call's audio and events. A null right channel makes a port mono.
struct Block {
  static constexpr std::size_t kMaxEvents = 256;

  int frames = 0;
  std::array<float*, 2> input{};
  std::array<float*, 2> sidechain{};
  std::array<float*, 2> output{};
  std::optional<Transport> transport{};
  std::span<const Event> events{};  // in order of frame
};

}  // namespace mnml::host
