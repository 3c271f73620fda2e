package org.mnml.preset.json;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/**
 * The text of a file, in whatever encoding an editor saved it.
 *
 * @param guessed some bytes were not Unicode and were taken as Windows-1252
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
      return new DecodedText(withoutMark(mended(bytes)), true);
    }
  }

  /** Keeps what is valid UTF-8, since two editors may have had a hand in one file. */
  private static String mended(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    String inCodePage = new String(bytes, Charset.forName("windows-1252"));
    while (utf8.decode(in, out, true).isError()) {
      out.put(inCodePage.charAt(in.position()));
      in.position(in.position() + 1);
    }
    return out.flip().toString();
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
