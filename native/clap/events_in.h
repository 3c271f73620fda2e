#pragma once

#include <clap/events.h>

#include "bridge/processor.h"
#include "bridge/quirks.h"

namespace mnml::clap {

/// Null means that the host has no transport.
Transport toTransport(const clap_event_transport_t* from, const Quirks& quirks);

/// Hands a host's events to the processor. @AudioThread
void readEvents(const clap_input_events_t* events, const Quirks& quirks, Processor& processor);

}  // namespace mnml::clap
