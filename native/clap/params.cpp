#include "bridge/parameter_text.h"
#include "bridge/text.h"
#include "clap/adapter.h"

namespace mnml::clap {
namespace {

/// What EditReader delivers to.
struct EditWriter {
  const clap_output_events_t* events;
  bool marksGestures;

  [[nodiscard]] bool begin(clap_id id) const { return gesture(CLAP_EVENT_PARAM_GESTURE_BEGIN, id); }
  [[nodiscard]] bool end(clap_id id) const { return gesture(CLAP_EVENT_PARAM_GESTURE_END, id); }

  [[nodiscard]] bool change(clap_id id, double value) const {
    const clap_event_param_value_t event{
        .header = {sizeof event, 0, CLAP_CORE_EVENT_SPACE_ID, CLAP_EVENT_PARAM_VALUE, 0},
        .param_id = id,
        .cookie = nullptr,
        .note_id = -1,
        .port_index = -1,
        .channel = -1,
        .key = -1,
        .value = value};
    return events->try_push(events, &event.header);
  }

  [[nodiscard]] bool gesture(uint16_t type, clap_id id) const {
    const clap_event_param_gesture_t event{{sizeof event, 0, CLAP_CORE_EVENT_SPACE_ID, type, 0},
                                           id};
    return !marksGestures || events->try_push(events, &event.header);
  }
};

bool getInfo(const clap_plugin_t* /*self*/, uint32_t index, clap_param_info_t* info) {
  if (index >= kParameters.size()) {
    return false;
  }
  const Parameter& parameter = kParameters[index];
  *info = {};
  info->id = parameter.id;
  info->flags = CLAP_PARAM_IS_AUTOMATABLE;
  info->flags |= parameter.steps > 0 ? CLAP_PARAM_IS_STEPPED : CLAP_PARAM_IS_MODULATABLE;
  info->flags |= parameter.choices.empty() ? 0 : CLAP_PARAM_IS_ENUM;
  info->flags |= parameter.isBypass ? CLAP_PARAM_IS_BYPASS : 0;
  copyText(parameter.name, info->name);
  copyText(kGroups[static_cast<size_t>(parameter.group)], info->module);
  info->max_value = parameter.max();
  info->default_value = parameter.defaultValue;
  return true;
}

bool getValue(const clap_plugin_t* self, clap_id id, double* value) {
  const size_t index = indexOf(id);
  if (index == kParameterCount) {
    return false;
  }
  *value = Plugin::of(self).instance->value(index);
  return true;
}

bool valueToText(const clap_plugin_t* /*self*/, clap_id id, double value, char* to, uint32_t size) {
  const auto text = formatValue(id, value);
  copyText(text.value_or(""), {to, size});
  return text && size > 0;
}

bool textToValue(const clap_plugin_t* /*self*/, clap_id id, const char* text, double* value) {
  const auto parsed = text != nullptr ? parseValue(id, text) : std::nullopt;
  if (parsed) {
    *value = *parsed;
  }
  return parsed.has_value();
}

void flush(const clap_plugin_t* self, const clap_input_events_t* in,
           const clap_output_events_t* out) {
  Plugin& plugin = Plugin::of(self);
  Processor& processor = plugin.instance->processor();
  plugin.deliverEdits(out);
  if (in != nullptr && in->size(in) > 0) {
    processor.begin({});
    readEvents(in, plugin.quirks, processor);
    processor.finish();
    plugin.deliverEndedNotes(out, 0);
    plugin.instance->outdateTail();
    if (plugin.isActive) {
      // The change may make sound with no input, and the host may have let the plugin sleep.
      plugin.host->request_process(plugin.host);
    }
  }
}

}  // namespace

void Plugin::deliverEdits(const clap_output_events_t* events) const {
  if (events != nullptr) {
    instance->edits().deliver(EditWriter{events, !quirks.dropsValuesInGestures});
  }
}

const clap_plugin_params_t kParams{
    .count = [](const clap_plugin_t*) -> uint32_t { return kParameters.size(); },
    .get_info = getInfo,
    .get_value = getValue,
    .value_to_text = valueToText,
    .text_to_value = textToValue,
    .flush = flush,
};

}  // namespace mnml::clap
