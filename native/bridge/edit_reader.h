#pragma once

#include <array>
#include <atomic>
#include <cstdint>

#include "bridge/shared_block.h"

namespace mnml {

/// Reads the editor's edits as gestures for the host. Wait-free, from any thread.
///
/// It is not a queue, so it cannot fill while a host is not listening: each parameter has its
/// latest value and a state, which counts its edits and says whether the user still holds it. The
/// host gets begin, at least one value and end, in that order, and always the last value.
class EditReader {
 public:
  explicit EditReader(SharedBlock& shared) : shared_(shared) {}

  /// `host` has begin(id), change(id, value) and end(id). Each returns false if the host has no
  /// room for it now, and is then tried again at the next call.
  template <typename Host>
  void deliver(Host&& host) {
    if (shared_.hasEdits == 0 || busy_.test_and_set(std::memory_order_acquire)) {
      return;
    }
    shared_.hasEdits = 0;
    for (uint32_t id = 0; id < layout::kParameterCount; ++id) {
      if (!deliver(id, host)) {
        shared_.hasEdits = 1;
      }
    }
    busy_.clear(std::memory_order_release);
  }

 private:
  template <typename Host>
  bool deliver(uint32_t id, Host& host) {
    const int64_t state = shared_.editStates[id];
    if (state == delivered_[id]) {
      return true;
    }
    isOpen_[id] = isOpen_[id] || host.begin(id);
    if (!isOpen_[id] || !host.change(id, shared_.editValues[id].load())) {
      return false;
    }
    if ((state & layout::kEditHeld) == 0) {
      if (!host.end(id)) {
        return false;
      }
      isOpen_[id] = false;
    }
    delivered_[id] = state;
    return true;
  }

  SharedBlock& shared_;
  std::atomic_flag busy_;
  std::array<int64_t, layout::kParameterCount> delivered_{};
  std::array<bool, layout::kParameterCount> isOpen_{};
};

}  // namespace mnml
