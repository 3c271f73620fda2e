package org.mnml.preset;

import java.util.ArrayList;
import java.util.List;
import org.mnml.preset.json.Json;

/** Collects the warnings and unknown keys of one document while it is read. */
final class Findings {
  static final int MAX_UNKNOWN_KEYS = 1000;

  private final List<String> warnings = new ArrayList<>();
  private final List<UnknownKeys.Entry> unknown = new ArrayList<>();
  private int version = PresetFormat.VERSION;

  void declareVersion(int declared) {
    version = declared;
    if (declared > PresetFormat.VERSION) {
      warn("it is from a newer release (format version " + declared + "); what is known is loaded");
    }
  }

  void warn(String warning) {
    warnings.add(Words.message(warning));
  }

  void keep(List<String> path, Json value, String warning) {
    if (unknown.size() >= MAX_UNKNOWN_KEYS) {
      throw new PresetException("it has more than " + MAX_UNKNOWN_KEYS + " unknown keys");
    }
    unknown.add(new UnknownKeys.Entry(path, value));
    warn(warning);
  }

  /** Keeps a member that is for other programs, such as a text editor. */
  void keepQuietly(Field field) {
    unknown.add(new UnknownKeys.Entry(field.path(), field.json()));
  }

  /**
   * Reads one part. A value that is wrong in this version's document may be right in a newer one's,
   * and there the part is kept whole for the next save instead of being refused.
   */
  void readPart(Field part, Runnable reading) {
    int warningsBefore = warnings.size();
    int unknownBefore = unknown.size();
    try {
      reading.run();
    } catch (PresetException refusal) {
      if (version <= PresetFormat.VERSION) {
        throw refusal;
      }
      warnings.subList(warningsBefore, warnings.size()).clear();
      unknown.subList(unknownBefore, unknown.size()).clear();
      keep(part.path(), part.json(), "not loaded: " + refusal.getMessage());
    }
  }

  UnknownKeys unknownKeys() {
    return new UnknownKeys(version, unknown);
  }

  <T> Loaded<T> about(T value) {
    return new Loaded<>(value, warnings);
  }
}
