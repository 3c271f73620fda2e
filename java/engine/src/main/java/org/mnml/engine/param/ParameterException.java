package org.mnml.engine.param;

/** A key or value that cannot be used. The message is one line, written for the user. */
public final class ParameterException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_QUOTE = 40;

  public ParameterException(String message) {
    super(message);
  }

  /** Quotes what a user typed, shortened and on one line. */
  static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + shown.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ") + "'";
  }
}
