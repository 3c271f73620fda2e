#include "vst3/events_in.h"

#include <algorithm>
#include <span>

#include "bridge/song_position.h"
#include "vst3/missing_interfaces.h"

namespace mnml::vst3 {
namespace {

void playController(int64_t frame, v3_param_id id, double normal, Processor& processor) {
  const int16_t number = controllerOf(id)->number;
  const double share = normal > 0 ? std::min(normal, 1.0) : 0;
  const auto coarse = static_cast<uint8_t>(std::lround(share * 127));
  if (number == kPitchBend) {
    const long wheel = std::lround(share * kWheelMax);
    processor.midi(frame, 0xE0 | channelOf(id), wheel & 0x7F, static_cast<uint8_t>(wheel >> 7));
  } else if (number == kChannelPressure) {
    processor.midi(frame, 0xD0 | channelOf(id), coarse, 0);
  } else {
    processor.midi(frame, 0xB0 | channelOf(id), static_cast<uint8_t>(number), coarse);
  }
}

void playPointsUpTo(int64_t frame, std::span<PointCursor> cursors, Processor& processor) {
  while (!cursors.empty()) {
    PointCursor& earliest = *std::ranges::min_element(cursors, {}, &PointCursor::frame);
    if (earliest.frame() > frame) {
      return;
    }
    earliest.play(processor);
  }
}

void playExpression(int64_t frame, const v3_event_note_expression_value& event,
                    Processor& processor) {
  const Note note{.id = event.note_id};
  if (event.type_id == kTuningExpression) {
    processor.note(frame, layout::kNoteTuning, note, (event.value - 0.5) * kTuningSpan);
  } else if (event.type_id == kBrightnessExpression) {
    processor.note(frame, layout::kNoteBrightness, note, event.value);
  } else if (event.type_id == kPressureExpression) {
    processor.note(frame, layout::kNotePressure, note, event.value);
  }
}

void playNote(const v3_event& event, Processor& processor) {
  const int64_t frame = event.sample_offset;
  if (event.type == V3_EVENT_NOTE_ON) {
    const v3_event_note_on& on = event.note_on;
    const Note note{on.note_id, on.channel, on.pitch};
    // Hosts pass MIDI's note-off of velocity 0 on as it is.
    processor.note(frame, on.velocity > 0 ? layout::kNoteOn : layout::kNoteOff, note, on.velocity);
    if (on.tuning != 0) {
      processor.note(frame, layout::kNoteTuning, note, on.tuning / 100);
    }
  } else if (event.type == V3_EVENT_NOTE_OFF) {
    const v3_event_note_off& off = event.note_off;
    processor.note(frame, layout::kNoteOff, {off.note_id, off.channel, off.pitch}, 0);
  } else if (event.type == V3_EVENT_POLY_PRESSURE) {
    const v3_event_poly_pressure& press = event.poly_pressure;
    processor.note(frame, layout::kNotePressure, {press.note_id, press.channel, press.pitch},
                   press.pressure);
  } else if (event.type == V3_EVENT_NOTE_EXP_VALUE && event.note_exp_value.note_id >= 0) {
    playExpression(frame, event.note_exp_value, processor);
  }
}

}  // namespace

Transport toTransport(const v3_process_context* from, const Quirks& quirks) {
  Transport to;
  const auto has = [from](uint32_t flags) {
    return from != nullptr && (from->state & flags) == flags;
  };
  to.playing = has(V3_PROCESS_CTX_PLAYING) ? 1 : 0;
  if (has(V3_PROCESS_CTX_TEMPO_VALID)) {
    to.tempoBpm = from->bpm;
  }
  if (has(V3_PROCESS_CTX_PROJECT_TIME_VALID)) {
    to.positionBeats = from->project_time_quarters;
    if (quirks.roundsToTicks) {
      const double seconds = static_cast<double>(from->project_time_in_samples) / from->sample_rate;
      to.positionBeats = unroundedBeats(to.positionBeats, seconds, to.tempoBpm);
    }
  }
  if (has(V3_PROCESS_CTX_BAR_POSITION_VALID)) {
    to.barStartBeats = from->bar_position_quarters;
  }
  if (has(V3_PROCESS_CTX_CYCLE_VALID | V3_PROCESS_CTX_CYCLE_ACTIVE)) {
    to.loopStartBeats = from->cycle_start_quarters;
    to.loopEndBeats = from->cycle_end_quarters;
  }
  if (has(V3_PROCESS_CTX_TIME_SIG_VALID)) {
    to.meterNumerator = from->time_sig_numerator;
    to.meterDenominator = from->time_sig_denom;
  }
  return to;
}

PointCursor::PointCursor(v3_param_value_queue** queue, int32_t blockFrames)
    : queue_(queue),
      id_(v3_cpp_obj(queue)->get_param_id(queue)),
      ramps_(listIndexOf(id_) < kParameterCount && stepsOf(id_) == 0),
      blockFrames_(blockFrames),
      count_(v3_cpp_obj(queue)->get_point_count(queue)) {
  advance();
}

void PointCursor::play(Processor& processor) {
  if (controllerOf(id_) != nullptr) {
    playController(frame_, id_, normal_, processor);
  } else {
    processor.setValue(frame_, id_, fromNormal(id_, normal_),
                       static_cast<int32_t>(pointFrame_ - frame_ + 1));
  }
  advance();
}

void PointCursor::advance() {
  const int32_t last = pointFrame_;
  int32_t frame = 0;
  bool found = false;
  if (next_ < count_) {
    found = v3_cpp_obj(queue_)->get_point(queue_, next_++, &frame, &normal_) == V3_OK;
  }
  pointFrame_ = std::clamp(frame, std::max(last, 0), blockFrames_);
  const int32_t start = ramps_ ? std::min(last + 1, pointFrame_) : pointFrame_;
  frame_ = found ? start : kNever;
}

void EventReader::read(const v3_process_data& block, Processor& processor) {
  v3_param_changes** changes = block.input_params;
  v3_event_list** notes = block.input_events;
  size_t used = 0;
  const int32_t queues = changes != nullptr ? v3_cpp_obj(changes)->get_param_count(changes) : 0;
  for (int32_t index = 0; index < queues && used < cursors_.size(); ++index) {
    v3_param_value_queue** queue = v3_cpp_obj(changes)->get_param_data(changes, index);
    if (queue != nullptr && listIndexOf(v3_cpp_obj(queue)->get_param_id(queue)) < kListedCount) {
      cursors_[used++] = PointCursor(queue, std::max(block.nframes, 0));
    }
  }
  const auto cursors = std::span(cursors_).first(used);
  const auto count =
      notes != nullptr ? static_cast<int32_t>(v3_cpp_obj(notes)->get_event_count(notes)) : 0;
  for (int32_t index = 0; index < count; ++index) {
    v3_event event{};
    if (v3_cpp_obj(notes)->get_event(notes, index, &event) == V3_OK) {
      playPointsUpTo(event.sample_offset, cursors, processor);
      playNote(event, processor);
    }
  }
  playPointsUpTo(PointCursor::kNever - 1, cursors, processor);
}

}  // namespace mnml::vst3
