package org.mnml.engine.grain;

import org.mnml.sound.AudioThread;

/**
 * The frames on which grains end, soonest first. It counts the grains sounding at an onset exactly,
 * wherever the block's edges fall.
 */
@AudioThread
final class EndTimes {
  private final long[] heap;
  private int size;

  EndTimes(int capacity) {
    heap = new long[capacity];
  }

  void clear() {
    size = 0;
  }

  void add(long endFrame) {
    int at = size++;
    while (at > 0 && heap[(at - 1) / 2] > endFrame) {
      heap[at] = heap[(at - 1) / 2];
      at = (at - 1) / 2;
    }
    heap[at] = endFrame;
  }

  /** How many end after this frame. The others are dropped. */
  int countAfter(long frame) {
    while (size > 0 && heap[0] <= frame) {
      removeSoonest();
    }
    return size;
  }

  private void removeSoonest() {
    long moved = heap[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && heap[child + 1] < heap[child]) {
        child++;
      }
      if (heap[child] >= moved) {
        break;
      }
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = moved;
  }
}
