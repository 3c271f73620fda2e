#include "platform/linux/jvm_locks.h"

#include <algorithm>
#include <ctime>

namespace mnml::platform {
namespace {

timespec wallTimeAfter(std::chrono::microseconds wait) {
  const auto end = (std::chrono::system_clock::now() + wait).time_since_epoch();
  const auto seconds = std::chrono::floor<std::chrono::seconds>(end);
  return {.tv_sec = seconds.count(), .tv_nsec = std::chrono::nanoseconds(end - seconds).count()};
}

}  // namespace

void GlobalLocks::add(pthread_mutex_t* mutex) {
  if (!isClosed_ && count_ < locks_.size()) {
    locks_[count_++] = mutex;
  }
}

void GlobalLocks::remove(const pthread_mutex_t* mutex) {
  if (!isClosed_) {
    auto* const first = locks_.data();
    count_ = static_cast<std::size_t>(std::remove(first, first + count_, mutex) - first);
  }
}

bool GlobalLocks::lendPriority(std::chrono::microseconds longest) {
  for (std::size_t tried = 0; isClosed_ && tried < count_; ++tried) {
    pthread_mutex_t* mutex = locks_[turn_.fetch_add(1, std::memory_order_relaxed) % count_];
    if (pthread_mutex_trylock(mutex) == 0) {
      pthread_mutex_unlock(mutex);
      continue;
    }
    if (const timespec end = wallTimeAfter(longest); pthread_mutex_timedlock(mutex, &end) == 0) {
      pthread_mutex_unlock(mutex);
    }
    return true;
  }
  return false;
}

GlobalLocks& globalLocks() {
  static constinit GlobalLocks locks;
  return locks;
}

int initInheritingMutex(pthread_mutex_t* mutex, const pthread_mutexattr_t* attributes) {
  int type = PTHREAD_MUTEX_DEFAULT;
  if (attributes != nullptr) {
    pthread_mutexattr_gettype(attributes, &type);
  }
  pthread_mutexattr_t inheriting;
  pthread_mutexattr_init(&inheriting);
  pthread_mutexattr_settype(&inheriting, type);
  pthread_mutexattr_setprotocol(&inheriting, PTHREAD_PRIO_INHERIT);
  const int error = pthread_mutex_init(mutex, &inheriting);
  pthread_mutexattr_destroy(&inheriting);
  if (error != 0) {
    return pthread_mutex_init(mutex, attributes);
  }
  // With any other type the C library aborts if a wait would be a deadlock, though it is timed.
  if (type == PTHREAD_MUTEX_NORMAL) {
    globalLocks().add(mutex);
  }
  return 0;
}

int destroyMutex(pthread_mutex_t* mutex) {
  globalLocks().remove(mutex);
  return pthread_mutex_destroy(mutex);
}

}  // namespace mnml::platform
