#include "test/host/clap_events.h"

#include <cmath>
#include <stdexcept>

namespace mnml::host {
namespace {

clap_beattime toBeatTime(double beats) {
  return std::llround(beats * static_cast<double>(CLAP_BEATTIME_FACTOR));
}

template <typename T>
clap_event_header_t headerOf(const Event& event, std::uint16_t type) {
  return {sizeof(T), static_cast<std::uint32_t>(event.frame), event.clapSpace, type, 0};
}

template <typename T>
T parameterEvent(const Event& event, std::uint16_t type) {
  const std::int16_t address = event.clapAddress;
  return {
      headerOf<T>(event, type), event.id, nullptr, address, address, address, address, event.value};
}

clap_event_note_t noteEvent(const Event& event, std::uint16_t type) {
  return {headerOf<clap_event_note_t>(event, type), event.noteId, 0, event.channel,
          static_cast<std::int16_t>(event.id),      event.value};
}

clap_event_note_expression_t expressionEvent(const Event& event, clap_note_expression kind) {
  return {headerOf<clap_event_note_expression_t>(event, CLAP_EVENT_NOTE_EXPRESSION),
          kind,
          event.noteId,
          0,
          event.channel,
          static_cast<std::int16_t>(event.id),
          event.value};
}

clap_event_midi_t midiEvent(const Event& event, std::uint8_t status, std::int64_t first,
                            std::int64_t second) {
  return {headerOf<clap_event_midi_t>(event, CLAP_EVENT_MIDI),
          0,
          {static_cast<std::uint8_t>(status | event.channel), static_cast<std::uint8_t>(first),
           static_cast<std::uint8_t>(second)}};
}

}  // namespace

clap_event_transport_t toClap(const Transport& transport) {
  clap_event_transport_t out{};
  out.header = headerOf<clap_event_transport_t>({}, CLAP_EVENT_TRANSPORT);
  out.flags = CLAP_TRANSPORT_HAS_TEMPO | CLAP_TRANSPORT_HAS_BEATS_TIMELINE |
              CLAP_TRANSPORT_HAS_TIME_SIGNATURE;
  if (transport.playing) {
    out.flags |= CLAP_TRANSPORT_IS_PLAYING;
  }
  if (transport.loopEndBeats > transport.loopStartBeats) {
    out.flags |= CLAP_TRANSPORT_IS_LOOP_ACTIVE;
  }
  if (transport.positionSeconds) {
    out.flags |= CLAP_TRANSPORT_HAS_SECONDS_TIMELINE;
    out.song_pos_seconds = std::llround(*transport.positionSeconds * CLAP_SECTIME_FACTOR);
  }
  out.song_pos_beats = toBeatTime(transport.positionBeats);
  out.tempo = transport.tempoBpm;
  out.tempo_inc = transport.tempoStepBpm;
  out.loop_start_beats = toBeatTime(transport.loopStartBeats);
  out.loop_end_beats = toBeatTime(transport.loopEndBeats);
  out.bar_start = toBeatTime(transport.barStartBeats);
  out.tsig_num = static_cast<std::uint16_t>(transport.meterNumerator);
  out.tsig_denom = static_cast<std::uint16_t>(transport.meterDenominator);
  return out;
}

ClapEvents::ClapEvents()
    : list_{&slots_,
            [](const clap_input_events_t* list) {
              return static_cast<std::uint32_t>(static_cast<std::vector<Slot>*>(list->ctx)->size());
            },
            [](const clap_input_events_t* list, std::uint32_t i) -> const clap_event_header_t* {
              return &static_cast<std::vector<Slot>*>(list->ctx)->at(i).header;
            }} {
  slots_.reserve(Block::kMaxEvents);
}

void ClapEvents::add(const Event& event) {
  constexpr std::uint8_t kNoteOn = 0x90;
  constexpr std::uint8_t kControlChange = 0xB0;
  constexpr std::uint8_t kChannelPressure = 0xD0;
  constexpr std::uint8_t kPitchBend = 0xE0;
  constexpr long kSustainPedal = 64;
  const long coarse = std::lround(event.value * 127);
  Slot& slot = slots_.emplace_back();
  switch (event.kind) {
    case Event::Kind::Value:
      slot.value = parameterEvent<clap_event_param_value_t>(event, CLAP_EVENT_PARAM_VALUE);
      break;
    case Event::Kind::Modulation:
      slot.modulation = parameterEvent<clap_event_param_mod_t>(event, CLAP_EVENT_PARAM_MOD);
      break;
    case Event::Kind::NoteOn:
      slot.note = noteEvent(event, CLAP_EVENT_NOTE_ON);
      break;
    case Event::Kind::NoteOff:
      slot.note = noteEvent(event, CLAP_EVENT_NOTE_OFF);
      break;
    case Event::Kind::Corner:
      throw std::invalid_argument("CLAP has no ramps");
    case Event::Kind::Tuning:
      slot.expression = expressionEvent(event, CLAP_NOTE_EXPRESSION_TUNING);
      break;
    case Event::Kind::Pressure:
      slot.expression = expressionEvent(event, CLAP_NOTE_EXPRESSION_PRESSURE);
      break;
    case Event::Kind::Timbre:
      slot.expression = expressionEvent(event, CLAP_NOTE_EXPRESSION_BRIGHTNESS);
      break;
    case Event::Kind::MidiNoteOn:
      slot.midi = midiEvent(event, kNoteOn, event.id, coarse);
      break;
    case Event::Kind::ChannelPressure:
      slot.midi = midiEvent(event, kChannelPressure, coarse, 0);
      break;
    case Event::Kind::Controller:
      slot.midi = midiEvent(event, kControlChange, event.id, coarse);
      break;
    case Event::Kind::Sustain:
      slot.midi = midiEvent(event, kControlChange, kSustainPedal, coarse);
      break;
    case Event::Kind::PitchBend: {
      const long bend = std::lround(event.value * 16383);
      slot.midi = midiEvent(event, kPitchBend, bend % 128, bend / 128);
      break;
    }
    case Event::Kind::Transport:
      slot.transport = toClap(event.transport);
      slot.transport.header.time = static_cast<std::uint32_t>(event.frame);
      break;
  }
}

}  // namespace mnml::host
