// mnml.exe: runs the jars on the bundled runtime, in this process, so that arguments and file names
// keep every letter.

#include <jni.h>
#include <windows.h>

#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <span>
#include <sstream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "platform/jvm_options.h"
#include "platform/paths.h"
#include "platform/runtime_library.h"
#include "platform/windows/jvm_library.h"
#include "platform/windows/unicode.h"

const char* mnml::platform::productName() { return "mnml-granular"; }

const char* mnml::platform::logName() { return "mnml"; }

namespace mnml {
namespace {

namespace fs = std::filesystem;

std::runtime_error damaged(const std::string& cause) {
  return std::runtime_error(cause +
                            ", so the plugin passes audio dry; install MNML Granular again");
}

/// The command is in the runtime's folder, beside it, or in a prefix's bin.
std::string findHome() {
  const fs::path beside = platform::widePath(platform::homeCandidates().front());
  for (const fs::path& folder : {beside.parent_path(), beside,
                                 beside.parent_path().parent_path() / "lib" / beside.filename()}) {
    if (platform::fileSize(platform::utf8Text(folder.native()) + "/contents.txt") >= 0) {
      return platform::utf8Text(folder.native());
    }
  }
  throw damaged("the runtime is missing from " + platform::utf8Text(beside.native()));
}

std::vector<std::string> linesOf(const std::string& file) {
  std::vector<std::string> lines;
  std::ifstream in(platform::widePath(file).c_str());
  for (std::string line; std::getline(in, line);) {
    if (!line.empty() && !line.starts_with('#')) {
      lines.push_back(line);
    }
  }
  return lines;
}

/// Java cannot report that Java is broken, so this makes the same check as the plugin.
std::string checkedClassPath(const std::string& home) {
  std::string classPath;
  for (const std::string& line : linesOf(home + "/contents.txt")) {
    const std::string file = home + "/" + line.substr(line.find(' ') + 1);
    if (platform::fileSize(file) != std::strtoll(line.c_str(), nullptr, 10)) {
      throw damaged("the runtime is damaged: " + file + " is missing or has changed");
    }
    if (line.find(" jars/") != std::string::npos) {
      classPath += (classPath.empty() ? "" : ";") + platform::jvmPath(file);
    }
  }
  return classPath;
}

std::vector<std::string> jvmOptions(const std::string& home, std::wstring_view command) {
  std::vector<std::string> options = linesOf(home + "/jvm.options");
  options.insert(
      options.end(),
      {"-XX:-ReduceSignalUsage", "-Xlog:disable", "-Dsun.java2d.d3d=false",
       "-Dstdout.encoding=UTF-8", "-Dstderr.encoding=UTF-8",
       "-XX:AOTCache=" + platform::jvmPath(home + "/plugin.aot"),
       "-Dmnml.home=" + platform::jvmPath(home), "-Djava.class.path=" + checkedClassPath(home)});
  // The app plays in real time as the plugin does. A batch job wants speed and a small, flat heap.
  // A search drops large renders all the time, which the serial collector would let pile up.
  if (command == L"learn") {
    options.insert(options.end(),
                   {"-XX:-UseShenandoahGC", "-XX:+UseG1GC", "-XX:ParallelGCThreads=1",
                    "-XX:GCTimeRatio=4", "-XX:MinHeapFreeRatio=20", "-XX:MaxHeapFreeRatio=50"});
  } else if (command != L"app") {
    options.insert(options.end(), {"-XX:-UseShenandoahGC", "-XX:+UseSerialGC", "-Xmn16m"});
  }
  std::istringstream extra(platform::environmentVariable("MNML_JAVA_OPTIONS").value_or(""));
  for (std::string option; extra >> option;) {
    options.push_back(option);
  }
  return options;
}

const UINT kConsoleCodePage = GetConsoleOutputCP();

/// The command prints UTF-8, and the console, which outlives it, gets its own code page back.
void restoreConsole(jint /*status*/) { SetConsoleOutputCP(kConsoleCodePage); }

int run(std::span<wchar_t*> words) {
  for (const char* name : {"JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS"}) {
    SetEnvironmentVariableA(name, nullptr);
  }
  const std::string home = findHome();
  std::vector<std::string> options = jvmOptions(home, words.empty() ? L"" : words[0]);
  std::string cause;
  HMODULE library = platform::loadJvmLibrary(home + "/runtime", cause);
  if (library == nullptr) {
    throw std::runtime_error(cause);
  }
  std::string exitHook = "exit";
  JavaVM* vm = nullptr;
  JNIEnv* env = nullptr;
  if (platform::callCreateJvm(platform::findSymbol(library, "JNI_CreateJavaVM"),
                              {{exitHook.data(), reinterpret_cast<void*>(&restoreConsole)}},
                              options, vm, env) != JNI_OK) {
    throw std::runtime_error("Java refused to start; see MNML_JAVA_OPTIONS");
  }
  jobjectArray arguments = env->NewObjectArray(static_cast<jsize>(words.size()),
                                               env->FindClass("java/lang/String"), nullptr);
  jsize index = 0;
  for (const std::wstring_view word : words) {
    env->SetObjectArrayElement(arguments, index++,
                               env->NewString(reinterpret_cast<const jchar*>(word.data()),
                                              static_cast<jsize>(word.size())));
  }
  if (jclass main = env->FindClass("org/mnml/cli/Main")) {
    env->CallStaticVoidMethod(main, env->GetStaticMethodID(main, "main", "([Ljava/lang/String;)V"),
                              arguments);
  }
  const bool threw = env->ExceptionCheck() == JNI_TRUE;
  env->ExceptionDescribe();
  vm->DestroyJavaVM();
  return threw ? 1 : 0;
}

}  // namespace
}  // namespace mnml

// NOLINTNEXTLINE(misc-use-internal-linkage): the program starts here.
int wmain(int count, wchar_t** words) {
  SetConsoleOutputCP(CP_UTF8);
  int status = 1;
  try {
    status = mnml::run({words + 1, words + count});
  } catch (const std::exception& error) {
    static_cast<void>(std::fprintf(stderr, "mnml: %s\n", error.what()));
  }
  mnml::restoreConsole(status);
  return status;
}
