package org.mnml.sound.file;

import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.mnml.sound.SoundException;

/** Says in plain words which file failed and why. */
final class FileErrors {
  private FileErrors() {}

  static SoundException reading(Path path, String cause) {
    return new SoundException("Cannot read " + FileNames.shown(path) + ": " + cause);
  }

  static SoundException writing(Path path, String cause) {
    return new SoundException("Cannot write " + FileNames.shown(path) + ": " + cause);
  }

  /** The text made safe to show, as an exception's message is. */
  static String oneLine(String text) {
    return new SoundException(text).getMessage();
  }

  static String cause(IOException e) {
    return switch (e) {
      case NoSuchFileException _ -> "no such file or folder";
      case AccessDeniedException _ -> "permission denied";
      case ClosedChannelException _ -> "interrupted";
      case FileSystemException other -> String.valueOf(other.getReason());
      default -> String.valueOf(e.getMessage());
    };
  }

  /** Opens a regular file. Opening a pipe or a device could wait for ever. */
  static FileChannel openRegular(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw reading(path, "it is a folder");
    }
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw reading(path, "it is a pipe or a device, not a file");
    }
    return FileChannel.open(path);
  }
}
