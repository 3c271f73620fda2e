#include "vst3/events_in.h"

#include <algorithm>
#include <array>
#include <span>

#include "bridge/midi.h"
#include "vst3/parameter_ids.h"

namespace mnml::vst3 {
namespace {

constexpr int64_t kNever = INT64_MAX;

/// The next point of one parameter's queue.
class PointCursor {
 public:
  PointCursor() = default;
  explicit PointCursor(v3_param_value_queue** queue)
      : queue_(queue),
        id_(v3_cpp_obj(queue)->get_param_id(queue)),
        count_(v3_cpp_obj(queue)->get_point_count(queue)) {
    advance();
  }

  [[nodiscard]] int64_t frame() const { return frame_; }

  void play(Processor& processor) {
    if (id_ == kSustainId) {
      processor.sustain(frame_, normal_ >= 0.5);
    } else if (id_ == kBendId) {
      processor.bend(frame_, toBend(std::round(normal_ * kWheelMax)));
    } else {
      processor.setValue(frame_, id_, fromNormal(id_, normal_));
    }
    advance();
  }

 private:
  void advance() {
    int32_t frame = 0;
    const bool found =
        next_ < count_ && v3_cpp_obj(queue_)->get_point(queue_, next_++, &frame, &normal_) == V3_OK;
    frame_ = found ? frame : kNever;
  }

  v3_param_value_queue** queue_ = nullptr;
  v3_param_id id_ = 0;
  int32_t count_ = 0;
  int32_t next_ = 0;
  int64_t frame_ = kNever;
  double normal_ = 0;
};

void playPointsUpTo(int64_t frame, std::span<PointCursor> cursors, Processor& processor) {
  while (!cursors.empty()) {
    PointCursor& earliest = *std::ranges::min_element(cursors, {}, &PointCursor::frame);
    if (earliest.frame() > frame) {
      return;
    }
    earliest.play(processor);
  }
}

void playNote(const v3_event& event, Processor& processor) {
  if (event.type == V3_EVENT_NOTE_ON) {
    const v3_event_note_on& note = event.note_on;
    processor.note(event.sample_offset, note.velocity > 0 ? layout::kNoteOn : layout::kNoteOff,
                   note.channel, note.pitch, note.velocity);
  } else if (event.type == V3_EVENT_NOTE_OFF) {
    const v3_event_note_off& note = event.note_off;
    processor.note(event.sample_offset, layout::kNoteOff, note.channel, note.pitch, 0);
  }
}

}  // namespace

Transport toTransport(const v3_process_context* from) {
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

void readEvents(v3_param_changes** changes, v3_event_list** notes, Processor& processor) {
  // A host sends one queue a parameter; the rest is room for ids that are not ours.
  std::array<PointCursor, 2 * kListedCount> storage;
  size_t used = 0;
  const int32_t queues = changes != nullptr ? v3_cpp_obj(changes)->get_param_count(changes) : 0;
  for (int32_t index = 0; index < queues && used < storage.size(); ++index) {
    if (v3_param_value_queue** queue = v3_cpp_obj(changes)->get_param_data(changes, index)) {
      storage[used++] = PointCursor(queue);
    }
  }
  const auto cursors = std::span(storage).first(used);
  const auto count =
      notes != nullptr ? static_cast<int32_t>(v3_cpp_obj(notes)->get_event_count(notes)) : 0;
  for (int32_t index = 0; index < count; ++index) {
    v3_event event{};
    if (v3_cpp_obj(notes)->get_event(notes, index, &event) == V3_OK) {
      playPointsUpTo(event.sample_offset, cursors, processor);
      playNote(event, processor);
    }
  }
  playPointsUpTo(kNever - 1, cursors, processor);
}

}  // namespace mnml::vst3
