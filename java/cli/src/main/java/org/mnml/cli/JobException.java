package org.mnml.cli;

/** A command failed for a reason that the user can act on. It ends with exit code 1. */
public final class JobException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public JobException(String message) {
    super(message);
  }
}
