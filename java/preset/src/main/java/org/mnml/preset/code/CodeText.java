package org.mnml.preset.code;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Locale;
import java.util.zip.CRC32;
import org.mnml.preset.json.JsonException;

/**
 * Bytes as MNML, a version digit, three digits of length and the digits of the bytes with their
 * CRC-32, all in base 62. Letters and digits are what no chat program turns into emphasis or emoji,
 * and a double click selects them all. Because the length is stated, a reader can skip whatever
 * else was put between them and ignore what follows.
 */
public final class CodeText {
  /** The longest code, in characters. */
  public static final int MAX_LENGTH = 20_000;

  /** The longest text in which a code is looked for. */
  public static final int MAX_TEXT_LENGTH = 1 << 20;

  private static final String PREFIX = "MNML";
  private static final char VERSION = '1';
  private static final int LENGTH_DIGITS = 3;
  private static final int HEADER_LENGTH = PREFIX.length() + 1 + LENGTH_DIGITS;
  private static final int MAX_ATTEMPTS = 16;
  private static final String DIGITS =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
  private static final BigInteger BASE = BigInteger.valueOf(DIGITS.length());

  private CodeText() {}

  public static String write(byte[] payload) {
    // The leading 1 keeps leading zero bytes through the change of base.
    ByteBuffer framed = ByteBuffer.allocate(1 + payload.length + Integer.BYTES);
    framed.put((byte) 1).put(payload).putInt(checksum(payload));
    String body = payload.length > MAX_LENGTH ? "" : digits(new BigInteger(framed.array()));
    if (body.isEmpty() || HEADER_LENGTH + body.length() > MAX_LENGTH) {
      throw new JsonException("a share code can be at most " + MAX_LENGTH + " characters");
    }
    String length = digits(BigInteger.valueOf(body.length()));
    return PREFIX + VERSION + "0".repeat(LENGTH_DIGITS - length.length()) + length + body;
  }

  /** The bytes of the first whole code in the text; else why the first broken one is refused. */
  public static byte[] read(String text) {
    if (text.length() > MAX_TEXT_LENGTH) {
      throw new JsonException("the text is too long to look for a share code in");
    }
    String letters = lettersOf(text);
    JsonException first = null;
    int start = nextStart(letters, 0);
    for (int attempt = 0; start >= 0 && attempt < MAX_ATTEMPTS; attempt++) {
      try {
        return readAt(letters, start);
      } catch (JsonException refusal) {
        first = first == null ? refusal : first;
      }
      start = nextStart(letters, start + 1);
    }
    throw first != null
        ? first
        : new JsonException("there is no share code here; one starts with " + PREFIX + VERSION);
  }

  public static boolean isIn(String text) {
    return nextStart(lettersOf(text), 0) >= 0;
  }

  /** Finds a header even if its case was changed, so that such a code is called damaged. */
  private static int nextStart(String letters, int from) {
    String upper = letters.toUpperCase(Locale.ROOT);
    for (int at = upper.indexOf(PREFIX, from); at >= 0; at = upper.indexOf(PREFIX, at + 1)) {
      int version = at + PREFIX.length();
      // No code is long enough for its length to start with a letter.
      if (at + HEADER_LENGTH <= letters.length()
          && Character.isDigit(letters.charAt(version))
          && Character.isDigit(letters.charAt(version + 1))) {
        return at;
      }
    }
    return -1;
  }

  private static byte[] readAt(String letters, int start) {
    int bodyStart = start + HEADER_LENGTH;
    int length = number(letters.substring(bodyStart - LENGTH_DIGITS, bodyStart)).intValue();
    if (letters.charAt(start + PREFIX.length()) != VERSION) {
      throw new JsonException(
          "the share code is damaged, or from a newer release of MNML Granular");
    }
    if (length > MAX_LENGTH) {
      throw damaged();
    }
    if (bodyStart + length > letters.length()) {
      throw new JsonException(
          "the share code is cut off or damaged: it has "
              + (letters.length() - start)
              + " of its "
              + (HEADER_LENGTH + length)
              + " characters");
    }
    byte[] framed = number(letters.substring(bodyStart, bodyStart + length)).toByteArray();
    int end = framed.length - Integer.BYTES;
    if (end < 1 || framed[0] != 1) {
      throw damaged();
    }
    byte[] payload = Arrays.copyOfRange(framed, 1, end);
    if (ByteBuffer.wrap(framed).getInt(end) != checksum(payload)) {
      throw damaged();
    }
    return payload;
  }

  static JsonException damaged() {
    return new JsonException("the share code is damaged; copy it again, whole and unchanged");
  }

  private static String lettersOf(String text) {
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < 128 && Character.isLetterOrDigit(c)) {
        letters.append(c);
      }
    }
    return letters.toString();
  }

  private static String digits(BigInteger number) {
    StringBuilder digits = new StringBuilder();
    for (BigInteger rest = number; rest.signum() > 0; ) {
      BigInteger[] parts = rest.divideAndRemainder(BASE);
      digits.append(DIGITS.charAt(parts[1].intValue()));
      rest = parts[0];
    }
    return digits.reverse().toString();
  }

  private static BigInteger number(String digits) {
    BigInteger number = BigInteger.ZERO;
    for (int i = 0; i < digits.length(); i++) {
      number = number.multiply(BASE).add(BigInteger.valueOf(DIGITS.indexOf(digits.charAt(i))));
    }
    return number;
  }

  private static int checksum(byte[] payload) {
    CRC32 crc = new CRC32();
    crc.update(VERSION);
    crc.update(payload);
    return (int) crc.getValue();
  }
}
