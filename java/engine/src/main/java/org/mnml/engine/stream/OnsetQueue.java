package org.mnml.engine.stream;

import org.mnml.sound.AudioThread;

/**
 * Onsets waiting for their time, soonest first. Only those that Jitter has delayed wait for long.
 */
@AudioThread
final class OnsetQueue {
  /** Enough for every voice with every ratchet at the longest delay. */
  private static final int CAPACITY = 1024;

  private final Onset[] onsets = new Onset[CAPACITY];

  /** Indexes into onsets: the waiting ones first, with the soonest of them last. */
  private final int[] order = new int[CAPACITY];

  private int count;

  OnsetQueue() {
    for (int i = 0; i < CAPACITY; i++) {
      onsets[i] = new Onset();
      order[i] = i;
    }
  }

  void clear() {
    count = 0;
  }

  /** The onset to fill in before {@link #add}. */
  Onset spare() {
    return onsets[order[count]];
  }

  /** Adds the spare onset, if there is room. Of equal times the first added stays first. */
  void add() {
    if (count == CAPACITY - 1) {
      return;
    }
    int added = order[count];
    int at = count++;
    for (; at > 0 && onsets[order[at - 1]].time <= onsets[added].time; at--) {
      order[at] = order[at - 1];
    }
    order[at] = added;
  }

  double nextTime() {
    return count == 0 ? Double.POSITIVE_INFINITY : onsets[order[count - 1]].time;
  }

  /** Removes the soonest, which stays valid until the next {@link #spare}. */
  Onset take() {
    return onsets[order[--count]];
  }
}
