#pragma once

#include <cstdint>
#include <span>

#include "bridge/processor.h"

namespace mnml {

/// Hands a MIDI 1.0 message to the processor, if it is one that the plugin plays. @AudioThread
void readMidi(int64_t frame, std::span<const uint8_t, 3> message, Processor& processor);

/// From MIDI's 0 to 16383, with 8192 in the middle, to -1 to 1.
double toBend(double wheel);

}  // namespace mnml
