package org.mnml.cli;

/** The arguments ask for something that makes no sense. It ends with exit code 2. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UsageException(String message) {
    super(message);
  }
}
