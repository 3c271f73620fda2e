#include "platform/runtime_library.h"

#include <dlfcn.h>
#include <langinfo.h>
#include <pthread.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <memory>

#include "platform/imports.h"
#include "platform/jvm_options.h"
#include "platform/linux/crash_signals.h"
#include "platform/linux/jvm_locks.h"
#include "platform/linux/scheduling.h"
#include "platform/linux/spinning.h"
#include "platform/linux/x_errors.h"
#include "platform/log.h"
#include "platform/threads.h"

namespace mnml::platform {
namespace {

int (*jvmHandleSignal)(int, siginfo_t*, void*, int abortIfUnrecognised);
std::atomic<const char*> stopCause;

const ThreadSlot& ownThreadMark() {
  static const ThreadSlot mark;
  return mark;
}

/// A fatal fault on this thread now stops the JVM and not the host.
void adoptThread() { ownThreadMark().set(&stopCause); }

[[noreturn]] void stopJvm(const char* cause) {
  const char* none = nullptr;
  stopCause.compare_exchange_strong(none, cause);
  // There is nothing to return to, and ending the thread would unwind the JVM's frames.
  for (;;) {
    pause();
  }
}

bool filterFault(int signal, siginfo_t* info, void* context) {
  if (jvmHandleSignal(signal, info, context, 0) != 0) {
    return true;
  }
  const bool isFault = info->si_code > 0;
  if (isFault && ownThreadMark().get() != nullptr) {
    stopCause = "a thread of the Java runtime crashed";
    // HotSpot names the thread and the frame in the log, writes its report, and aborts into
    // stopJvm.
    jvmHandleSignal(signal, info, context, 1);
  }
  return false;
}

struct ThreadStart {
  void* (*run)(void*);
  void* argument;
};

int createOwnThread(pthread_t* thread, const pthread_attr_t* attributes, void* (*run)(void*),
                    void* argument) {
  const auto adoptAndRun = [](void* owned) -> void* {
    const ThreadStart start = *std::unique_ptr<ThreadStart>(static_cast<ThreadStart*>(owned));
    adoptThread();
    return start.run(start.argument);
  };
  globalLocks().close();
  auto* start = new ThreadStart{run, argument};
  const int error = pthread_create(thread, attributes, adoptAndRun, start);
  if (error != 0) {
    delete start;
  }
  return error;
}

[[noreturn]] void exitJvmOnly(int /*status*/) { stopJvm("the Java runtime gave up"); }

[[noreturn]] void abortJvmOnly() { stopJvm("the Java runtime had a fatal error"); }

// The JVM's other handlers are for its profiler (SIGUSR2), which is not shipped, and for SIGPIPE
// and SIGXFSZ, which its threads block.
int readOnlySigaction(int signal, const struct sigaction* /*action*/, struct sigaction* previous) {
  return sigaction(signal, nullptr, previous);
}

char* filteredGetenv(const char* name) {
  return isForOtherJavaPrograms(name) ? nullptr : std::getenv(name);
}

const char* fixedLocale(int /*category*/, const char* /*locale*/) { return "C"; }

// File names are UTF-8 even where a host starts with no locale set.
const char* utf8Langinfo(nl_item item) { return item == CODESET ? "UTF-8" : nl_langinfo(item); }

ssize_t writeConsoleToLog(int file, const void* bytes, size_t count) {
  if (file != STDOUT_FILENO && file != STDERR_FILENO) {
    return write(file, bytes, count);
  }
  logConsole({static_cast<const char*>(bytes), count});
  return static_cast<ssize_t>(count);
}

[[gnu::format(printf, 2, 0)]] jint printToLog(std::FILE* stream, const char* format,
                                              va_list arguments) {
  if (stream != stdout && stream != stderr) {
    return std::vfprintf(stream, format, arguments);
  }
  std::array<char, 2048> text{};
  const int length = std::vsnprintf(text.data(), text.size(), format, arguments);
  logConsole(text.data());
  return length;
}

void* load(const std::string& runtimeFolder, const char* name, int scope) {
  return dlopen((runtimeFolder + "/lib/" + name).c_str(), RTLD_LAZY | RTLD_NODELETE | scope);
}

}  // namespace

void* findLoadedJvm() { return dlopen("libjvm.so", RTLD_LAZY | RTLD_NOLOAD); }

void* loadConfinedJvm(const std::string& runtimeFolder, std::string& cause) {
  // Global, so that another plugin's search for a running JVM finds this one.
  void* jvm = load(runtimeFolder, "server/libjvm.so", RTLD_GLOBAL);
  void* java = jvm != nullptr ? load(runtimeFolder, "libjava.so", RTLD_LOCAL) : nullptr;
  void* signalEntry = java != nullptr ? dlsym(jvm, "JVM_handle_linux_signal") : nullptr;
  if (signalEntry == nullptr) {
    const char* error = dlerror();
    cause = error != nullptr ? error : "the runtime is not HotSpot";
    return nullptr;
  }
  jvmHandleSignal = reinterpret_cast<decltype(jvmHandleSignal)>(signalEntry);
  guardImports(jvm, "libjvm.so",
               {{"exit", exitJvmOnly},
                {"_exit", exitJvmOnly},
                {"abort", abortJvmOnly},
                {"pthread_create", createOwnThread},
                {"pthread_mutex_destroy", destroyMutex},
                {"pthread_mutex_init", initInheritingMutex},
                {"pthread_mutex_unlock", unlockAndEndSpinning},
                {"sched_yield", yieldToAnyThread}});
  for (const auto& [library, label] :
       {std::pair(jvm, "libjvm.so"), std::pair(java, "libjava.so")}) {
    guardImports(library, label,
                 {{"sigaction", readOnlySigaction},
                  {"getenv", filteredGetenv},
                  {"setlocale", fixedLocale},
                  {"write", writeConsoleToLog}});
  }
  guardImports(java, "libjava.so", {{"nl_langinfo", utf8Langinfo}});
  adoptThread();
  guardCrashSignals(filterFault);
  chainHostsLaterHandlers();
  return jvm;
}

std::string jvmPath(const std::string& path) { return path; }

const char kClassPathSeparator = ':';

jint createJvm(void* library, std::vector<std::string> options, JavaVM*& vm, JNIEnv*& env) {
  std::string hook = "vfprintf";
  const jint result =
      callCreateJvm(dlsym(library, "JNI_CreateJavaVM"),
                    {{hook.data(), reinterpret_cast<void*>(&printToLog)}}, options, vm, env);
  // The audio thread stands still during the collector's pauses, which these threads carry out.
  wakePromptly("VM Thread");
  wakePromptly("Shenandoah GC");
  return result;
}

void pinRuntimeLibraries(const std::string& runtimeFolder) {
  // Those of the editor fail to load on a system without X11, where they are never asked for.
  for (const char* name : {"libnet.so", "libnio.so", "libzip.so", "libawt.so", "libjawt.so",
                           "libfontmanager.so", "liblcms.so", "libmlib_image.so"}) {
    load(runtimeFolder, name, RTLD_LOCAL);
  }
  if (void* awt = load(runtimeFolder, "libawt_xawt.so", RTLD_LOCAL)) {
    confineXErrors(awt);
  }
}

bool checkJvm(bool thorough) {
  reclaimCrashSignals(thorough);
  return stopCause.load() == nullptr;
}

const char* jvmStopCause() { return stopCause; }

void* findSymbol(void* library, const char* name) { return dlsym(library, name); }

}  // namespace mnml::platform
