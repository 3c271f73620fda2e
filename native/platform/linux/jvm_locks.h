// The audio thread takes one of HotSpot's locks now and then, as when it makes a method hot.
// Whoever holds it must then borrow that thread's priority, or it may wait milliseconds for a core.
#pragma once

#include <pthread.h>

#include <array>
#include <atomic>
#include <chrono>
#include <cstddef>

namespace mnml::platform {

/// The first locks that a JVM makes, before it starts a thread. Its global ones are among them, and
/// all last as long as it does. Only the starting thread adds and removes them.
class GlobalLocks {
 public:
  void add(pthread_mutex_t* mutex);
  void remove(const pthread_mutex_t* mutex);

  /// From now on nothing is added or removed.
  void close() { isClosed_ = true; }

  /// Waits for one that is held, so that its holder runs at this thread's priority meanwhile. Each
  /// call tries the next. False at once if none is held.
  bool lendPriority(std::chrono::microseconds longest);

 private:
  std::array<pthread_mutex_t*, 256> locks_{};
  std::size_t count_ = 0;
  std::atomic<bool> isClosed_ = false;
  std::atomic<std::size_t> turn_ = 0;
};

/// Those of the JVM that this binary has started.
GlobalLocks& globalLocks();

/// In place of the JVM's pthread_mutex_init.
int initInheritingMutex(pthread_mutex_t* mutex, const pthread_mutexattr_t* attributes);

/// In place of its pthread_mutex_destroy.
int destroyMutex(pthread_mutex_t* mutex);

}  // namespace mnml::platform
