package org.mnml.preset.code;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;

/** A run of bits, written or read from its start, with codes that are short for small numbers. */
final class Bits {
  private static final int WIDEST_COUNT = 24;

  private final BitSet bits;
  private final int length;
  private int position;

  /** For writing. */
  Bits() {
    this(new byte[0]);
  }

  /** For reading. */
  Bits(byte[] bytes) {
    bits = BitSet.valueOf(bytes);
    length = bytes.length * Byte.SIZE;
  }

  byte[] toBytes() {
    return Arrays.copyOf(bits.toByteArray(), Math.ceilDiv(position, Byte.SIZE));
  }

  void putBit(boolean bit) {
    bits.set(position++, bit);
  }

  boolean getBit() {
    if (position >= length) {
      throw CodeText.damaged();
    }
    return bits.get(position++);
  }

  /** An exponential Golomb code: below 2^order it takes order + 1 bits, and two more a doubling. */
  void putCount(int count, int order) {
    int shifted = count + (1 << order);
    int width = Integer.SIZE - Integer.numberOfLeadingZeros(shifted);
    position += width - 1 - order;
    for (int bit = width - 1; bit >= 0; bit--) {
      putBit((shifted >> bit & 1) != 0);
    }
  }

  int getCount(int order) {
    int width = order;
    while (!getBit()) {
      if (++width > WIDEST_COUNT) {
        throw CodeText.damaged();
      }
    }
    int shifted = 1;
    for (; width > 0; width--) {
      shifted = shifted << 1 | (getBit() ? 1 : 0);
    }
    return shifted - (1 << order);
  }

  /** A number of any size: its width, then its bits below the leading one, then its sign. */
  void putInteger(BigInteger number, int order) {
    BigInteger magnitude = number.abs();
    putCount(magnitude.bitLength(), order);
    for (int bit = magnitude.bitLength() - 2; bit >= 0; bit--) {
      putBit(magnitude.testBit(bit));
    }
    if (number.signum() != 0) {
      putBit(number.signum() < 0);
    }
  }

  BigInteger getInteger(int order, int maxWidth) {
    int width = getCount(order);
    if (width > maxWidth) {
      throw CodeText.damaged();
    }
    if (width == 0) {
      return BigInteger.ZERO;
    }
    BigInteger magnitude = BigInteger.ONE;
    for (int bit = 1; bit < width; bit++) {
      magnitude = magnitude.shiftLeft(1).add(getBit() ? BigInteger.ONE : BigInteger.ZERO);
    }
    return getBit() ? magnitude.negate() : magnitude;
  }
}
