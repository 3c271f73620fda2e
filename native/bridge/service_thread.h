#pragma once

#include <condition_variable>
#include <cstdint>
#include <deque>
#include <functional>
#include <mutex>

namespace mnml {

/// Runs jobs from any thread, in order, on one thread of ours. It is never destroyed.
///
/// Java is called here and not on the host's main thread, which so keeps its stack, and lives on
/// if a job never returns because the JVM has stopped.
class ServiceThread {
 public:
  /// Polled while idle and while a caller waits. False once a job may never return.
  using HealthCheck = std::function<bool()>;

  explicit ServiceThread(HealthCheck isHealthy);

  /// Waits for the job. False if it did not finish, and then it never will.
  bool run(std::function<void()> job);

  /// Does not wait.
  void post(std::function<void()> job);

 private:
  void serve();

  HealthCheck isHealthy_;
  std::mutex mutex_;
  std::condition_variable queued_;
  std::condition_variable finished_;
  std::deque<std::function<void()>> jobs_;
  uint64_t queuedCount_ = 0;
  uint64_t finishedCount_ = 0;
  bool abandoned_ = false;
};

}  // namespace mnml
