#pragma once

#include <travesty/component.h>

#include "vst3/com.h"

namespace mnml::vst3 {

class Controller;
struct Shared;

/// IComponent: buses, activation and state. @MainThread
class Component : public Facet {
 public:
  Component(Object& owner, Shared& shared, Controller& controller);

  v3_result initialize(v3_funknown** context);
  v3_result terminate();
  v3_result getBusInfo(int32_t media, int32_t direction, int32_t index, v3_bus_info* info);
  v3_result setActive(v3_bool active);
  v3_result setState(v3_bstream** stream);
  v3_result getState(v3_bstream** stream);

 private:
  Shared& shared_;
  Controller& controller_;
};

}  // namespace mnml::vst3
