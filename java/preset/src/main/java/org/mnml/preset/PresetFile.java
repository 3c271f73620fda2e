package org.mnml.preset;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.mnml.preset.json.DecodedText;
import org.mnml.preset.json.Json;
import org.mnml.preset.json.JsonException;
import org.mnml.preset.json.JsonReader;
import org.mnml.preset.json.JsonWriter;
import org.mnml.sound.file.FileNames;

/** Reads and writes .mnml files. Every failure is a {@link PresetException} that names the file. */
public final class PresetFile {
  public static final String ENDING = ".mnml";
  public static final int MAX_BYTES = 1 << 20;

  private PresetFile() {}

  /** Reads a preset. One without a name takes the file's; a missing sample is a warning. */
  public static Loaded<Preset> read(Path file) {
    return read(file, bytesOf(file));
  }

  static Loaded<Preset> read(Path file, byte[] bytes) {
    Loaded<Preset> parsed = parse(bytes, FileNames.shown(file));
    return SampleFolder.beside(file).locate(parsed.value()).after(parsed.warnings());
  }

  /**
   * Saves atomically. A sample from outside the file's folder is first copied into "samples" there,
   * so that the preset holds no private path and the folder can move as one.
   */
  public static void write(Path file, Preset preset) {
    try {
      Path folder = SampleFolder.beside(file).root();
      if (!Files.isDirectory(folder)) {
        throw new IOException("there is no such folder");
      }
      byte[] bytes = bytes(SampleFolder.beside(file).collect(preset));
      AtomicFile.replace(file, out -> out.write(bytes));
    } catch (IOException e) {
      throw PresetException.cannot("write", file, e);
    }
  }

  /** The document with every parameter spelled out and the sample's path as it stands. */
  public static String text(Preset preset) {
    return JsonWriter.write(PresetFormat.write(preset, PresetFormat.Detail.FULL));
  }

  /** The preset files in a folder and the folders inside it, sorted. */
  public static List<Path> under(Path folder) {
    return List.copyOf(new UserPresets(folder).stamps().keySet());
  }

  /** Whether a file's name ends as a preset's does, in any letter case. */
  public static boolean isNamed(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(ENDING);
  }

  /** Reads a preset's bytes without looking for its sample. */
  static Loaded<Preset> parse(byte[] bytes, String fileName) {
    try {
      Findings findings = new Findings();
      Preset preset =
          PresetFormat.withoutPad(StateCodec.read(bytes, MAX_BYTES, findings).preset(), findings);
      return findings.about(preset.name().isEmpty() ? preset.withName(stem(fileName)) : preset);
    } catch (PresetException e) {
      throw PresetException.in(fileName, e);
    }
  }

  /** What a file would hold; refuses what could not be read again. */
  static byte[] bytes(Preset preset) {
    byte[] bytes = text(preset).getBytes(StandardCharsets.UTF_8);
    if (bytes.length > MAX_BYTES) {
      throw tooLarge(MAX_BYTES);
    }
    return bytes;
  }

  static Json tree(byte[] bytes, int maxBytes, Findings findings) {
    if (bytes.length > maxBytes) {
      throw beginsLikeJson(bytes) ? tooLarge(maxBytes) : notPreset();
    }
    DecodedText decoded = decoded(bytes);
    if (decoded.guessed()) {
      findings.warn(
          "it is not UTF-8 and was read as Windows-1252; if its name looks wrong, save it as UTF-8");
    }
    try {
      return document(decoded.text(), beginsLikeJson(bytes), findings);
    } catch (JsonException e) {
      // In the double-byte encodings half a letter can be a backslash, a brace or a quote.
      throw decoded.guessed() || decoded.text().contains("\u001B$")
          ? new JsonException(
              e.getMessage()
                  + "; the likely cause is its encoding, which is not UTF-8 but perhaps Shift-JIS,"
                  + " GBK or Big5: save it as UTF-8")
          : e;
    }
  }

  private static DecodedText decoded(byte[] bytes) {
    try {
      return DecodedText.of(bytes);
    } catch (JsonException notText) {
      throw beginsLikeJson(bytes) ? notText : notPreset();
    }
  }

  /** The text as a document, or else the document that a message has in it. */
  private static Json document(String text, boolean beginsLikeJson, Findings findings) {
    if (!beginsLikeJson) {
      return first(Pasted.fromDocumentOn(text).orElseThrow(PresetFile::notPreset), findings);
    }
    try {
      return JsonReader.read(text);
    } catch (JsonException asWritten) {
      return first(Pasted.fromDocumentOn(text).orElseThrow(() -> asWritten), findings);
    }
  }

  private static Json first(String text, Findings findings) {
    JsonReader.Prefix first = JsonReader.readPrefix(text, Pasted::isProse);
    if (Pasted.fromDocumentOn(first.rest()).isPresent()) {
      findings.warn("it holds more than one preset, and only the first is loaded");
    }
    return first.value();
  }

  private static PresetException notPreset() {
    return new PresetException("it is not a preset, which starts with {");
  }

  /**
   * Whether, in any encoding, the first visible ASCII character opens an object, a comment or a
   * chat's code fence.
   */
  private static boolean beginsLikeJson(byte[] bytes) {
    for (byte b : bytes) {
      if (b > ' ') {
        return "{/#`".indexOf(b) >= 0;
      }
    }
    return true;
  }

  /** At most one byte more than the limit, so that a huge file is refused at once. */
  static byte[] bytesOf(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw PresetException.cannot("read", file, e);
    }
  }

  static PresetException tooLarge(int maxBytes) {
    return new PresetException("a preset can be at most " + (maxBytes >> 20) + " MiB");
  }

  /** The name that a file gives its preset. */
  public static String stem(String fileName) {
    String name =
        fileName.substring(fileName.replace(File.separatorChar, '/').lastIndexOf('/') + 1);
    int end = isNamed(name) ? name.length() - ENDING.length() : name.length();
    return name.substring(0, Math.min(end, Preset.MAX_NAME_LENGTH));
  }
}
