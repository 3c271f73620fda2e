package org.mnml.cli.doctor;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Tells why a plugin's binary would not load, without loading it: a damaged one would crash us. */
final class SharedLibrary {
  private static final int HEADER_BYTES = 64;
  private static final int ELF_MAGIC = 0x464C457F;
  private static final short X86_64 = 62;

  private SharedLibrary() {}

  static Optional<String> whyNotLoadable(Path binary) throws IOException {
    try (FileChannel file = FileChannel.open(binary)) {
      ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
      if (file.read(header) < HEADER_BYTES || header.getInt(0) != ELF_MAGIC) {
        return Optional.of("it is not a Linux library");
      }
      if (header.getShort(18) != X86_64) {
        return Optional.of("it was built for another processor");
      }
      // The table of sections is the last thing in the file.
      long end = header.getLong(40) + (long) header.getShort(58) * header.getShort(60);
      if (end > file.size()) {
        return Optional.of("the file is cut short");
      }
    }
    return unresolved(binary);
  }

  /** Asks the system's loader for the first library or version that is missing. */
  private static Optional<String> unresolved(Path binary) {
    ProcessBuilder ldd = new ProcessBuilder("ldd", binary.toString()).redirectErrorStream(true);
    ldd.environment().put("LC_ALL", "C");
    try (var output = ldd.start().inputReader()) {
      List<String> lines = output.lines().toList();
      return lines.stream()
          .filter(line -> line.contains("not found") || line.contains("error while loading"))
          .map(String::strip)
          .findFirst();
    } catch (IOException noLdd) {
      return Optional.empty();
    }
  }
}
