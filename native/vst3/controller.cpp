#include "vst3/controller.h"

#include <travesty/host.h>

#include <string_view>

#include "bridge/parameter_text.h"
#include "bridge/text.h"
#include "vst3/plugin.h"
#include "vst3/view.h"

namespace mnml::vst3 {
namespace {

constexpr size_t kTextUnits = sizeof(v3_str_128) / sizeof(int16_t);
constexpr int16_t kSustainController = 64;
constexpr int16_t kBendController = 129;
constexpr double kWheelCentre = 8192 / kWheelMax;

/// The place in the host's list, or kListedCount for an id that is not ours.
size_t indexOf(v3_param_id id) {
  if (id == kSustainId || id == kBendId) {
    return kParameters.size() + (id - kSustainId);
  }
  return id < kParameters.size() ? id : kListedCount;
}

v3_result getInfo(void* /*self*/, int32_t listIndex, v3_param_info* info) {
  const auto index = static_cast<uint32_t>(listIndex);
  if (index >= kListedCount) {
    return V3_INVALID_ARG;
  }
  *info = {};
  const char* name = nullptr;
  if (index < kParameters.size()) {
    const Parameter& parameter = kParameters[index];
    name = parameter.name;
    info->param_id = index;
    info->step_count = parameter.steps;
    info->default_normalised_value = toNormal(index, parameter.defaultValue);
    info->flags = V3_PARAM_CAN_AUTOMATE | (parameter.choices.size() > 1 ? V3_PARAM_IS_LIST : 0);
    if (parameter.isBypass) {
      info->flags = V3_PARAM_CAN_AUTOMATE | V3_PARAM_IS_BYPASS;
    }
  } else {
    const bool isSustain = index == indexOf(kSustainId);
    name = isSustain ? "MIDI Sustain" : "MIDI Pitch Bend";
    info->param_id = isSustain ? kSustainId : kBendId;
    info->default_normalised_value = isSustain ? 0 : kWheelCentre;
    info->flags = V3_PARAM_IS_HIDDEN;
  }
  copyText(name, info->title);
  copyText(name, info->short_title);
  return V3_OK;
}

v3_result normalToText(void* /*self*/, v3_param_id id, double normal, int16_t* to) {
  const auto text = formatValue(id, fromNormal(id, normal));
  copyText(text.value_or(""), {to, kTextUnits});
  return resultOf(text.has_value());
}

// NOLINTNEXTLINE(readability-non-const-parameter): the table's type.
v3_result textToNormal(void* /*self*/, v3_param_id id, int16_t* text, double* normal) {
  const auto value = parseValue(id, toUtf8(text, kTextUnits));
  if (value) {
    *normal = toNormal(id, *value);
  }
  return resultOf(value.has_value());
}

v3_result getAssignment(void* /*self*/, int32_t bus, int16_t /*channel*/, int16_t controller,
                        v3_param_id* id) {
  const bool isMapped =
      bus == 0 && (controller == kSustainController || controller == kBendController);
  if (isMapped) {
    *id = controller == kSustainController ? kSustainId : kBendId;
  }
  return resultOf(isMapped);
}

// The component has the whole state, and the controller none of its own.
constexpr v3_edit_controller_cpp kControllerTable{
    kUnknown,
    {kOk, kEntry<&Controller::terminate>},
    {.set_component_state = kOk,
     .set_state = kOk,
     .get_state = kOk,
     .get_parameter_count = kAlways<int32_t{kListedCount}>,
     .get_parameter_info = getInfo,
     .get_parameter_string_for_value = normalToText,
     .get_parameter_value_for_string = textToNormal,
     .normalised_parameter_to_plain = [](void*, v3_param_id id,
                                         double normal) { return fromNormal(id, normal); },
     .plain_parameter_to_normalised = [](void*, v3_param_id id,
                                         double value) { return toNormal(id, value); },
     .get_parameter_normalised = kEntry<&Controller::getNormal>,
     .set_parameter_normalised = kEntry<&Controller::setNormal>,
     .set_component_handler = kEntry<&Controller::setHandler>,
     .create_view = kEntry<&Controller::createView>},
};

/// What EditReader delivers to. A host's refusal is final, so none of these asks for another try.
struct GestureWriter {
  Reference<v3_component_handler> handler;

  [[nodiscard]] bool begin(v3_param_id id) const {
    handler->begin_edit(handler.get(), id);
    return true;
  }
  [[nodiscard]] bool change(v3_param_id id, double value) const {
    handler->perform_edit(handler.get(), id, toNormal(id, value));
    return true;
  }
  [[nodiscard]] bool end(v3_param_id id) const {
    handler->end_edit(handler.get(), id);
    return true;
  }
};

/// Ardour 7 loads a preset under a lock that restartComponent takes too, so that call would hang
/// it. It reads the new values by itself afterwards, and so do the hosts that are built on it.
bool isArdour(const Reference<v3_funknown>& context) {
  const auto host = Reference<v3_host_application>::query(context.get(), v3_host_application_iid);
  v3_str_128 name{};
  if (!host || host->get_name(host.get(), name) != V3_OK) {
    return false;
  }
  const std::string text = toUtf8(name, kTextUnits);
  return text.starts_with("Ardour") || text.starts_with("Mixbus") || text.starts_with("LiveTrax");
}

}  // namespace

const Table<v3_midi_mapping> kMidiMapping{kUnknown, {getAssignment}};

Controller::Controller(Object& owner, Shared& shared)
    : Facet{&kControllerTable, owner}, shared_(shared) {}

v3_result Controller::terminate() { return setHandler(nullptr); }

double Controller::instanceValue(v3_param_id id) const {
  if (id < kParameters.size()) {
    return shared_.instance->value(id);
  }
  return id == kBendId ? kWheelCentre : 0;
}

double Controller::getNormal(v3_param_id id) {
  const double value = instanceValue(id);
  if (const size_t index = indexOf(id); index < kListedCount) {
    std::optional<Pending>& pending = pending_[index];
    if (pending && pending->instanceValue == value) {
      return pending->normal;
    }
    pending.reset();
  }
  return toNormal(id, value);
}

v3_result Controller::setNormal(v3_param_id id, double normal) {
  const size_t index = indexOf(id);
  if (index == kListedCount || std::isnan(normal)) {
    return V3_INVALID_ARG;
  }
  // While blocks run, they carry each change at its frame, and this call is only early or late.
  if (!shared_.isProcessing) {
    shared_.instance->setValue(id, fromNormal(id, normal));
  }
  pending_[index] = {std::clamp(normal, 0.0, 1.0), instanceValue(id)};
  return V3_OK;
}

v3_result Controller::setHandler(v3_component_handler** handler) {
  handler_ = Reference(handler);
  return V3_OK;
}

v3_plugin_view** Controller::createView(const char* name) {
  const bool isEditor = name != nullptr && std::string_view(name) == "editor";
  return isEditor ? View::create(shared_, *this) : nullptr;
}

void Controller::announceNewValues() {
  pending_.fill(std::nullopt);
  if (handler_ && !isArdour(shared_.hostContext)) {
    handler_->restart_component(handler_.get(), V3_RESTART_PARAM_VALUES_CHANGED);
  }
}

void Controller::deliverNews() {
  if (!handler_) {
    return;
  }
  shared_.instance->edits().deliver(GestureWriter{handler_});
  if (shared_.instance->takeDirty()) {
    if (const auto extended =
            Reference<v3_component_handler2>::query(handler_.get(), v3_component_handler2_iid)) {
      extended->set_dirty(extended.get(), 1);
    }
  }
}

}  // namespace mnml::vst3
