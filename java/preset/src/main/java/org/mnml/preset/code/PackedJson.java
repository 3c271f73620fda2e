package org.mnml.preset.code;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mnml.preset.json.Json;
import org.mnml.preset.json.JsonException;

/**
 * Any JSON tree in few bits. A general compressor gains little on a hundred bytes, so this knows
 * what presets say: their words, their short decimals, and steps that repeat an earlier step.
 * Because it packs the tree and not the preset, a newer release's keys pass through whole.
 */
public final class PackedJson {
  /** Stored by ordinal, the most frequent first. */
  private enum Kind {
    NUMBER,
    TEXT,
    MEMBERS,
    ITEMS,
    LITERAL
  }

  /** Repeats could otherwise make a short code stand for a vast tree. */
  private static final int MAX_NODES = 20_000;

  private static final int MAX_TEXT_LENGTH = 200_000;
  private static final int MAX_REPEAT_DISTANCE = 32;
  private static final int MAX_NUMBER_BITS = 4 * Json.MAX_DIGITS;

  private final Bits bits;
  private final PackedWords words;
  private int nodes;
  private int textLength;

  private PackedJson(Bits bits) {
    this.bits = bits;
    this.words = new PackedWords(bits);
  }

  public static byte[] pack(Json tree) {
    PackedJson writer = new PackedJson(new Bits());
    writer.charge(tree);
    writer.put(tree);
    return writer.bits.toBytes();
  }

  public static Json unpack(byte[] bytes) {
    return new PackedJson(new Bits(bytes)).get(1);
  }

  private void put(Json value) {
    switch (value) {
      case Json.Decimal number -> {
        putKind(Kind.NUMBER);
        bits.putInteger(number.value().unscaledValue(), 2);
        bits.putInteger(BigInteger.valueOf(number.value().scale()), 0);
      }
      case Json.Text text -> {
        putKind(Kind.TEXT);
        words.put(text.value());
      }
      case Json.Members members -> {
        putKind(Kind.MEMBERS);
        bits.putCount(members.map().size(), 1);
        members
            .map()
            .forEach(
                (key, member) -> {
                  words.put(key);
                  put(member);
                });
      }
      case Json.Items items -> putItems(items.list());
      case Json.Literal literal -> {
        putKind(Kind.LITERAL);
        bits.putCount(List.of(Json.Literal.values()).indexOf(literal), 1);
      }
    }
  }

  private void putItems(List<Json> items) {
    putKind(Kind.ITEMS);
    bits.putCount(items.size(), 2);
    for (int i = 0; i < items.size(); i++) {
      int earlier =
          items.subList(Math.max(0, i - MAX_REPEAT_DISTANCE), i).reversed().indexOf(items.get(i));
      bits.putBit(earlier >= 0);
      if (earlier >= 0) {
        bits.putCount(earlier, 1);
      } else {
        put(items.get(i));
      }
    }
  }

  private void putKind(Kind kind) {
    bits.putCount(List.of(Kind.values()).indexOf(kind), 0);
  }

  private Json get(int depth) {
    if (depth > Json.MAX_DEPTH) {
      throw CodeText.damaged();
    }
    spend(1, 0);
    return switch (pick(List.of(Kind.values()), bits.getCount(0))) {
      case NUMBER ->
          new Json.Decimal(
              new BigDecimal(
                  bits.getInteger(2, MAX_NUMBER_BITS), bits.getInteger(0, Short.SIZE).intValue()));
      case TEXT -> Json.of(getWord());
      case MEMBERS -> getMembers(depth);
      case ITEMS -> getItems(depth);
      case LITERAL -> pick(List.of(Json.Literal.values()), bits.getCount(1));
    };
  }

  private Json getMembers(int depth) {
    Map<String, Json> members = new LinkedHashMap<>();
    for (int left = bits.getCount(1); left > 0; left--) {
      members.put(getWord(), get(depth + 1));
    }
    return new Json.Members(members);
  }

  private Json getItems(int depth) {
    List<Json> items = new ArrayList<>();
    for (int left = bits.getCount(2); left > 0; left--) {
      if (bits.getBit()) {
        items.add(pick(items.reversed(), bits.getCount(1)));
        charge(items.getLast());
      } else {
        items.add(get(depth + 1));
      }
    }
    return new Json.Items(items);
  }

  private String getWord() {
    String word = words.get();
    spend(0, word.length());
    return word;
  }

  /** Counts a whole tree against the limits. */
  private void charge(Json tree) {
    spend(1, tree instanceof Json.Text text ? text.value().length() : 0);
    if (tree instanceof Json.Members members) {
      members.map().keySet().forEach(key -> spend(0, key.length()));
      members.map().values().forEach(this::charge);
    } else if (tree instanceof Json.Items items) {
      items.list().forEach(this::charge);
    }
  }

  private void spend(int moreNodes, int moreText) {
    nodes += moreNodes;
    textLength += moreText;
    if (nodes > MAX_NODES || textLength > MAX_TEXT_LENGTH) {
      throw new JsonException("it holds more than a share code can");
    }
  }

  static <T> T pick(List<T> list, int index) {
    if (index >= list.size()) {
      throw CodeText.damaged();
    }
    return list.get(index);
  }
}
