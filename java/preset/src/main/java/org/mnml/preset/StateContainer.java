package org.mnml.preset;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.mnml.sound.Audio;

/**
 * A document with its audio. Little-endian: the magic, a version, the document's length and bytes,
 * a count of {@link AudioBlock}s and the blocks, then a CRC-32 of all before it.
 */
@SuppressWarnings("ArrayRecordComponent") // Handed once from unpack to the reader; never compared.
record StateContainer(byte[] document, List<Audio> blocks) {
  private static final byte[] MAGIC = "MNMLSTAT".getBytes(StandardCharsets.US_ASCII);
  private static final int VERSION = 1;
  private static final int FRAMING_BYTES = MAGIC.length + 4 * Integer.BYTES;
  private static final int MAX_BLOCKS = 16;

  static boolean begins(byte[] bytes) {
    return bytes.length >= MAGIC.length
        && Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
  }

  static byte[] pack(byte[] document, List<Audio> audio) {
    List<AudioBlock> blocks = new ArrayList<>();
    long size = (long) FRAMING_BYTES + document.length;
    for (Audio each : audio) {
      blocks.add(AudioBlock.of(each));
      size += blocks.getLast().sizeBytes();
    }
    requireWithinLimit(size);
    ByteBuffer out = ByteBuffer.allocate((int) size).order(ByteOrder.LITTLE_ENDIAN);
    out.put(MAGIC).putInt(VERSION).putInt(document.length).put(document).putInt(blocks.size());
    for (AudioBlock block : blocks) {
      block.writeTo(out);
    }
    return out.putInt(checksum(out.array())).array();
  }

  static StateContainer unpack(byte[] bytes) {
    requireWithinLimit(bytes.length);
    ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int end = bytes.length - Integer.BYTES;
    if (bytes.length < FRAMING_BYTES || in.getInt(end) != checksum(bytes)) {
      throw damaged();
    }
    in.position(MAGIC.length).limit(end);
    if (in.getInt() != VERSION) {
      throw new PresetException("it was saved by a newer release; update MNML Granular");
    }
    try {
      byte[] document = new byte[count(in, in.remaining())];
      in.get(document);
      List<Audio> blocks = new ArrayList<>();
      for (int left = count(in, MAX_BLOCKS); left > 0; left--) {
        blocks.add(AudioBlock.read(in));
      }
      return new StateContainer(document, blocks);
    } catch (BufferUnderflowException e) {
      throw damaged();
    }
  }

  /** Reads a number that sizes an allocation. */
  static int count(ByteBuffer in, int max) {
    int count = in.getInt();
    if (count < 0 || count > max) {
      throw damaged();
    }
    return count;
  }

  static PresetException damaged() {
    return new PresetException("it is cut off or damaged");
  }

  private static void requireWithinLimit(long size) {
    if (size > StateCodec.MAX_BYTES) {
      throw new PresetException("a state can be at most " + (StateCodec.MAX_BYTES >> 20) + " MiB");
    }
  }

  /** Of everything but the last four bytes, where it is stored. */
  private static int checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, bytes.length - Integer.BYTES);
    return (int) crc.getValue();
  }
}
