#include "platform/linux/spinning.h"

#include <gtest/gtest.h>

namespace mnml::platform {
namespace {

/// How often a thread is found spinning that takes a lock every `gap` microseconds, going round a
/// number of sites.
int findings(SpinDetector& detector, int locks, int sites, int firstTime, int gap) {
  int found = 0;
  for (int lock = 0; lock < locks; ++lock) {
    const auto site = static_cast<std::uintptr_t>(1 + lock % sites) * 64;
    const std::chrono::microseconds now(firstTime + lock * gap);
    found += detector.countTurn(site) && detector.isSpinningAt(site, now) ? 1 : 0;
  }
  return found;
}

TEST(SpinDetector, FindsALoopWithinHalfAMillisecondAndForgetsItOnceItHasEnded) {
  SpinDetector detector;
  EXPECT_EQ(findings(detector, 72, 3, 1'000'000, 6), 3);
  EXPECT_EQ(findings(detector, 36, 3, 1'004'000, 6), 0) << "a short burst is work";
}

TEST(SpinDetector, LeavesAThreadThatTakesTheSameLockInEveryBlock) {
  SpinDetector detector;
  EXPECT_EQ(findings(detector, 1000, 1, 1'000'000, 333), 0);
}

TEST(SpinDetector, LeavesAThreadThatTakesManyLocksInOneBlock) {
  SpinDetector detector;
  EXPECT_EQ(findings(detector, 1000, 500, 1'000'000, 3), 0);
}

}  // namespace
}  // namespace mnml::platform
