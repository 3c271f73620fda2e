package org.mnml.preset.json;

import java.util.Locale;
import java.util.Map;

/**
 * Writes strict JSON that diffs well: a member a line. A list of plain values stays on one line, as
 * does an object of plain values inside a list, which makes a pattern one step a line.
 */
public final class JsonWriter {
  private final StringBuilder out = new StringBuilder();

  private JsonWriter() {}

  /** The whole document, ending in a line break. */
  public static String write(Json document) {
    JsonWriter writer = new JsonWriter();
    writer.value(document, "\n", false);
    return writer.out.append('\n').toString();
  }

  private void value(Json value, String newLine, boolean inList) {
    switch (value) {
      case Json.Members members -> members(members, newLine, inList);
      case Json.Items items -> items(items, newLine);
      case Json.Text text -> text(text.value());
      case Json.Decimal number -> out.append(number.text());
      case Json.Literal word -> out.append(word.name().toLowerCase(Locale.ROOT));
    }
  }

  private void members(Json.Members members, String newLine, boolean inList) {
    if (members.map().isEmpty()) {
      out.append("{}");
      return;
    }
    boolean oneLine = inList && arePlain(members.map().values());
    String inner = oneLine ? " " : newLine + "  ";
    char before = '{';
    for (Map.Entry<String, Json> member : members.map().entrySet()) {
      out.append(before).append(inner);
      text(member.getKey());
      out.append(": ");
      value(member.getValue(), inner, false);
      before = ',';
    }
    out.append(oneLine ? " " : newLine).append('}');
  }

  private void items(Json.Items items, String newLine) {
    boolean oneLine = arePlain(items.list());
    String inner = newLine + "  ";
    String before = oneLine ? "" : inner;
    out.append('[');
    for (Json item : items.list()) {
      out.append(before);
      value(item, inner, true);
      before = oneLine ? ", " : "," + inner;
    }
    out.append(oneLine ? "" : newLine).append(']');
  }

  private static boolean arePlain(Iterable<Json> values) {
    for (Json value : values) {
      if (value instanceof Json.Members || value instanceof Json.Items) {
        return false;
      }
    }
    return true;
  }

  private void text(String text) {
    out.append('"');
    for (int i = 0; i < text.length(); ) {
      int point = text.codePointAt(i);
      i += Character.charCount(point);
      if (point == '"' || point == '\\') {
        out.append('\\').appendCodePoint(point);
      } else if (point == '\n') {
        out.append("\\n");
      } else if (Character.isISOControl(point) || Character.getType(point) == Character.SURROGATE) {
        // Half a surrogate pair has no UTF-8 form, so it would not survive unescaped.
        out.append(String.format(Locale.ROOT, "\\u%04x", point));
      } else {
        out.appendCodePoint(point);
      }
    }
    out.append('"');
  }
}
