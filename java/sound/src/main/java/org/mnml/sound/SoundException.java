package org.mnml.sound;

/** A sound could not be read, made or written. The message is one line, meant for the user. */
public final class SoundException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public SoundException(String message) {
    super(oneLine(message));
  }

  public SoundException(String message, Throwable cause) {
    super(oneLine(message), cause);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  /** File names may hold line breaks and terminal escapes. */
  private static String oneLine(String message) {
    return message.replaceAll("[\\p{Cc}\\u2028\\u2029]", "?");
  }
}
