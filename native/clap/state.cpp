#include "clap/adapter.h"

namespace mnml::clap {
namespace {

bool save(const clap_plugin_t* self, const clap_ostream_t* stream) {
  return Plugin::of(self).instance->state().save([stream](const char* from, int32_t size) {
    return stream->write(stream, from, static_cast<uint64_t>(size));
  });
}

bool load(const clap_plugin_t* self, const clap_istream_t* stream) {
  const Plugin& plugin = Plugin::of(self);
  const bool loaded = plugin.instance->state().load([stream](char* to, int32_t size) {
    return stream->read(stream, to, static_cast<uint64_t>(size));
  });
  if (loaded) {
    plugin.announceNewSound();
  }
  return loaded;
}

}  // namespace

const clap_plugin_state_t kState{.save = save, .load = load};

}  // namespace mnml::clap
