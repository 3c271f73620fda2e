#include "bridge/service_thread.h"

#include <gtest/gtest.h>
#include <pthread.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <thread>
#include <vector>

#include "platform/threads.h"

namespace mnml {
namespace {

ServiceThread& healthyService() {
  static auto* const service = new ServiceThread([] { return true; });
  return *service;
}

TEST(ServiceThreadTest, RunsEveryJobOnceAndEachCallersInOrder) {
  constexpr int kCallers = 6;
  constexpr int kRounds = 1000;
  int unguardedTotal = 0;
  {
    std::vector<std::jthread> callers;
    callers.reserve(kCallers);
    for (int caller = 0; caller < kCallers; ++caller) {
      callers.emplace_back([&] {
        int step = 0;
        for (int round = 0; round < kRounds; ++round) {
          healthyService().post([&, round] { EXPECT_EQ(step++, 2 * round); });
          healthyService().run([&] { ++step, ++unguardedTotal; });
          EXPECT_EQ(step, 2 * round + 2);
        }
      });
    }
  }
  EXPECT_EQ(unguardedTotal, kCallers * kRounds);
}

TEST(ServiceThreadTest, ACallerOutlivesAJobThatNeverReturns) {
  static std::atomic<bool> isHealthy = true;
  static auto* const service = new ServiceThread([] { return isHealthy.load(); });
  EXPECT_FALSE(service->run([] {
    isHealthy = false;
    pause();
  }));
  EXPECT_FALSE(service->run([] {}));
}

TEST(ServiceThreadTest, TakesNeitherTheCallersFloatModeNorTheHostsSignals) {
  constexpr unsigned kFlushToZero = 0x8000;
  const platform::DefaultFloatMode restoreAfterwards;
  _mm_setcsr(_mm_getcsr() | kFlushToZero);
  static auto* const service = new ServiceThread([] { return true; });
  unsigned mode = kFlushToZero;
  sigset_t blocked{};
  service->run([&] {
    mode = _mm_getcsr();
    pthread_sigmask(SIG_BLOCK, nullptr, &blocked);
  });
  EXPECT_EQ(mode & kFlushToZero, 0U);
  EXPECT_EQ(sigismember(&blocked, SIGINT), 1);
  EXPECT_EQ(sigismember(&blocked, SIGSEGV), 0);
}

}  // namespace
}  // namespace mnml
