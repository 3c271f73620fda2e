#pragma once

#include <jni.h>

#include <optional>
#include <string>
#include <string_view>

namespace mnml {

/// Nothing if all went well, or else the cause, for the log.
using Failure = std::optional<std::string>;

/// Text crosses as UTF-8 bytes, because JNI's strings use an encoding of their own.
/// Null, with an exception pending, if there is no memory.
jbyteArray toJava(JNIEnv* env, std::string_view bytes);

/// Nothing for null, or while an exception is pending.
std::optional<std::string> fromJava(JNIEnv* env, jobject byteArray);

/// A Java string's characters; empty for null.
std::string fromJavaString(JNIEnv* env, jobject string);

/// Names a throwable, its causes and where it was thrown.
std::string describe(JNIEnv* env, jthrowable thrown);

/// Clears the pending exception, if there is one, and describes it.
Failure takeException(JNIEnv* env);

/// Calls a method that returns an object. Null if the target is, or if anything throws.
jobject callObject(JNIEnv* env, jobject target, const char* name, const char* signature, ...);

}  // namespace mnml
