#include "platform/linux/jvm_locks.h"

#include <gtest/gtest.h>

#include <latch>
#include <thread>

namespace mnml::platform {
namespace {

constexpr std::chrono::microseconds kMoment{100};

class GlobalLocksTest : public testing::Test {
 protected:
  GlobalLocksTest() {
    for (pthread_mutex_t& mutex : mutexes) {
      EXPECT_EQ(initInheritingMutex(&mutex, nullptr), 0);
      locks.add(&mutex);
    }
  }

  ~GlobalLocksTest() override {
    for (pthread_mutex_t& mutex : mutexes) {
      EXPECT_EQ(destroyMutex(&mutex), 0) << "none is left locked";
    }
  }

  std::array<pthread_mutex_t, 3> mutexes{};
  GlobalLocks locks;
};

TEST_F(GlobalLocksTest, WaitsUntilTheHolderLetsGo) {
  locks.close();
  EXPECT_FALSE(locks.lendPriority(kMoment));
  std::latch isHeld(1);
  std::latch mayLetGo(1);
  const std::jthread holder([&] {
    pthread_mutex_lock(&mutexes[1]);
    isHeld.count_down();
    mayLetGo.wait();
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
    pthread_mutex_unlock(&mutexes[1]);
  });
  isHeld.wait();
  EXPECT_TRUE(locks.lendPriority(kMoment)) << "it gives up in time";
  mayLetGo.count_down();
  locks.lendPriority(std::chrono::minutes(1));
  EXPECT_FALSE(locks.lendPriority(kMoment));
}

TEST_F(GlobalLocksTest, GivesUpOnALockThatItsOwnThreadHolds) {
  locks.close();
  pthread_mutex_lock(&mutexes[1]);
  EXPECT_TRUE(locks.lendPriority(kMoment));
  pthread_mutex_unlock(&mutexes[1]);
}

TEST_F(GlobalLocksTest, TouchesNoLockThatWasRemovedOrCameLate) {
  locks.remove(&mutexes[1]);
  locks.close();
  locks.add(&mutexes[1]);
  pthread_mutex_lock(&mutexes[1]);
  EXPECT_FALSE(locks.lendPriority(kMoment));
  pthread_mutex_unlock(&mutexes[1]);
}

}  // namespace
}  // namespace mnml::platform
