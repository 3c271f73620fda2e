// HotSpot sometimes goes round a loop until another thread has finished a step. The common case is
// a call to code that the compiler is replacing, which it resolves again and again, taking a lock
// each time. A real-time thread that has taken the other thread's core would do that until the
// system throttles it, a second later, so it must step aside. A sleep would give the core to any
// busy thread, so where it can it waits for a lock that the other holds.
#pragma once

#include <pthread.h>

#include <array>
#include <atomic>
#include <chrono>
#include <cstdint>

namespace mnml::platform {

/// Tells such a loop from ordinary work, by one lock that is taken at one depth of one stack, again
/// and again. Threads share it without a lock, and a race only puts a finding off.
class SpinDetector {
 public:
  static constexpr unsigned kRepeatsALook = 12;

  /// Counts a turn at a site. True now and then, when it is worth looking at the clock.
  bool countTurn(std::uintptr_t site) {
    Slot& slot = slotOf(site);
    const bool isSame = slot.site.load(kRelaxed) == site;
    const unsigned turns = isSame ? slot.turns.load(kRelaxed) + 1 : 1;
    slot.site.store(site, kRelaxed);
    slot.turns.store(turns, kRelaxed);
    return turns % kRepeatsALook == 0;
  }

  bool isSpinningAt(std::uintptr_t site, std::chrono::microseconds now) {
    constexpr std::chrono::microseconds kLongestGap{1000};
    Slot& slot = slotOf(site);
    const std::chrono::microseconds gap = now - slot.lastLook.exchange(now, kRelaxed);
    return slot.turns.load(kRelaxed) > kRepeatsALook && gap <= kLongestGap;
  }

 private:
  static constexpr std::memory_order kRelaxed = std::memory_order_relaxed;

  /// A prime, since addresses are aligned.
  static constexpr std::size_t kSlots = 61;

  struct Slot {
    std::atomic<std::uintptr_t> site = 0;
    std::atomic<unsigned> turns = 0;
    std::atomic<std::chrono::microseconds> lastLook{};
  };

  Slot& slotOf(std::uintptr_t site) { return slots_[site % kSlots]; }

  std::array<Slot, kSlots> slots_{};
};

/// In place of the JVM's pthread_mutex_unlock.
int unlockAndEndSpinning(pthread_mutex_t* mutex);

/// In place of its sched_yield, by which a real-time thread gives way to no ordinary one.
int yieldToAnyThread();

}  // namespace mnml::platform
