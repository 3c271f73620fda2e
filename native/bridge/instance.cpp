#include "bridge/instance.h"

#include <cmath>
#include <utility>

#include "generated/parameters.h"

namespace mnml {

Instance::Owner Instance::create(std::function<void()> wake) {
  return Owner(new Instance(std::move(wake)));
}

Instance::Instance(std::function<void()> wake)
    : wake_(std::move(wake)), peer_(shared_, [this] {
        if (!isClosed_) {
          wake_();
        }
      }) {
  for (uint32_t id = 0; id < kParameters.size(); ++id) {
    shared_.values[id] = kParameters[id].defaultValue;
  }
}

void Instance::Closer::operator()(Instance* instance) const {
  instance->isClosed_ = true;
  instance->editor_.close();
  if (instance->peer_.close()) {
    delete instance;
  }
}

bool Instance::activate(double sampleRate) {
  if (!std::isfinite(sampleRate) || sampleRate <= 0) {
    return false;
  }
  if (sampleRate == sampleRate_) {
    processor_.request(layout::kFlagReset);
  } else if (!peer_.hasFailed()) {
    peer_.callOrFail([&](JNIEnv* env, jobject hosted) {
      jmethodID activate = env->GetMethodID(env->GetObjectClass(hosted), "activate", "(D)V");
      env->CallVoidMethod(hosted, activate, sampleRate);
    });
  }
  sampleRate_ = sampleRate;
  processor_.setRenderer(&peer_);
  return true;
}

void Instance::startProcessing() {
  processor_.request(layout::kFlagResume);
  peer_.prepareThread();
}

void Instance::setValue(uint32_t id, double value) {
  if (id < kParameters.size() && !std::isnan(value)) {
    shared_.values[id] = kParameters[id].clamp(value);
  }
}

}  // namespace mnml
