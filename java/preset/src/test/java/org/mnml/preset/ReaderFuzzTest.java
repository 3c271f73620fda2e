package org.mnml.preset;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ReaderFuzzTest {
  private static final List<String> TOKENS =
      List.of(
          "null",
          "[]",
          "{}",
          "-0",
          "1e400",
          "1e-400",
          "\"\"",
          "\\u0000",
          "\\ud800",
          "../",
          ",",
          "\0",
          "\377\377\377\177",
          "99999999999");

  @Test
  void damagedInputLoadsOrIsRefusedCleanly() throws IOException {
    Random random = new Random(1);
    for (byte[] seed : ReaderFuzzer.seeds()) {
      ReaderFuzzer.Reader reader = ReaderFuzzer.readerOf(seed);
      assertThat(ReaderFuzzer.loads(seed)).as("%s unharmed", reader).isTrue();
      int tries = reader.name().endsWith("BANK") ? 100 : 500;
      int refused = 0;
      for (int i = 0; i < tries; i++) {
        refused += ReaderFuzzer.loads(mutated(seed, random)) ? 0 : 1;
      }
      assertThat(refused).as("%s refusals", reader).isPositive();
    }
  }

  private static byte[] mutated(byte[] seed, Random random) {
    StringBuilder bytes = new StringBuilder(new String(seed, ISO_8859_1));
    for (int left = 1 + random.nextInt(2); left > 0; left--) {
      int at = random.nextInt(1, bytes.length());
      String token = TOKENS.get(random.nextInt(TOKENS.size()));
      switch (random.nextInt(5)) {
        case 0 -> bytes.setCharAt(at, (char) (bytes.charAt(at) ^ (1 << random.nextInt(8))));
        case 1 -> bytes.delete(at, at + random.nextInt(1, 12));
        case 2 -> bytes.insert(at, token);
        case 3 -> bytes.replace(at, at + token.length(), token);
        default -> {
          // Swapping a whole value keeps a document well formed, which reaches deeper.
          int value = bytes.indexOf(": ", at) + 2;
          int end = bytes.indexOf(",", value);
          bytes.replace(value, Math.max(value, end), token);
        }
      }
    }
    return bytes.toString().getBytes(ISO_8859_1);
  }
}
