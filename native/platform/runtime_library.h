#pragma once

#include <string>

// HotSpot is written to own its process. Here its libraries are loaded with their calls to the C
// library redirected, so that it cannot exit, set a signal handler or the locale, print, or take
// options from the environment.
namespace mnml::platform {

/// The JVM library that is in the process already, whoever loaded it, or null.
void* findLoadedJvm();

/// Loads and confines the runtime in this folder. Null, with a cause, if it does not load.
void* loadConfinedJvm(const std::string& runtimeFolder, std::string& cause);

/// Loads the libraries that Java would load later, so that an upgrade cannot mix two releases.
void pinRuntimeLibraries(const std::string& runtimeFolder);

/// A fatal fault on this thread now stops the JVM and not the host, as on the JVM's own threads.
void adoptThread();

/// Call before entering Java. False once the JVM has stopped for good. Wait-free.
bool checkJvm(bool thorough);

/// What stopped the JVM, or null.
const char* jvmStopCause();

void* findSymbol(void* library, const char* name);

}  // namespace mnml::platform
