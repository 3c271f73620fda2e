#include "bridge/midi.h"

namespace mnml {
namespace {

constexpr int kNoteOff = 0x80;
constexpr int kNoteOn = 0x90;
constexpr int kController = 0xB0;
constexpr int kPitchBend = 0xE0;

constexpr int kSustainPedal = 64;
constexpr int kAllSoundOff = 120;
constexpr int kResetControllers = 121;
constexpr int kAllNotesOff = 123;

void readController(int64_t frame, int channel, int controller, int value, Processor& processor) {
  if (controller == kSustainPedal) {
    processor.sustain(frame, value >= 64);
  } else if (controller == kAllSoundOff) {
    processor.note(frame, layout::kNoteChoke, channel, -1, 0);
  } else if (controller == kResetControllers) {
    processor.sustain(frame, false);
    processor.bend(frame, 0);
  } else if (controller >= kAllNotesOff) {
    processor.note(frame, layout::kNoteOff, channel, -1, 0);
  }
}

}  // namespace

double toBend(double wheel) { return (wheel - 8192) / (wheel > 8192 ? 8191 : 8192); }

void readMidi(int64_t frame, std::span<const uint8_t, 3> message, Processor& processor) {
  const int status = message[0] & 0xF0;
  const int channel = message[0] & 0x0F;
  const int first = message[1] & 0x7F;
  const int second = message[2] & 0x7F;
  if (status == kNoteOn && second > 0) {
    processor.note(frame, layout::kNoteOn, channel, first, second / 127.0);
  } else if (status == kNoteOn || status == kNoteOff) {
    processor.note(frame, layout::kNoteOff, channel, first, 0);
  } else if (status == kController) {
    readController(frame, channel, first, second, processor);
  } else if (status == kPitchBend) {
    processor.bend(frame, toBend(second << 7 | first));
  }
}

}  // namespace mnml
