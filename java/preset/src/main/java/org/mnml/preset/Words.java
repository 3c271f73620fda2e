package org.mnml.preset;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Compares, quotes and corrects text that people typed. */
final class Words {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_MESSAGE = 600;

  private Words() {}

  /** Lower case, without spaces, hyphens or underscores. */
  static String fold(String text) {
    StringBuilder folded = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != '_' && c != '-' && !Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
        folded.append(c);
      }
    }
    return folded.toString().toLowerCase(Locale.ROOT);
  }

  /** Folded and without accents, so that "eclair" finds "Éclair". */
  static String searchable(String text) {
    return fold(Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", ""));
  }

  /** The text without anything that would break a line or steer a terminal. */
  static String oneLine(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (Character.isISOControl(chars[i]) || chars[i] == '\u2028' || chars[i] == '\u2029') {
        chars[i] = ' ';
      }
    }
    return new String(chars).strip();
  }

  static String message(String text) {
    return oneLine(shorten(text, LONGEST_MESSAGE));
  }

  static String quote(String text) {
    return "'" + shorten(text, LONGEST_QUOTE) + "'";
  }

  /** A question naming the nearest known word, to end a message with; empty if none is near. */
  static String suggestion(String typed, Collection<String> known) {
    return nearest(fold(typed), known)
        .map(word -> "; did you mean " + quote(word) + "?")
        .orElse("");
  }

  private static Optional<String> nearest(String typed, Collection<String> known) {
    Optional<String> best = Optional.empty();
    int fewest = Math.min(3, 1 + typed.length() / 5) + 1;
    for (String word : known) {
      String folded = fold(word);
      int edits =
          Math.abs(folded.length() - typed.length()) < fewest ? edits(typed, folded) : fewest;
      if (edits < fewest) {
        fewest = edits;
        best = Optional.of(word);
      }
    }
    return best;
  }

  /** Edit distance, in which swapping two neighbours counts once. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }

  private static String shorten(String text, int length) {
    return text.length() > length ? text.substring(0, length) + "..." : text;
  }
}
