#pragma once

#include <algorithm>
#include <cstring>

#include "test/host/plugin.h"

namespace mnml::host {

/// Saved state in memory, behind a stream that moves at most `bytesPerCall` at a time.
struct ByteStream {
  Bytes bytes;
  std::size_t bytesPerCall = Plugin::kWholeStream;
  std::size_t position = 0;

  std::size_t read(void* into, std::size_t wanted) {
    const std::size_t count = std::min({wanted, bytesPerCall, bytes.size() - position});
    std::copy_n(bytes.data() + position, count, static_cast<std::uint8_t*>(into));
    position += count;
    return count;
  }

  std::size_t write(const void* from, std::size_t offered) {
    const std::size_t count = std::min(offered, bytesPerCall);
    bytes.resize(std::max(bytes.size(), position + count));
    std::copy_n(static_cast<const std::uint8_t*>(from), count, bytes.data() + position);
    position += count;
    return count;
  }
};

}  // namespace mnml::host
