#include "platform/linux/spinning.h"

#include <sched.h>

#include <thread>

#include "platform/linux/jvm_locks.h"

namespace mnml::platform {
namespace {

bool runsInRealTime() {
  const int policy = sched_getscheduler(0) & ~SCHED_RESET_ON_FORK;
  return policy == SCHED_FIFO || policy == SCHED_RR;
}

constexpr std::chrono::microseconds kMoment{100};

std::chrono::microseconds steadyTime() {
  return std::chrono::duration_cast<std::chrono::microseconds>(
      std::chrono::steady_clock::now().time_since_epoch());
}

}  // namespace

int unlockAndEndSpinning(pthread_mutex_t* mutex) {
  // All threads share it, since a thread's own variable may be allocated at its first use.
  static constinit SpinDetector detector;
  const int error = pthread_mutex_unlock(mutex);
  const std::uintptr_t site = reinterpret_cast<std::uintptr_t>(mutex) +
                              reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
  if (detector.countTurn(site) && detector.isSpinningAt(site, steadyTime()) && runsInRealTime() &&
      !globalLocks().lendPriority(kMoment)) {
    std::this_thread::sleep_for(kMoment);
  }
  return error;
}

int yieldToAnyThread() {
  if (!runsInRealTime()) {
    return sched_yield();
  }
  std::this_thread::sleep_for(kMoment);
  return 0;
}

}  // namespace mnml::platform
