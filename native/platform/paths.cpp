#include "platform/paths.h"

#include <dlfcn.h>
#include <pwd.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <climits>
#include <cstdlib>

namespace mnml::platform {
namespace {

constexpr const char* kName = "/mnml-granular";

std::string userHome() {
  const char* home = std::getenv("HOME");
  if (home != nullptr && home[0] == '/') {
    return home;
  }
  passwd entry{};
  passwd* found = nullptr;
  std::array<char, 4096> text{};
  getpwuid_r(getuid(), &entry, text.data(), text.size(), &found);
  return found != nullptr ? found->pw_dir : "/";
}

std::string xdgFolder(const char* variable, const char* fallback) {
  const char* folder = std::getenv(variable);
  return (folder != nullptr && folder[0] == '/' ? folder : userHome() + fallback) + kName;
}

std::string ownBinary() {
  Dl_info info{};
  std::array<char, PATH_MAX> path{};
  const bool found = dladdr(reinterpret_cast<void*>(&ownBinary), &info) != 0 &&
                     realpath(info.dli_fname, path.data()) != nullptr;
  return found ? path.data() : "";
}

std::string findHome() {
  const std::string binary = ownBinary();
  for (const char* format : {"/lib/clap/", "/lib/vst3/"}) {
    const size_t at = binary.rfind(format);
    if (at != std::string::npos) {
      return binary.substr(0, at) + "/lib" + kName;
    }
  }
  // People copy plugins into their hosts' folders, and leave the runtime where it was installed.
  std::string forUser = userHome() + "/.local/lib" + kName;
  for (const std::string& folder :
       {forUser, std::string("/usr/local/lib") + kName, std::string("/usr/lib") + kName}) {
    if (isFolder(folder)) {
      return folder;
    }
  }
  return forUser;
}

// A plain array has no destructor to run under Java's threads while the host exits.
std::array<char, PATH_MAX> homeAtLoad;

// A host may load us by a relative path and change folder later.
[[gnu::constructor]] void findHomeAtLoad() { findHome().copy(homeAtLoad.data(), PATH_MAX - 1); }

}  // namespace

std::string homeFolder() { return homeAtLoad.data(); }

std::string stateFolder() { return xdgFolder("XDG_STATE_HOME", "/.local/state"); }

std::string userPresetFolder() { return xdgFolder("XDG_DATA_HOME", "/.local/share") + "/presets"; }

bool isFolder(const std::string& path) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 && S_ISDIR(status.st_mode);
}

long long fileSize(const std::string& path) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 && S_ISREG(status.st_mode) ? status.st_size : -1;
}

void makeFolders(const std::string& path) {
  for (size_t end = path.find('/', 1); end != std::string::npos; end = path.find('/', end + 1)) {
    mkdir(path.substr(0, end).c_str(), S_IRWXU);
  }
  mkdir(path.c_str(), S_IRWXU);
}

}  // namespace mnml::platform
