#pragma once

#include <clap/entry.h>

#include <filesystem>
#include <memory>

namespace mnml::host {

/// A plugin's shared library, entered once however many instances use it. Main thread.
class Module {
 public:
  /// Opens a .clap file or a .vst3 bundle, or shares it if it is open.
  static std::shared_ptr<Module> open(const std::filesystem::path& path);

  explicit Module(const std::filesystem::path& path);
  Module(const Module&) = delete;
  Module& operator=(const Module&) = delete;
  ~Module();

  [[nodiscard]] const void* clapFactory(const char* id) const;
  [[nodiscard]] void* vst3Factory() const;

 private:
  template <typename T>
  T* symbol(const char* name) const;

  void* library_ = nullptr;
  const clap_plugin_entry_t* clapEntry_ = nullptr;
  bool (*vst3Exit_)() = nullptr;
};

}  // namespace mnml::host
