#include "bridge/jni_support.h"

#include <algorithm>
#include <cstdarg>

namespace mnml {
namespace {

constexpr int kMaxCauses = 4;
constexpr jsize kMaxStackLines = 12;

std::string textOf(JNIEnv* env, jobject object) {
  std::string text =
      fromJavaString(env, callObject(env, object, "toString", "()Ljava/lang/String;"));
  env->ExceptionClear();
  return text;
}

std::string stackOf(JNIEnv* env, jobject thrown) {
  auto* const frames = static_cast<jobjectArray>(
      callObject(env, thrown, "getStackTrace", "()[Ljava/lang/StackTraceElement;"));
  env->ExceptionClear();
  std::string text;
  const jsize count = frames != nullptr ? env->GetArrayLength(frames) : 0;
  for (jsize line = 0; line < std::min(count, kMaxStackLines); ++line) {
    text += "\n\tat " + textOf(env, env->GetObjectArrayElement(frames, line));
  }
  return text;
}

}  // namespace

jbyteArray toJava(JNIEnv* env, std::string_view bytes) {
  const auto size = static_cast<jsize>(bytes.size());
  jbyteArray array = env->NewByteArray(size);
  if (array != nullptr) {
    env->SetByteArrayRegion(array, 0, size, reinterpret_cast<const jbyte*>(bytes.data()));
  }
  return array;
}

std::optional<std::string> fromJava(JNIEnv* env, jobject byteArray) {
  if (env->ExceptionCheck() == JNI_TRUE || byteArray == nullptr) {
    return std::nullopt;
  }
  auto* const array = static_cast<jbyteArray>(byteArray);
  const jsize size = env->GetArrayLength(array);
  std::string bytes(static_cast<size_t>(size), '\0');
  env->GetByteArrayRegion(array, 0, size, reinterpret_cast<jbyte*>(bytes.data()));
  return bytes;
}

std::string fromJavaString(JNIEnv* env, jobject string) {
  if (env->ExceptionCheck() == JNI_TRUE || string == nullptr) {
    return "";
  }
  auto* const characters = static_cast<jstring>(string);
  std::string text(static_cast<size_t>(env->GetStringUTFLength(characters)), '\0');
  env->GetStringUTFRegion(characters, 0, env->GetStringLength(characters), text.data());
  return text;
}

std::string describe(JNIEnv* env, jthrowable thrown) {
  std::string text;
  jobject cause = thrown;
  for (int depth = 0; cause != nullptr && depth < kMaxCauses; ++depth) {
    text += (depth > 0 ? "\nCaused by: " : "") + textOf(env, cause) + stackOf(env, cause);
    cause = callObject(env, cause, "getCause", "()Ljava/lang/Throwable;");
    env->ExceptionClear();
  }
  // Only a full heap stops a throwable from naming itself.
  return text.empty() ? "java.lang.OutOfMemoryError" : text;
}

Failure takeException(JNIEnv* env) {
  jthrowable thrown = env->ExceptionOccurred();
  if (thrown == nullptr) {
    return std::nullopt;
  }
  env->ExceptionClear();
  return describe(env, thrown);
}

// NOLINTNEXTLINE(cert-dcl50-cpp): JNI takes its arguments this way.
jobject callObject(JNIEnv* env, jobject target, const char* name, const char* signature, ...) {
  if (env->ExceptionCheck() == JNI_TRUE || target == nullptr) {
    return nullptr;
  }
  jmethodID method = env->GetMethodID(env->GetObjectClass(target), name, signature);
  if (method == nullptr) {
    return nullptr;
  }
  va_list arguments;
  va_start(arguments, signature);
  jobject result = env->CallObjectMethodV(target, method, arguments);
  va_end(arguments);
  return env->ExceptionCheck() == JNI_TRUE ? nullptr : result;
}

}  // namespace mnml
