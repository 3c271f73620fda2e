#pragma once

#include <travesty/audio_processor.h>

#include <array>

#include "bridge/processor.h"
#include "bridge/quirks.h"
#include "vst3/parameter_ids.h"

namespace mnml::vst3 {

/// Null means that the host has no transport.
Transport toTransport(const v3_process_context* from, const Quirks& quirks);

/// The next point of one parameter's queue. Points are the corners of straight lines, the first of
/// which starts at the frame before the block. What has steps changes at the point itself.
class PointCursor {
 public:
  static constexpr int64_t kNever = INT64_MAX;

  PointCursor() = default;
  PointCursor(v3_param_value_queue** queue, int32_t blockFrames);

  /// Where the way to the point begins.
  [[nodiscard]] int64_t frame() const { return frame_; }
  void play(Processor& processor);

 private:
  void advance();

  v3_param_value_queue** queue_ = nullptr;
  v3_param_id id_ = 0;
  bool ramps_ = false;
  int32_t blockFrames_ = 0;
  int32_t count_ = 0;
  int32_t next_ = 0;
  int32_t pointFrame_ = -1;
  int64_t frame_ = kNever;
  double normal_ = 0;
};

/// Merges a block's parameter queues and notes into one order of time. @AudioThread
class EventReader {
 public:
  void read(const v3_process_data& block, Processor& processor);

 private:
  /// A host sends one queue a parameter.
  std::array<PointCursor, kListedCount> cursors_;
};

}  // namespace mnml::vst3
