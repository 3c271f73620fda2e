package org.mnml.preset.json;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * The text of a file, in whatever encoding an editor saved it.
 *
 * @param guessed the bytes were not Unicode and were taken as Windows-1252
 */
public record DecodedText(String text, boolean guessed) {
  public static DecodedText of(byte[] bytes) {
    Charset charset = unicodeForm(bytes);
    try {
      String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return new DecodedText(withoutMark(text), false);
    } catch (CharacterCodingException e) {
      if (!charset.equals(StandardCharsets.UTF_8)) {
        throw new JsonException("it is not whole " + charset.name() + " text");
      }
      String text = new String(bytes, Charset.forName("windows-1252"));
      return new DecodedText(
          text.startsWith("\u00EF\u00BB\u00BF") ? text.substring(3) : text, true);
    }
  }

  /** A byte-order mark decides; without one, the zeros around the first ASCII character do. */
  private static Charset unicodeForm(byte[] bytes) {
    if (bytes.length < 4) {
      return StandardCharsets.UTF_8;
    }
    int head = ByteBuffer.wrap(bytes).getInt();
    if ((head & 0xFFFF0000) == 0) {
      return StandardCharsets.UTF_32BE;
    }
    if ((head & 0x0000FFFF) == 0) {
      return StandardCharsets.UTF_32LE;
    }
    if (head >>> 16 == 0xFEFF || bytes[0] == 0) {
      return StandardCharsets.UTF_16BE;
    }
    return head >>> 16 == 0xFFFE || bytes[1] == 0
        ? StandardCharsets.UTF_16LE
        : StandardCharsets.UTF_8;
  }

  private static String withoutMark(String text) {
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
