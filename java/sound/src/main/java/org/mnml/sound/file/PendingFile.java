package org.mnml.sound.file;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** A hidden file beside its target that takes the target's place only when it is complete. */
final class PendingFile {
  final FileChannel channel;

  private final Path target;
  private final Path temporary;

  PendingFile(Path path) throws IOException {
    boolean exists = Files.exists(path);
    target = exists ? path.toRealPath() : path; // a symbolic link stays a link
    if (exists && !Files.isRegularFile(target)) {
      throw new IOException(Files.isDirectory(target) ? "it is a folder" : "it is not a file");
    }
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(null);
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    temporary = target.resolveSibling(".mnml-" + unique + ".part");
    channel =
        FileChannel.open(
            temporary,
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE);
  }

  void commit() throws IOException {
    channel.force(false);
    channel.close();
    Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Removes the hidden file if it is still there. Any thread may call this. */
  void delete() throws IOException {
    Files.deleteIfExists(temporary);
  }
}
