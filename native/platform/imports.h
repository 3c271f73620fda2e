#pragma once

namespace mnml::platform {

/// Makes one loaded object's calls of an imported function go to another function. Every other
/// object in the process keeps the original. False if the object has no such import.
bool redirectImport(void* library, const char* name, void* replacement);

template <typename Function>
bool redirectImport(void* library, const char* name, Function* replacement) {
  return redirectImport(library, name, reinterpret_cast<void*>(replacement));
}

}  // namespace mnml::platform
