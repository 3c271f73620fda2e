package org.mnml.cli.doctor;

import java.nio.file.Path;
import java.util.Locale;

/** The two plugins, and how each lies on disk. */
enum PluginFormat {
  CLAP,
  VST3;

  String folder() {
    return name().toLowerCase(Locale.ROOT);
  }

  String fileName() {
    return "mnml-granular." + folder();
  }

  /** The shared library that a host loads. */
  Path binaryIn(Path plugin) {
    return this == CLAP ? plugin : plugin.resolve("Contents/x86_64-linux/mnml-granular.so");
  }
}
