package org.mnml.sound.lazy;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The blocks that a source remembers, and the streaming readers that still need them. */
final class Memory {
  private final TreeMap<Long, Block> blocks = new TreeMap<>();
  private final Map<SoundReader, Long> nextBlockOfReader = new HashMap<>();
  private volatile boolean kept;

  synchronized @Nullable Block recall(long index) {
    return blocks.get(index);
  }

  /** Returns the block that every reader shares: an earlier one if two threads computed it. */
  synchronized Block remember(long index, Block block) {
    return blocks.computeIfAbsent(index, _ -> block);
  }

  synchronized boolean holds(long first, long last) {
    for (long index = first; index <= last; index++) {
      if (!blocks.containsKey(index)) {
        return false;
      }
    }
    return true;
  }

  /** From now on every block is remembered and none is freed: the source plays many times. */
  void keep() {
    kept = true;
  }

  boolean isKept() {
    return kept;
  }

  /** Notes where a reader starts, so that readers ahead of it leave it their blocks. */
  synchronized void join(SoundReader reader, long index) {
    nextBlockOfReader.put(reader, index);
  }

  /** Frees what lies behind the last of the readers. */
  synchronized void advance(SoundReader reader, long index) {
    nextBlockOfReader.put(reader, index);
    long needed = index;
    for (long next : nextBlockOfReader.values()) {
      needed = Math.min(needed, next);
    }
    while (!kept && !blocks.isEmpty() && blocks.firstKey() < needed) {
      blocks.pollFirstEntry();
    }
  }

  synchronized void leave(SoundReader reader) {
    advance(reader, Long.MAX_VALUE);
    nextBlockOfReader.remove(reader);
  }

  synchronized int size() {
    return blocks.size();
  }
}
