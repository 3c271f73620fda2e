package org.mnml.preset.json;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An immutable JSON value. */
public sealed interface Json {
  /** The deepest nesting that any reader accepts. */
  int MAX_DEPTH = 64;

  /** The most digits, and the largest power of ten, in a number. Every double fits. */
  int MAX_DIGITS = 400;

  static Json of(String text) {
    return new Text(text);
  }

  /** The shortest decimal that reads back as exactly this double. */
  static Json of(double number) {
    return new Decimal(BigDecimal.valueOf(number));
  }

  static Json of(long number) {
    return new Decimal(BigDecimal.valueOf(number));
  }

  static Json of(boolean flag) {
    return flag ? Literal.TRUE : Literal.FALSE;
  }

  /** An object, whose keys keep their order. */
  record Members(Map<String, Json> map) implements Json {
    public Members {
      map = Collections.unmodifiableMap(new LinkedHashMap<>(map));
    }

    /** A copy in which the key has this value; a new key goes last. */
    public Members with(String key, Json value) {
      Map<String, Json> changed = new LinkedHashMap<>(map);
      changed.put(key, value);
      return new Members(changed);
    }
  }

  /** An array. */
  record Items(List<Json> list) implements Json {
    public Items {
      list = List.copyOf(list);
    }
  }

  /** A string. */
  record Text(String value) implements Json {}

  /** A number, kept in decimal so that values this version does not understand lose no digit. */
  record Decimal(BigDecimal value) implements Json {
    public Decimal {
      if (value.precision() > MAX_DIGITS || Math.abs((long) value.scale()) > 2 * MAX_DIGITS) {
        throw new JsonException("a number is too large or has too many digits");
      }
      value = value.stripTrailingZeros();
      if (Math.abs(value.scale()) > MAX_DIGITS) {
        throw new JsonException("a number is too large or has too many digits");
      }
    }

    /** The number as people write it, with an exponent only where the zeros would be many. */
    public String text() {
      return Math.abs(value.scale()) <= 24 ? value.toPlainString() : value.toString();
    }
  }

  /** The three words of JSON. Share codes store the ordinal. */
  enum Literal implements Json {
    FALSE,
    TRUE,
    NULL
  }
}
