package org.mnml.preset;

import java.util.ArrayList;
import java.util.List;

/**
 * Something that was read.
 *
 * @param warnings one line for each thing that the user should know, such as a key with no effect
 */
public record Loaded<T>(T value, List<String> warnings) {
  public Loaded {
    warnings = List.copyOf(warnings);
  }

  /** The same, with the warnings of an earlier step of the reading first. */
  Loaded<T> after(List<String> earlier) {
    List<String> all = new ArrayList<>(earlier);
    all.addAll(warnings);
    return new Loaded<>(value, all);
  }
}
