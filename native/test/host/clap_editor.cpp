// The half of ClapPlugin that speaks the gui extension.

#include "test/host/clap_plugin.h"

namespace mnml::host {

Size ClapPlugin::createEditor(std::optional<double> scale) {
  const auto& gui = extension<clap_plugin_gui_t>(CLAP_EXT_GUI);
  require(gui.is_api_supported(plugin_, CLAP_WINDOW_API_X11, false) &&
              gui.create(plugin_, CLAP_WINDOW_API_X11, false),
          "make an editor");
  hasEditor_ = true;
  if (scale) {
    require(gui.set_scale(plugin_, *scale), "scale its editor");
  }
  std::uint32_t width = 0;
  std::uint32_t height = 0;
  require(gui.get_size(plugin_, &width, &height), "give its editor's size");
  return {static_cast<int>(width), static_cast<int>(height)};
}

void ClapPlugin::showEditor(unsigned long x11Parent) {
  const auto& gui = extension<clap_plugin_gui_t>(CLAP_EXT_GUI);
  clap_window_t parent{};
  parent.api = CLAP_WINDOW_API_X11;
  parent.x11 = x11Parent;
  require(gui.set_parent(plugin_, &parent) && gui.show(plugin_), "show its editor");
}

void ClapPlugin::floatEditor(unsigned long x11Host) {
  const auto& gui = extension<clap_plugin_gui_t>(CLAP_EXT_GUI);
  require(gui.create(plugin_, CLAP_WINDOW_API_X11, true), "make a floating editor");
  hasEditor_ = true;
  clap_window_t below{};
  below.api = CLAP_WINDOW_API_X11;
  below.x11 = x11Host;
  require(gui.set_transient(plugin_, &below) && gui.show(plugin_), "show its floating editor");
}

Size ClapPlugin::resizeEditor(Size wanted) {
  const auto& gui = extension<clap_plugin_gui_t>(CLAP_EXT_GUI);
  auto width = static_cast<std::uint32_t>(wanted.width);
  auto height = static_cast<std::uint32_t>(wanted.height);
  require(gui.can_resize(plugin_) && gui.adjust_size(plugin_, &width, &height) &&
              gui.set_size(plugin_, width, height),
          "resize its editor");
  return {static_cast<int>(width), static_cast<int>(height)};
}

void ClapPlugin::destroyEditor() {
  // Also called by the destructor, so it must not throw.
  static_cast<const clap_plugin_gui_t*>(plugin_->get_extension(plugin_, CLAP_EXT_GUI))
      ->destroy(plugin_);
  hasEditor_ = false;
}

}  // namespace mnml::host
