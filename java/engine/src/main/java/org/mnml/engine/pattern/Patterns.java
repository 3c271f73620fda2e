package org.mnml.engine.pattern;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The four slots, A to D, numbered 0 to 3. The Pattern parameter's value is the slot plus one. */
public record Patterns(List<Pattern> slots) {
  public static final int SLOTS = 4;
  public static final Patterns PLAIN = new Patterns(Collections.nCopies(SLOTS, Pattern.PLAIN));

  public Patterns {
    if (slots.size() != SLOTS) {
      throw new IllegalArgumentException(
          "there are " + SLOTS + " pattern slots, not " + slots.size());
    }
    slots = List.copyOf(slots);
  }

  public Pattern slot(int slot) {
    return slots.get(slot);
  }

  public Patterns with(int slot, Pattern pattern) {
    List<Pattern> changed = new ArrayList<>(slots);
    changed.set(slot, pattern);
    return new Patterns(changed);
  }
}
