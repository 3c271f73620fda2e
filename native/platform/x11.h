#pragma once

#include <jni.h>

#include <cstdint>

namespace mnml::platform {

/// Whether there is a window system to open an editor on.
bool hasDisplay();

/// Xlib has one error handler for the whole process. This leaves it to the host, and gives AWT the
/// errors of its own connection by another way. Call before AWT starts.
void confineXErrors(void* awtLibrary);

/// A java.awt.Frame inside a host's window, or null. On the Swing thread, once AWT is running.
jobject createEmbeddedFrame(JNIEnv* env, uint64_t parentWindow);

/// Resizes an embedded frame's windows, whatever size AWT takes them to have. On the Swing thread.
void sizeEmbeddedFrame(JNIEnv* env, jobject frame, int width, int height);

/// Call before an embedded frame is disposed of. On the Swing thread.
void releaseEmbeddedFrame(JNIEnv* env, jobject frame);

/// Keeps a floating java.awt.Frame above a host's window. On the Swing thread.
void keepAbove(JNIEnv* env, const char* runtimeFolder, jobject frame, uint64_t hostWindow);

/// Sends the host's window a press or release of Space. On the Swing thread.
void sendSpace(uint64_t window, bool pressed);

}  // namespace mnml::platform
