package org.mnml.engine.param;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads the label of a choice as people type it. */
final class ChoiceText {
  /** Other words for a label, folded. One counts only where its label is among the choices. */
  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("true", "on"),
          Map.entry("yes", "on"),
          Map.entry("false", "off"),
          Map.entry("no", "off"),
          Map.entry("none", "off"),
          Map.entry("1/1", "1bar"),
          Map.entry("bar", "1bar"),
          Map.entry("1bars", "1bar"),
          Map.entry("2bar", "2bars"),
          Map.entry("4bar", "4bars"),
          Map.entry("lowpass", "low"),
          Map.entry("bandpass", "band"),
          Map.entry("highpass", "high"),
          Map.entry("ionian", "major"),
          Map.entry("aeolian", "minor"),
          Map.entry("sawtooth", "saw"),
          Map.entry("stepped", "steppedrandom"),
          Map.entry("smooth", "smoothrandom"));

  private ChoiceText() {}

  static int parse(Parameter parameter, String text) {
    List<String> choices = parameter.choices();
    String wanted = fold(text).replace("triplet", "t").replace("dotted", "d");
    if (wanted.startsWith("1/") && wanted.endsWith(".")) {
      wanted = wanted.substring(0, wanted.length() - 1) + "d";
    }
    if (choices.equals(List.of("Off", "On")) && (wanted.equals("0") || wanted.equals("1"))) {
      return Integer.parseInt(wanted);
    }
    wanted = SYNONYMS.getOrDefault(wanted, wanted);
    for (int index = 0; index < choices.size(); index++) {
      if (fold(choices.get(index)).equals(wanted)) {
        return index;
      }
    }
    throw new ParameterException(
        parameter.key()
            + ": "
            + ParameterException.quote(text)
            + " is not one of "
            + String.join(", ", choices));
  }

  /** Lower case, without spaces, underscores, or hyphens between words. */
  static String fold(String text) {
    StringBuilder folded = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean joins = c == '_' || (c == '-' && !folded.isEmpty());
      if (!joins && !Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
        folded.append(c);
      }
    }
    return folded.toString().toLowerCase(Locale.ROOT);
  }
}
