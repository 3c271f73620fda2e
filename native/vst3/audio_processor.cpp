#include "vst3/audio_processor.h"

#include <bit>

#include "vst3/parameter_ids.h"
#include "vst3/plugin.h"

namespace mnml::vst3 {
namespace {

constexpr v3_audio_processor_cpp kProcessorTable{
    kUnknown,
    {.set_bus_arrangements = kEntry<&AudioProcessor::setArrangements>,
     .get_bus_arrangement = kEntry<&AudioProcessor::getArrangement>,
     .can_process_sample_size = [](void*, int32_t size) { return resultOf(size == V3_SAMPLE_32); },
     .get_latency_samples = kAlways<0U>,
     .setup_processing = kEntry<&AudioProcessor::setUp>,
     .set_processing = kEntry<&AudioProcessor::setProcessing>,
     .process = kEntry<&AudioProcessor::process>,
     .get_tail_samples = kEntry<&AudioProcessor::getTailFrames>},
};

Bus busAt(const v3_audio_bus_buffers* buses, int32_t count, int32_t index) {
  return buses != nullptr && index < count
             ? busOf(buses[index].channel_buffers_32, buses[index].num_channels)
             : Bus{};
}

/// What EditReader delivers to when no editor is open. A block has no gestures, only values.
struct BlockEditWriter {
  v3_param_changes** changes;

  static bool begin(v3_param_id /*id*/) { return true; }
  static bool end(v3_param_id /*id*/) { return true; }

  [[nodiscard]] bool change(v3_param_id id, double value) const {
    int32_t index = 0;
    v3_param_value_queue** queue = v3_cpp_obj(changes)->add_param_data(changes, &id, &index);
    return queue != nullptr &&
           v3_cpp_obj(queue)->add_point(queue, 0, toNormal(id, value), &index) == V3_OK;
  }
};

}  // namespace

const Table<v3_process_context_requirements> kContextRequirements{
    kUnknown,
    {kAlways<uint32_t{V3_PROCESS_CTX_NEED_CONTINUOUS_TIME | V3_PROCESS_CTX_NEED_PROJECT_TIME |
                      V3_PROCESS_CTX_NEED_BAR_POSITION | V3_PROCESS_CTX_NEED_CYCLE |
                      V3_PROCESS_CTX_NEED_TEMPO | V3_PROCESS_CTX_NEED_TIME_SIG |
                      V3_PROCESS_CTX_NEED_TRANSPORT_STATE}>}};

AudioProcessor::AudioProcessor(Object& owner, Shared& shared)
    : Facet{&kProcessorTable, owner}, shared_(shared) {}

// NOLINTBEGIN(readability-non-const-parameter): the table's types.
v3_result AudioProcessor::setArrangements(v3_speaker_arrangement* inputs, int32_t inputCount,
                                          v3_speaker_arrangement* outputs, int32_t outputCount) {
  // NOLINTEND(readability-non-const-parameter)
  if (inputCount < 1 || inputCount > (kHasSidechain ? 2 : 1) || outputCount != 1) {
    return V3_FALSE;
  }
  const int input = std::popcount(inputs[0]);
  const int sidechain = inputCount > 1 ? std::popcount(inputs[1]) : 0;
  const int output = std::popcount(outputs[0]);
  if (input < 1 || input > output || output > 2 || sidechain > 2) {
    return V3_FALSE;
  }
  shared_.inputChannels = input;
  shared_.sidechainChannels = sidechain > 0 ? sidechain : shared_.sidechainChannels;
  shared_.outputChannels = output;
  return V3_OK;
}

v3_result AudioProcessor::getArrangement(int32_t direction, int32_t index,
                                         v3_speaker_arrangement* arrangement) {
  const bool isSidechain = kHasSidechain && direction == V3_INPUT && index == 1;
  if (index != 0 && !isSidechain) {
    return V3_INVALID_ARG;
  }
  const int32_t main = direction == V3_INPUT ? shared_.inputChannels : shared_.outputChannels;
  const bool isMono = (isSidechain ? shared_.sidechainChannels : main) == 1;
  *arrangement = isMono ? V3_SPEAKER_M : V3_SPEAKER_L | V3_SPEAKER_R;
  return V3_OK;
}

v3_result AudioProcessor::setUp(v3_process_setup* setup) {
  if (setup->symbolic_sample_size != V3_SAMPLE_32) {
    return V3_FALSE;
  }
  const bool isNewRate = setup->sample_rate != shared_.sampleRate;
  shared_.sampleRate = setup->sample_rate;
  isOffline_ = setup->process_mode == V3_OFFLINE;
  // A host should deactivate first, but one that does not still gets the right pitch.
  return resultOf(!isNewRate || !shared_.isActive ||
                  shared_.instance->activate(shared_.sampleRate));
}

uint32_t AudioProcessor::getTailFrames() {
  shared_.instance->refreshTail();
  const int32_t frames = shared_.instance->tailFrames(shared_.sampleRate);
  return frames == INT32_MAX ? UINT32_MAX : static_cast<uint32_t>(frames);
}

v3_result AudioProcessor::setProcessing(v3_bool processing) {
  shared_.isProcessing = processing != 0;
  if (processing != 0) {
    // Hosts call this on their main thread too, which is not to be attached to Java for nothing.
    shared_.instance->processor().request(layout::kFlagResume);
  }
  return V3_OK;
}

v3_result AudioProcessor::process(v3_process_data* block) {
  if (block->nframes > 0 && block->symbolic_sample_size != V3_SAMPLE_32) {
    return V3_INVALID_ARG;
  }
  Processor& processor = shared_.instance->processor();
  if (block->output_params != nullptr && !shared_.hasEditTimer) {
    const BlockEditWriter writer{block->output_params};
    shared_.instance->edits().deliver(writer);
    if (shared_.instance->takeDirty()) {
      static_cast<void>(writer.change(kOtherEditsId, shared_.countOtherEdit()));
    }
  }
  processor.setOffline(isOffline_ || block->process_mode == V3_OFFLINE);
  // A block of no frames only carries events, and the rest of it is often left blank.
  if (block->nframes > 0) {
    shared_.isProcessing = true;
    const bool hasClock =
        block->ctx != nullptr && (block->ctx->state & V3_PROCESS_CTX_CONT_TIME_VALID) != 0;
    processor.begin({.frames = block->nframes,
                     .steadyFrame = hasClock ? block->ctx->continuous_time_in_samples : -1,
                     .input = busAt(block->inputs, block->num_input_buses, 0),
                     .sidechain = busAt(block->inputs, block->num_input_buses, 1),
                     .output = busAt(block->outputs, block->num_output_buses, 0)});
    processor.setTransport(0, toTransport(block->ctx, shared_.quirks));
  } else {
    processor.begin({});
  }
  events_.read(*block, processor);
  const bool isSilent = processor.finish();
  shared_.shown.noteArrivals();
  if (block->nframes <= 0) {
    shared_.instance->outdateTail();
  }
  if (block->nframes > 0 && block->outputs != nullptr && block->num_output_buses > 0) {
    const uint64_t allChannels = block->outputs[0].num_channels > 1 ? 0b11 : 0b1;
    block->outputs[0].channel_silence_bitset = isSilent ? allChannels : 0;
  }
  return V3_OK;
}

}  // namespace mnml::vst3
