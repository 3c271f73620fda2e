package org.mnml.sound.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import org.mnml.sound.SoundException;
import org.mnml.sound.system.Platform;

/**
 * File names as UTF-8, whatever the locale. In a host started with LANG=C, Java's own conversions
 * reject or mangle every non-ASCII name, but its file URIs still carry the exact bytes.
 */
public final class FileNames {
  private FileNames() {}

  public static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      try {
        return fromBytes(text);
      } catch (IllegalArgumentException forbidden) {
        throw new SoundException(text + " is not a file name", e);
      }
    }
  }

  /** Nothing if the text cannot name a file here, as a preset's name or a message may not. */
  public static Optional<Path> pathIfAny(String text) {
    try {
      return Optional.of(path(text));
    } catch (SoundException notAName) {
      return Optional.empty();
    }
  }

  /** Whether the text starts from a root or a drive, as written on any system. */
  public static boolean isAbsolute(String text) {
    return text.matches("(?s)/.*|\\p{Alpha}:[/\\\\].*");
  }

  private static Path fromBytes(String text) {
    StringBuilder uri = new StringBuilder("file:///");
    for (byte b : text.replaceFirst("^/+", "").getBytes(UTF_8)) {
      uri.append(b == '/' ? "/" : "%" + HexFormat.of().toHexDigits(b));
    }
    Path rooted = Path.of(URI.create(uri.toString()));
    return text.startsWith("/") ? rooted : rooted.subpath(0, rooted.getNameCount());
  }

  /** With "/" between its parts on every system, so that what is stored opens on all. */
  public static String text(Path path) {
    String plain = path.toString().replace(File.separatorChar, '/');
    if (plain.indexOf('\uFFFD') < 0) {
      return plain;
    }
    Path root = Path.of("/");
    String rooted = new String(bytes(root.resolve(path)), UTF_8).replace(File.separatorChar, '/');
    return path.isAbsolute() ? rooted : rooted.substring(bytes(root).length);
  }

  /** As this system writes it, for the user to read. */
  public static String shown(Path path) {
    return text(path).replace('/', File.separatorChar);
  }

  /** The absolute path as the operating system knows it. */
  static byte[] bytes(Path path) {
    return Platform.current().nativeName(path);
  }
}
