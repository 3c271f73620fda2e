#include "platform/log.h"

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <cstdio>
#include <ctime>
#include <string>

#include "platform/paths.h"

namespace mnml::platform {
namespace {

/// The size at which Logback rolls the file too.
constexpr long long kMaxLogBytes = 1 << 20;

void append(std::string_view text) {
  const std::string folder = stateFolder();
  const std::string path = folder + "/mnml.log";
  makeFolders(folder);
  if (fileSize(path) > kMaxLogBytes) {
    static_cast<void>(std::rename(path.c_str(), (folder + "/mnml.1.log").c_str()));
  }
  const int file = open(path.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0644);
  if (file >= 0) {
    // A log that cannot be written has nowhere to say so.
    [[maybe_unused]] const ssize_t written = write(file, text.data(), text.size());
    close(file);
  }
}

std::string timestamp() {
  const std::time_t now = std::time(nullptr);
  std::tm local{};
  std::array<char, 32> text{};
  return {text.data(),
          std::strftime(text.data(), text.size(), "%Y-%m-%d %H:%M:%S", localtime_r(&now, &local))};
}

}  // namespace

void logError(std::string_view message) {
  append(timestamp() + " ERROR shim - " + std::string(message) + "\n");
}

void logConsole(std::string_view text) { append(text); }

}  // namespace mnml::platform
