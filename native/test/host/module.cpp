#include "test/host/module.h"

#include <dlfcn.h>
#include <sys/utsname.h>

#include <map>
#include <stdexcept>
#include <string>

#include "test/host/plugin.h"

namespace mnml::host {
namespace {

std::filesystem::path binaryInBundle(const std::filesystem::path& bundle) {
  utsname system{};
  uname(&system);
  return bundle / "Contents" / (std::string(system.machine) + "-linux") /
         (bundle.stem().string() + ".so");
}

}  // namespace

template <typename T>
T* Module::symbol(const char* name) const {
  void* address = dlsym(library_, name);
  if (address == nullptr) {
    throw std::runtime_error(std::string("the plugin does not export ") + name);
  }
  return reinterpret_cast<T*>(address);
}

std::shared_ptr<Module> Module::open(const std::filesystem::path& path) {
  static std::map<std::filesystem::path, std::weak_ptr<Module>> opened;
  std::shared_ptr<Module> shared = opened[path].lock();
  if (!shared) {
    shared = std::make_shared<Module>(path);
    opened[path] = shared;
  }
  return shared;
}

Module::Module(const std::filesystem::path& path) {
  const bool isClap = path.extension() == ".clap";
  library_ = dlopen((isClap ? path : binaryInBundle(path)).c_str(), RTLD_NOW | RTLD_LOCAL);
  if (library_ == nullptr) {
    throw std::runtime_error(dlerror());
  }
  if (isClap) {
    clapEntry_ = symbol<const clap_plugin_entry_t>("clap_entry");
    require(clapEntry_->init(path.c_str()), "initialise its library");
  } else {
    vst3Exit_ = symbol<bool()>("ModuleExit");
    require(symbol<bool(void*)>("ModuleEntry")(library_), "initialise its library");
  }
}

Module::~Module() {
  if (clapEntry_ != nullptr) {
    clapEntry_->deinit();
  } else {
    vst3Exit_();
  }
  dlclose(library_);
}

const void* Module::clapFactory(const char* id) const {
  const void* factory = clapEntry_->get_factory(id);
  require(factory != nullptr, "give a factory");
  return factory;
}

void* Module::vst3Factory() const {
  void* factory = symbol<void*()>("GetPluginFactory")();
  require(factory != nullptr, "give a factory");
  return factory;
}

}  // namespace mnml::host
