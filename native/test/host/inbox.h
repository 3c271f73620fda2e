#pragma once

#include <atomic>
#include <cstdint>
#include <mutex>
#include <utility>
#include <vector>

namespace mnml::host {

/// A change that the plugin reported to the host.
struct Edit {
  enum class Kind { Begin, Value, End };
  Kind kind = Kind::Value;
  std::uint32_t id = 0;
  double value = 0;
};

/// What the plugin has told the host. Any thread.
class Inbox {
 public:
  void add(const Edit& edit) {
    const std::scoped_lock lock(mutex_);
    edits_.push_back(edit);
  }

  [[nodiscard]] std::vector<Edit> edits() const {
    const std::scoped_lock lock(mutex_);
    return edits_;
  }

  std::vector<Edit> takeEdits() {
    const std::scoped_lock lock(mutex_);
    return std::exchange(edits_, {});
  }

  void rescan() { ++rescans_; }
  [[nodiscard]] int rescans() const { return rescans_; }

 private:
  mutable std::mutex mutex_;
  std::vector<Edit> edits_;
  std::atomic<int> rescans_ = 0;
};

}  // namespace mnml::host
