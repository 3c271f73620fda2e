package org.mnml.preset.json;

/** Input that is not JSON, or is past a limit. The message is one line for users. */
public final class JsonException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public JsonException(String message) {
    super(message);
  }
}
