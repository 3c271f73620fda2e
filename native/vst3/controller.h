#pragma once

#include <travesty/edit_controller.h>

#include <array>
#include <optional>

#include "vst3/com.h"
#include "vst3/parameter_ids.h"

namespace mnml::vst3 {

struct Shared;

/// IEditController. @MainThread
class Controller : public Facet {
 public:
  Controller(Object& owner, Shared& shared);

  v3_result terminate();
  double getNormal(v3_param_id id);
  v3_result setNormal(v3_param_id id, double normal);
  v3_result setHandler(v3_component_handler** handler);
  v3_plugin_view** createView(const char* name);

  /// After a state has replaced the values.
  void announceNewValues();

  /// Passes on the editor's gestures, and that there is something to save.
  void deliverNews();

 private:
  /// A value that the host has shown us but has yet to send in a block.
  struct Pending {
    double normal;
    /// It holds for as long as the instance's own value stays at this.
    double instanceValue;
  };

  [[nodiscard]] double instanceValue(v3_param_id id) const;

  Shared& shared_;
  Reference<v3_component_handler> handler_;
  std::array<std::optional<Pending>, kListedCount> pending_;
};

/// IMidiMapping.
extern const Table<v3_midi_mapping> kMidiMapping;

}  // namespace mnml::vst3
