#include "clap/adapter.h"

namespace mnml::clap {
namespace {

Bus busAt(const clap_audio_buffer_t* buffers, uint32_t count, uint32_t index) {
  return buffers != nullptr && index < count
             ? busOf(buffers[index].data32, buffers[index].channel_count)
             : Bus{};
}

}  // namespace

clap_process_status process(const clap_plugin_t* self, const clap_process_t* block) {
  Plugin& plugin = Plugin::of(self);
  Processor& processor = plugin.instance->processor();
  plugin.deliverEdits(block->out_events);
  processor.begin({.frames = static_cast<int32_t>(block->frames_count),
                   .steadyFrame = block->steady_time,
                   .input = busAt(block->audio_inputs, block->audio_inputs_count, 0),
                   .sidechain = busAt(block->audio_inputs, block->audio_inputs_count, 1),
                   .output = busAt(block->audio_outputs, block->audio_outputs_count, 0)});
  // A block of no frames only carries events, and its transport is often left blank.
  if (block->frames_count > 0) {
    processor.setTransport(0, toTransport(block->transport, plugin.quirks));
  }
  readEvents(block->in_events, plugin.quirks, processor);
  const bool isSilent = processor.finish();
  if (block->audio_outputs != nullptr && block->audio_outputs_count > 0) {
    block->audio_outputs[0].constant_mask =
        isSilent ? (block->audio_outputs[0].channel_count > 1 ? 0b11 : 0b1) : 0;
  }
  plugin.deliverEndedNotes(block->out_events, std::max(block->frames_count, 1U) - 1);
  plugin.deliverTail();
  return isSilent ? CLAP_PROCESS_SLEEP : CLAP_PROCESS_CONTINUE;
}

}  // namespace mnml::clap
