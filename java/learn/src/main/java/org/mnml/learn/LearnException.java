package org.mnml.learn;

/** Audio or a request that nothing can be learned from. The message is one line, for the user. */
public final class LearnException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public LearnException(String message) {
    super(message);
  }
}
