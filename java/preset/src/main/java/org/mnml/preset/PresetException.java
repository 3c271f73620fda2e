package org.mnml.preset;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mnml.sound.file.FileNames;

/** Something that cannot be read or stored. The message is one line, written for the user. */
public final class PresetException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public PresetException(String message) {
    this(message, null);
  }

  PresetException(String message, @Nullable Throwable cause) {
    super(Words.message(message), cause);
  }

  /** Another layer's refusal, said of a file or a place in one. */
  static PresetException in(String place, RuntimeException refusal) {
    return new PresetException(place + ": " + refusal.getMessage(), refusal);
  }

  static PresetException cannot(String action, Path file, IOException cause) {
    String reason =
        switch (cause) {
          case NoSuchFileException _ -> "no such file or folder";
          case AccessDeniedException _ -> "permission denied";
          case FileAlreadyExistsException e -> e.getFile() + " exists already";
          case FileSystemException e when e.getReason() != null -> e.getReason();
          default -> String.valueOf(cause.getMessage());
        };
    return new PresetException(
        "cannot " + action + " " + FileNames.shown(file) + ": " + reason, cause);
  }
}
