// Qtractor opens no song without ALSA's MIDI sequencer, which containers lack. Preloaded into it,
// this stands in for that one device with a sequencer that has no clients and sends nothing.

#include <dlfcn.h>
#include <linux/ioctl.h>
#include <sound/asound.h>
#include <sys/eventfd.h>

#include <cerrno>
#include <cstring>

// Needs the types of sound/asound.h.
#include <sound/asequencer.h>

namespace {

template <typename Function>
Function* original(Function* /*replacement*/, const char* name) {
  return reinterpret_cast<Function*>(dlsym(RTLD_NEXT, name));
}

}  // namespace

// NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl*,readability-*): libasound's fortified open.
extern "C" int __open_2(const char* path, int flags) {
  if (std::strcmp(path, "/dev/snd/seq") != 0) {
    return original(__open_2, "__open_2")(path, flags);
  }
  return eventfd(0, EFD_NONBLOCK);
}

extern "C" int ioctl(int file, unsigned long request, void* argument) {
  if (_IOC_TYPE(request) != _IOC_TYPE(SNDRV_SEQ_IOCTL_PVERSION)) {
    return original(ioctl, "ioctl")(file, request, argument);
  }
  switch (request) {
    case SNDRV_SEQ_IOCTL_PVERSION:
      *static_cast<int*>(argument) = SNDRV_SEQ_VERSION;
      return 0;
    case SNDRV_SEQ_IOCTL_CLIENT_ID:
      *static_cast<int*>(argument) = 128;
      return 0;
    case SNDRV_SEQ_IOCTL_QUERY_NEXT_CLIENT:
    case SNDRV_SEQ_IOCTL_QUERY_NEXT_PORT:
    case SNDRV_SEQ_IOCTL_QUERY_SUBS:
      errno = ENOENT;
      return -1;
    default:
      return 0;
  }
}
