#pragma once

#include <filesystem>
#include <fstream>
#include <iterator>
#include <stdexcept>

#include "test/host/plugin.h"

namespace mnml::host {

[[nodiscard]] inline Bytes readBytes(const std::filesystem::path& file) {
  std::ifstream in(file, std::ios::binary);
  if (!in) {
    throw std::runtime_error("cannot read " + file.string());
  }
  return {std::istreambuf_iterator<char>(in), {}};
}

inline void writeBytes(const std::filesystem::path& file, const Bytes& bytes) {
  std::ofstream out(file, std::ios::binary);
  if (!out.write(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes)).flush()) {
    throw std::runtime_error("cannot write " + file.string());
  }
}

}  // namespace mnml::host
