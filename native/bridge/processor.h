#pragma once

#include <array>
#include <atomic>
#include <cstdint>

#include "bridge/shared_block.h"

namespace mnml {

/// Turns the shared block's input and events into its output.
class Renderer {
 public:
  enum class Result { kSounding, kIdle, kFailed };
  virtual Result render() = 0;

 protected:
  ~Renderer() = default;
};

/// Up to two channels of a host's bus. Absent ones are null.
using Bus = std::array<float*, 2>;

Bus busOf(float* const* channels, int64_t count);

struct Buffers {
  int32_t frames = 0;
  Bus input{};
  Bus sidechain{};
  Bus output{};
};

/// Carries one block of the host's through the shared block: begin(), events in order of time, then
/// finish(). That is one call of the renderer, or more if the block or its events do not fit.
/// Without a renderer, audio passes dry and values are still kept. @AudioThread
class Processor {
 public:
  explicit Processor(SharedBlock& shared) : shared_(shared) {}

  /// Never during a block.
  void setRenderer(Renderer* renderer) { renderer_ = renderer; }

  /// Asks for layout::kFlagReset or kFlagResume before the next frame. Any thread.
  void request(int32_t flag) { requests_ |= flag; }

  /// Any thread.
  void setOffline(bool offline) { offline_ = offline; }

  void begin(const Buffers& buffers);

  void setTransport(int64_t frame, const Transport& transport);
  void setValue(int64_t frame, uint32_t id, double value);
  void modulate(int64_t frame, uint32_t id, double offset);

  /// One of layout::kNoteOn, kNoteOff and kNoteChoke. A channel or key of -1 means any.
  void note(int64_t frame, int32_t type, int32_t channel, int32_t key, double velocity);
  void sustain(int64_t frame, bool down);
  /// From -1 to 1.
  void bend(int64_t frame, double amount);

  /// True if the output is silent and will stay so until there is input or an event.
  bool finish();

 private:
  Event& add(int64_t frame, int32_t type);
  void renderUpTo(int32_t end);
  void keepValues();

  SharedBlock& shared_;
  std::atomic<Renderer*> renderer_ = nullptr;
  std::atomic<int32_t> requests_ = 0;
  std::atomic<bool> offline_ = false;
  Buffers buffers_;
  int32_t doneFrames_ = 0;
  int32_t lastEventFrame_ = 0;
  int32_t transportCount_ = 0;
  bool isSilent_ = false;
};

}  // namespace mnml
