#pragma once

#include <string>
#include <vector>

#include "bridge/jni_support.h"

namespace mnml {

/// The runtime and jars beside the plugin, as the build listed them in contents.txt.
class Installation {
 public:
  explicit Installation(std::string home);

  /// Names the first file that is missing or of the wrong size. The system's loader and the JVM
  /// both crash on a file that is cut short, so this comes before either sees one.
  [[nodiscard]] const Failure& damage() const { return damage_; }

  [[nodiscard]] std::string runtime() const { return home_ + "/runtime"; }
  [[nodiscard]] const std::vector<std::string>& jars() const { return jars_; }

  /// Differs between folders, and between releases in one folder.
  [[nodiscard]] const std::string& identity() const { return identity_; }

  /// Those in jvm.options, then the paths, then the user's MNML_JAVA_OPTIONS.
  [[nodiscard]] std::vector<std::string> jvmOptions() const;

 private:
  std::string home_;
  std::string identity_;
  std::vector<std::string> jars_;
  Failure damage_;
};

}  // namespace mnml
