#pragma once

#include <jni.h>

#include <atomic>
#include <functional>

#include "bridge/jni_support.h"
#include "bridge/jvm_start.h"
#include "bridge/service_thread.h"
#include "platform/threads.h"

namespace mnml {

/// The process's one JVM. It starts on the first call and is never destroyed.
class Jvm {
 public:
  using Job = std::function<void(JNIEnv* env, jclass bridge)>;

  /// Pins this binary and starts a thread, so a scan must not reach it.
  static Jvm& get();

  /// Runs a job on the service thread and waits. Fails if Java is not available or throws.
  /// @MainThread
  Failure call(const Job& job);

  /// Runs a job on the service thread some time later, if Java is available.
  void post(Job job);

  /// Whether Java may be entered now. Wait-free. @AudioThread
  [[nodiscard]] bool isEnterable() const { return check(false); }

  /// The calling thread's way into Java; the first call attaches it, until it ends. Null if its
  /// stack is too small, and then it has to go through call(). @AudioThread
  JNIEnv* attachedEnv();

 private:
  Jvm();
  Failure runJob(const Job& job);
  [[nodiscard]] bool check(bool thorough) const;

  // These belong to the service thread, and do not change once a call has succeeded.
  RunningJvm running_;
  Failure startFailure_;
  bool hasTriedStart_ = false;

  std::atomic<JvmCheck> check_;
  platform::ThreadSlot attachment_;
  ServiceThread service_;
};

}  // namespace mnml
