#include "bridge/service_thread.h"

#include <chrono>
#include <utility>

#include "platform/threads.h"

namespace mnml {
namespace {

constexpr std::chrono::milliseconds kPollPeriod{25};

/// A running job borrows from its caller's stack, so it gets this long to end after bad news.
constexpr std::chrono::milliseconds kGracePeriod{500};

}  // namespace

ServiceThread::ServiceThread(HealthCheck isHealthy) : isHealthy_(std::move(isHealthy)) {
  const std::lock_guard lock(mutex_);
  abandoned_ = !platform::startNeutralThread(
      [](void* self) { static_cast<ServiceThread*>(self)->serve(); }, this);
}

bool ServiceThread::run(std::function<void()> job) {
  std::unique_lock lock(mutex_);
  if (abandoned_) {
    return false;
  }
  jobs_.push_back(std::move(job));
  const auto isDone = [this, ticket = ++queuedCount_] { return finishedCount_ >= ticket; };
  queued_.notify_one();
  while (!finished_.wait_for(lock, kPollPeriod, isDone)) {
    if (abandoned_ || (!isHealthy_() && !finished_.wait_for(lock, kGracePeriod, isDone))) {
      abandoned_ = true;
      jobs_.clear();
      return false;
    }
  }
  return true;
}

void ServiceThread::post(std::function<void()> job) {
  const std::lock_guard lock(mutex_);
  if (!abandoned_) {
    jobs_.push_back(std::move(job));
    ++queuedCount_;
    queued_.notify_one();
  }
}

void ServiceThread::serve() {
  for (;;) {
    std::unique_lock lock(mutex_);
    while (!queued_.wait_for(lock, kPollPeriod, [this] { return !jobs_.empty(); })) {
      isHealthy_();
    }
    const std::function<void()> job = std::move(jobs_.front());
    jobs_.pop_front();
    lock.unlock();
    job();
    lock.lock();
    ++finishedCount_;
    finished_.notify_all();
  }
}

}  // namespace mnml
