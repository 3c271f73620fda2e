package org.mnml.cli.params;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.mnml.engine.param.Parameter;

/** The parameters as text for the terminal and as Markdown. */
final class ParameterTable {
  /** A longer list of choices goes under the table, which it would make too wide to read. */
  private static final int MAX_RANGE_LENGTH = 26;

  private static final String ROW = "%-13s %-13s %-" + MAX_RANGE_LENGTH + "s %-9s %s\n";

  private static final String INTRODUCTION =
      """
      # Parameters

      `mnml params --markdown` writes this page from the code.

      The key is for presets and `--set`; the name is what a host and the editor show. Type values as
      you would say them, in any letter case: `120 ms`, `0.12s`, `0,12 s`, `+7`, `7 st`, `-6 dB`,
      `1/8t`, `1.2k`. In a grid length, `T` is a triplet and `D` is dotted.

      Hosts store automation against the id and the taper, which maps their 0 to 1 onto the range.
      Neither changes between releases, and nor does a list of choices.

      | id | key | name | range | default | taper | meaning |
      |---|---|---|---|---|---|---|
      """;

  private ParameterTable() {}

  /** One line a parameter, so that grep finds all of it, and then the long lists. */
  static String text() {
    StringBuilder text =
        new StringBuilder(ROW.formatted("key", "name", "range", "default", "meaning"));
    List<Parameter> longLists = new ArrayList<>();
    for (Parameter p : Parameter.ALL) {
      String range = range(p);
      if (range.length() > MAX_RANGE_LENGTH) {
        longLists.add(p);
        range = p.choices().getFirst() + " ... " + p.choices().getLast();
      }
      text.append(
          ROW.formatted(p.key(), p.displayName(), range, p.format(p.defaultValue()), p.help()));
    }
    text.append("\nThe longer lists in full:\n");
    longLists.forEach(
        p -> text.append("  ").append(p.key()).append(": ").append(range(p)).append('\n'));
    return text.toString();
  }

  static String page() {
    StringBuilder page = new StringBuilder(INTRODUCTION);
    for (Parameter p : Parameter.ALL) {
      page.append(
          new StringJoiner(" | ", "| ", " |\n")
              .add(String.valueOf(p.id()))
              .add("`" + p.key() + "`")
              .add(p.displayName())
              .add(range(p))
              .add(p.format(p.defaultValue()))
              .add(p.taper().name().toLowerCase(Locale.ROOT))
              .add(p.help()));
    }
    return page.toString();
  }

  private static String range(Parameter p) {
    return p.choices().isEmpty()
        ? p.format(p.min()) + " to " + p.format(p.max())
        : String.join(", ", p.choices());
  }
}
