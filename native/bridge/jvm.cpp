#include "bridge/jvm.h"

#include <string>
#include <utility>

#include "platform/log.h"
#include "platform/runtime_library.h"

namespace mnml {
namespace {

/// HotSpot keeps 56 KB of an attached thread's stack for its guard and shadow zones.
constexpr size_t kMinStackBytes = 88 << 10;

constexpr jint kLocalReferences = 64;

/// Marks a thread that cannot be attached.
char tooSmall;

void detach(void* attachment) {
  if (attachment != &tooSmall && Jvm::get().isEnterable()) {
    static_cast<JavaVM*>(attachment)->DetachCurrentThread();
  }
}

std::string stopCause() {
  const char* cause = platform::jvmStopCause();
  return cause != nullptr ? cause : "the Java runtime has stopped";
}

}  // namespace

Jvm& Jvm::get() {
  static Jvm* const jvm = new Jvm;
  return *jvm;
}

Jvm::Jvm()
    : check_(platform::checkJvm), attachment_(detach), service_([this] { return check(true); }) {
  platform::pinOwnBinary();
}

bool Jvm::check(bool thorough) const { return check_.load()(thorough); }

Failure Jvm::call(const Job& job) {
  Failure failure;
  if (!check(true) || !service_.run([&] { failure = runJob(job); })) {
    return stopCause();
  }
  return failure;
}

void Jvm::post(Job job) {
  service_.post([this, job = std::move(job)] { runJob(job); });
}

Failure Jvm::runJob(const Job& job) {
  if (!std::exchange(hasTriedStart_, true)) {
    if (const Failure failure = startOrJoinJvm(running_)) {
      startFailure_ = "Java cannot start: " + *failure;
    } else if (running_.check != nullptr) {
      check_ = running_.check;
    }
  }
  if (startFailure_) {
    return startFailure_;
  }
  JNIEnv* env = running_.env;
  if (env->PushLocalFrame(kLocalReferences) != JNI_OK) {
    return takeException(env);
  }
  Failure failure;
  try {
    job(env, running_.bridge);
    failure = takeException(env);
  } catch (const std::bad_alloc&) {
    env->ExceptionClear();
    failure = "out of memory";
  }
  env->PopLocalFrame(nullptr);
  return failure;
}

JNIEnv* Jvm::attachedEnv() {
  void* env = nullptr;
  if (running_.vm->GetEnv(&env, JNI_VERSION_1_8) == JNI_OK || attachment_.get() == &tooSmall) {
    return static_cast<JNIEnv*>(env);
  }
  const bool attached = platform::freeStackBytes() >= kMinStackBytes &&
                        running_.vm->AttachCurrentThreadAsDaemon(&env, nullptr) == JNI_OK;
  attachment_.set(attached ? static_cast<void*>(running_.vm) : &tooSmall);
  return attached ? static_cast<JNIEnv*>(env) : nullptr;
}

}  // namespace mnml
