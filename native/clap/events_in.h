#pragma once

#include <clap/events.h>

#include <array>

#include "bridge/processor.h"

namespace mnml::clap {

/// Null means that the host has no transport.
Transport toTransport(const clap_event_transport_t* from);

/// Hands a host's events to the processor. @AudioThread
class EventReader {
 public:
  EventReader() { noteIds_.fill(-1); }

  void read(const clap_input_events_t* events, Processor& processor);

 private:
  void read(const clap_event_header_t& event, Processor& processor);
  void endNote(const clap_event_note_t& note, int32_t type, Processor& processor);

  /// The id of each key's last note, since a host may end a note by its id alone.
  std::array<int32_t, 128> noteIds_{};
};

}  // namespace mnml::clap
