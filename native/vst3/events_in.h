#pragma once

#include <travesty/audio_processor.h>

#include "bridge/processor.h"

namespace mnml::vst3 {

/// Null means that the host has no transport.
Transport toTransport(const v3_process_context* from);

/// Merges a block's parameter queues and notes, either of which may be null, into one order of
/// time. A point takes effect at its frame, as a CLAP event does. @AudioThread
void readEvents(v3_param_changes** changes, v3_event_list** notes, Processor& processor);

}  // namespace mnml::vst3
