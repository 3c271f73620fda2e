package org.mnml.preset;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file so that a crash or a full disk leaves the old one or the new one, never a part. */
final class AtomicFile {
  /** Writes a file's content. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Replaces the file, or the one that it links to, and keeps its permissions. */
  static void replace(Path file, Content content) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      throw new IOException("it is not an ordinary file");
    }
    Path target = exists ? file.toRealPath() : file;
    Path draft = target.resolveSibling(draftName());
    try {
      write(draft, content);
      if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Makes a new file; fails if there is one of this name. */
  static void create(Path file, Content content) throws IOException {
    Path draft = file.resolveSibling(draftName());
    try {
      write(draft, content);
      Files.move(draft, file);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** A hidden name that nothing else uses. */
  static String draftName() {
    return ".mnml-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
  }

  private static void write(Path draft, Content content) throws IOException {
    try (OutputStream out =
        new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
      content.writeTo(out);
    }
    try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }
}
