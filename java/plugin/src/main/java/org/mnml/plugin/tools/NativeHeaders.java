package org.mnml.plugin.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.mnml.editor.EditorSize;
import org.mnml.engine.param.Parameter;
import org.mnml.plugin.HostUnits;
import org.mnml.plugin.Layout;

/** Writes the shim's two generated headers into a folder, so that a scan needs no JVM. */
public final class NativeHeaders {
  private static final String TOP = "// Made by NativeHeaders.java. Do not edit.\n#pragma once\n\n";

  private NativeHeaders() {}

  public static void main(String[] args) throws IOException, IllegalAccessException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    writeIfChanged(folder.resolve("layout.h"), layout());
    writeIfChanged(folder.resolve("parameters.h"), parameters());
  }

  static String layout() throws IllegalAccessException {
    StringBuilder text = new StringBuilder(TOP + "namespace mnml::layout {\n\n");
    for (Field field : Layout.class.getFields()) {
      text.append(constant(field.getName(), field.getInt(null)));
    }
    return text
        + constant("JAVA_VERSION", Runtime.version().feature())
        + constant("EDITOR_WIDTH", EditorSize.BASE_WIDTH)
        + constant("EDITOR_HEIGHT", EditorSize.BASE_HEIGHT)
        + "inline constexpr const char* kVst3ClassId = "
        + quoted(VstPresets.CLASS_ID)
        + ";\n\n}  // namespace mnml::layout\n";
  }

  static String parameters() {
    StringBuilder choices = new StringBuilder();
    StringBuilder rows = new StringBuilder();
    for (Parameter parameter : Parameter.ALL) {
      String list = "{}";
      if (!parameter.choices().isEmpty()) {
        list = cppName(parameter.name() + "_CHOICES");
        String labels =
            parameter.choices().stream().map(NativeHeaders::quoted).collect(joining(", "));
        choices.append("inline constexpr std::array " + list + "{" + labels + "};\n");
      }
      rows.append(
          String.format(
              Locale.ROOT,
              "    {%s, %d, %s, %s, %s, %b},\n",
              quoted(parameter.displayName()),
              parameter.isContinuous() ? 0 : Math.round(parameter.max() - parameter.min()),
              Double.toHexString(HostUnits.fromPlain(parameter, parameter.defaultValue())),
              quoted(parameter.format(parameter.defaultValue())),
              list,
              parameter == Parameter.BYPASS));
    }
    return TOP
        + "#include <array>\n\n#include \"bridge/parameter.h\"\n#include \"generated/layout.h\"\n\n"
        + "namespace mnml {\n\n"
        + choices
        + "\ninline constexpr std::array<Parameter, layout::kParameterCount> kParameters{{\n"
        + rows
        + "}};\n\n}  // namespace mnml\n";
  }

  private static String constant(String name, int value) {
    return "inline constexpr int " + cppName(name) + " = " + value + ";\n";
  }

  private static String cppName(String javaName) {
    return Arrays.stream(javaName.split("_", -1))
        .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
        .collect(joining("", "k", ""));
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  /** An untouched header spares the C++ build. */
  private static void writeIfChanged(Path file, String text) throws IOException {
    if (!Files.exists(file) || !Files.readString(file, UTF_8).equals(text)) {
      Files.writeString(file, text, UTF_8);
    }
  }
}
