package org.mnml.sound.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;

/** Looks at the start of a file, for what the decoders cannot tell or would get wrong. */
final class Header {
  private static final int SEARCH_BYTES = 1 << 16;

  /** Fewer bytes than this after the audio are padding, not audio that the header left out. */
  private static final int PADDING_BYTES = 4096;

  private static final long MAX_CHUNK_BYTES = 0xFFFF_FFFFL;

  private Header() {}

  /** Up to {@code count} bytes; fewer at the end of the file. */
  static ByteBuffer read(FileChannel file, long position, int count) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(count);
    int got = 1;
    while (bytes.hasRemaining() && got > 0) {
      got = file.read(bytes, position + bytes.position());
    }
    return bytes.flip();
  }

  /** Whether an MPEG audio frame comes first, after any ID3 tags and padding. */
  static boolean isMpeg(FileChannel file) throws IOException {
    long start = 0;
    ByteBuffer bytes = read(file, start, SEARCH_BYTES);
    for (int tags = 0; tags < 8 && text(bytes, 0, 3).equals("ID3") && bytes.limit() >= 10; tags++) {
      int size = 0;
      for (int i = 6; i < 10; i++) {
        size = size << 7 | (bytes.get(i) & 0x7F);
      }
      boolean hasFooter = (bytes.get(5) & 0x10) != 0;
      start += size + (hasFooter ? 20 : 10);
      bytes = read(file, start, SEARCH_BYTES);
    }
    int at = 0;
    while (at < bytes.limit() && bytes.get(at) == 0) {
      at++;
    }
    int word = at + 2 <= bytes.limit() ? bytes.getShort(at) : 0;
    boolean hasLayer = (word & 0x0006) != 0;
    return (word & 0xFFE0) == 0xFFE0 && hasLayer;
  }

  /** Why libsndfile did not recognise a file. */
  static String whyUnknown(FileChannel file) throws IOException {
    ByteBuffer bytes = read(file, 0, 16);
    if (bytes.limit() == 0) {
      return "the file is empty";
    }
    if (text(bytes, 4, 4).equals("ftyp")) {
      return "MP4 and M4A files are not supported; convert it to WAV or FLAC";
    }
    return "it is not a WAV, AIFF, CAF, FLAC, Ogg, Opus or MP3 file";
  }

  /**
   * A recorder that crashed, or wrote to a pipe, leaves sizes that stop short of the audio. Returns
   * the start of such a WAV, RF64, AIFF or CAF file with them put right, and otherwise no bytes.
   */
  static byte[] finished(FileChannel file) throws IOException {
    ByteBuffer head = read(file, 0, SEARCH_BYTES);
    boolean changed =
        switch (text(head, 0, 4)) {
          case "RIFF" -> finishChunk(file, head.order(ByteOrder.LITTLE_ENDIAN), "data");
          case "FORM" -> finishChunk(file, head, "SSND");
          case "RF64" -> finishRf64(file, head.order(ByteOrder.LITTLE_ENDIAN));
          case "caff" -> finishCaf(file, head);
          default -> false;
        };
    byte[] bytes = new byte[changed ? head.limit() : 0];
    head.get(0, bytes);
    return bytes;
  }

  private static boolean finishChunk(FileChannel file, ByteBuffer head, String id)
      throws IOException {
    int start = contentOf(head, id);
    if (start < 0 || !stopsShort(file, start, Integer.toUnsignedLong(head.getInt(start - 4)))) {
      return false;
    }
    head.putInt(4, (int) Math.min(file.size() - 8, MAX_CHUNK_BYTES));
    head.putInt(start - 4, (int) Math.min(file.size() - start, MAX_CHUNK_BYTES));
    return true;
  }

  private static boolean finishRf64(FileChannel file, ByteBuffer head) throws IOException {
    int sizes = contentOf(head, "ds64");
    int start = contentOf(head, "data");
    if (sizes < 0 || start < sizes + 16 || !stopsShort(file, start, head.getLong(sizes + 8))) {
      return false;
    }
    head.putLong(sizes, file.size() - 8).putLong(sizes + 8, file.size() - start);
    return true;
  }

  /** CAF allows a size of -1 for "to the end of the file". */
  private static boolean finishCaf(FileChannel file, ByteBuffer head) throws IOException {
    for (long at = 8; at + 12 <= head.limit(); ) {
      long size = head.getLong((int) at + 4);
      if (size == -1 && text(head, (int) at, 4).equals("data")) {
        head.putLong((int) at + 4, file.size() - at - 12);
        return true;
      }
      at += 12 + Math.clamp(size, 0, SEARCH_BYTES);
    }
    return false;
  }

  /** Where a chunk's content starts, or -1. */
  private static int contentOf(ByteBuffer head, String id) {
    for (long at = 12; at + 8 <= head.limit(); ) {
      if (text(head, (int) at, 4).equals(id)) {
        return (int) at + 8;
      }
      long size = Integer.toUnsignedLong(head.getInt((int) at + 4));
      at += 8 + size + size % 2;
    }
    return -1;
  }

  /** Whether what follows the stated end of the audio is more audio, and no chunk or tag. */
  private static boolean stopsShort(FileChannel file, long start, long size) throws IOException {
    if (size < 0 || size >= file.size() - start) {
      return size < 0;
    }
    long rest = file.size() - start - size;
    ByteBuffer next = read(file, start + size, 9);
    boolean statesNoAudio = size <= 8;
    return (statesNoAudio || rest > PADDING_BYTES)
        && !startsChunk(next, 0, rest)
        && !startsChunk(next, (int) (size % 2), rest);
  }

  private static boolean startsChunk(ByteBuffer bytes, int at, long room) {
    String id = text(bytes, at, 4);
    if (id.startsWith("ID3") || id.equals("APET")) {
      return true;
    }
    if (at + 8 > bytes.limit() || !id.matches("[\\w ]{4}")) {
      return false;
    }
    int size = bytes.getInt(at + 4);
    return Integer.toUnsignedLong(size) <= room
        || Integer.toUnsignedLong(Integer.reverseBytes(size)) <= room;
  }

  private static String text(ByteBuffer bytes, int at, int count) {
    return at + count <= bytes.limit() ? ISO_8859_1.decode(bytes.slice(at, count)).toString() : "";
  }
}
