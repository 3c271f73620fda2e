#include "bridge/text.h"
#include "clap/adapter.h"

namespace mnml::clap {
namespace {

bool getNotePort(const clap_plugin_t* /*self*/, uint32_t index, bool isInput,
                 clap_note_port_info_t* info) {
  if (!isInput || index != 0) {
    return false;
  }
  *info = {.id = 0,
           .supported_dialects = CLAP_NOTE_DIALECT_CLAP | CLAP_NOTE_DIALECT_MIDI,
           .preferred_dialect = CLAP_NOTE_DIALECT_CLAP,
           .name = {}};
  copyText("Notes", info->name);
  return true;
}

}  // namespace

const clap_plugin_note_ports_t kNotePorts{
    .count = [](const clap_plugin_t*, bool isInput) { return isInput ? 1U : 0U; },
    .get = getNotePort,
};

}  // namespace mnml::clap
