#include "clap/events_in.h"

#include "bridge/song_position.h"

namespace mnml::clap {
namespace {

double toBeats(clap_beattime fixed) {
  return static_cast<double>(fixed) / static_cast<double>(CLAP_BEATTIME_FACTOR);
}

double toSeconds(clap_sectime fixed) {
  return static_cast<double>(fixed) / static_cast<double>(CLAP_SECTIME_FACTOR);
}

template <typename Event>
const Event& as(const clap_event_header_t& header) {
  return reinterpret_cast<const Event&>(header);
}

void readNote(const clap_event_header_t& event, int32_t type, Processor& processor) {
  const auto& note = as<clap_event_note_t>(event);
  processor.note(event.time, type, {note.note_id, note.channel, note.key}, note.velocity);
}

void readExpression(const clap_event_note_expression_t& event, Processor& processor) {
  const Note note{event.note_id, event.channel, event.key};
  if (event.expression_id == CLAP_NOTE_EXPRESSION_TUNING) {
    processor.note(event.header.time, layout::kNoteTuning, note, event.value);
  } else if (event.expression_id == CLAP_NOTE_EXPRESSION_PRESSURE) {
    processor.note(event.header.time, layout::kNotePressure, note, event.value);
  } else if (event.expression_id == CLAP_NOTE_EXPRESSION_BRIGHTNESS) {
    processor.note(event.header.time, layout::kNoteBrightness, note, event.value);
  }
}

// No parameter is per note, so the note and port that some hosts fill in are ignored.
void read(const clap_event_header_t& event, const Quirks& quirks, Processor& processor) {
  switch (event.type) {
    case CLAP_EVENT_PARAM_VALUE: {
      const auto& change = as<clap_event_param_value_t>(event);
      processor.setValue(event.time, change.param_id, change.value);
      break;
    }
    case CLAP_EVENT_PARAM_MOD: {
      const auto& change = as<clap_event_param_mod_t>(event);
      processor.modulate(event.time, change.param_id, change.amount);
      break;
    }
    case CLAP_EVENT_TRANSPORT:
      processor.setTransport(event.time, toTransport(&as<clap_event_transport_t>(event), quirks));
      break;
    case CLAP_EVENT_NOTE_ON:
      readNote(event, layout::kNoteOn, processor);
      break;
    case CLAP_EVENT_NOTE_OFF:
      readNote(event, layout::kNoteOff, processor);
      break;
    case CLAP_EVENT_NOTE_CHOKE:
      readNote(event, layout::kNoteChoke, processor);
      break;
    case CLAP_EVENT_NOTE_EXPRESSION:
      readExpression(as<clap_event_note_expression_t>(event), processor);
      break;
    case CLAP_EVENT_MIDI: {
      const auto& data = as<clap_event_midi_t>(event).data;
      processor.midi(event.time, data[0], data[1], data[2]);
      break;
    }
    default:
      break;
  }
}

}  // namespace

Transport toTransport(const clap_event_transport_t* from, const Quirks& quirks) {
  Transport to;
  const auto has = [from](uint32_t flags) {
    return from != nullptr && (from->flags & flags) == flags;
  };
  to.playing = has(CLAP_TRANSPORT_IS_PLAYING) ? 1 : 0;
  if (has(CLAP_TRANSPORT_HAS_TEMPO)) {
    to.tempoBpm = from->tempo;
    to.tempoStepBpm = from->tempo_inc;
  } else if (quirks.startsBlank) {
    // The likeliest case is a bounce from the top, whose first step a late start would cut off.
    to.playing = 1;
    to.positionBeats = 0;
  }
  if (has(CLAP_TRANSPORT_HAS_BEATS_TIMELINE)) {
    to.positionBeats = toBeats(from->song_pos_beats);
    to.barStartBeats = toBeats(from->bar_start);
  }
  if (quirks.roundsToTicks && has(CLAP_TRANSPORT_HAS_SECONDS_TIMELINE)) {
    to.positionBeats =
        unroundedBeats(to.positionBeats, toSeconds(from->song_pos_seconds), to.tempoBpm);
  }
  if (has(CLAP_TRANSPORT_HAS_BEATS_TIMELINE | CLAP_TRANSPORT_IS_LOOP_ACTIVE)) {
    to.loopStartBeats = toBeats(from->loop_start_beats);
    to.loopEndBeats = toBeats(from->loop_end_beats);
  }
  if (has(CLAP_TRANSPORT_HAS_TIME_SIGNATURE)) {
    to.meterNumerator = from->tsig_num;
    to.meterDenominator = from->tsig_denom;
  }
  return to;
}

void readEvents(const clap_input_events_t* events, const Quirks& quirks, Processor& processor) {
  const uint32_t count = events != nullptr ? events->size(events) : 0;
  for (uint32_t index = 0; index < count; ++index) {
    const clap_event_header_t* event = events->get(events, index);
    if (event != nullptr && event->space_id == CLAP_CORE_EVENT_SPACE_ID) {
      read(*event, quirks, processor);
    }
  }
}

}  // namespace mnml::clap
