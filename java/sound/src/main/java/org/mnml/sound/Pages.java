package org.mnml.sound;

import java.util.ArrayDeque;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.mnml.sound.lazy.Block;

/**
 * The finished parts of a playing sound, and the order in which to compute the rest. A page never
 * changes once published, so dropping one cannot harm an audio thread that is reading it.
 */
final class Pages {
  static final int FRAMES = 8192;
  static final int NONE = -1;

  private static final int REQUEST_SLOTS = 64;

  private final AtomicReferenceArray<Block> finished;

  /** Pages that were missed, each in the slot of its index. One overwritten is asked for again. */
  private final AtomicIntegerArray requests = new AtomicIntegerArray(REQUEST_SLOTS);

  /** Pages that take memory, oldest first. */
  private final ArrayDeque<Integer> resident = new ArrayDeque<>();

  private int finishedCount;
  private int searchedAim;
  private int searchedDistance;
  private volatile int aim;

  Pages(long frames) {
    finished = new AtomicReferenceArray<>((int) Math.max(1, Math.ceilDiv(frames, FRAMES)));
  }

  @AudioThread
  void aim(int page) {
    aim = page;
  }

  /** The page if it is finished. Otherwise it is asked for. */
  @AudioThread
  @Nullable Block get(int page) {
    Block block = finished.get(page);
    if (block == null) {
      requests.set(page % REQUEST_SLOTS, page + 1);
    }
    return block;
  }

  /**
   * The page to compute next, or NONE: the one being played, then those that were missed, then the
   * nearest in either direction, round the loop's ends too, as far as {@code budget} pages reach.
   */
  synchronized int next(int budget) {
    int centre = aim;
    if (finished.get(centre) == null) {
      return centre;
    }
    for (int slot = 0; slot < REQUEST_SLOTS; slot++) {
      int page = requests.get(slot) == 0 ? NONE : requests.getAndSet(slot, 0) - 1;
      if (page != NONE && finished.get(page) == null) {
        return page;
      }
    }
    if (centre != searchedAim) {
      searchedAim = centre;
      searchedDistance = 0;
    }
    for (; searchedDistance <= radius(budget); searchedDistance++) {
      int ahead = Math.floorMod(centre + searchedDistance, finished.length());
      int behind = Math.floorMod(centre - searchedDistance, finished.length());
      if (finished.get(ahead) == null || finished.get(behind) == null) {
        return finished.get(ahead) == null ? ahead : behind;
      }
    }
    return NONE;
  }

  synchronized void publish(int page, Block block) {
    if (finished.compareAndSet(page, null, block)) {
      finishedCount++;
      if (!block.isSilent()) {
        resident.add(page);
      }
    }
  }

  /** Drops the oldest pages that are far from the play position until {@code budget} remain. */
  synchronized void trim(int budget) {
    for (int unseen = resident.size(); unseen > 0 && resident.size() > budget; unseen--) {
      int page = resident.remove();
      if (distanceOf(page) <= radius(budget)) {
        resident.add(page);
      } else {
        finished.set(page, null);
        finishedCount--;
        searchedDistance = 0;
      }
    }
  }

  int aimed() {
    return aim;
  }

  /** From the play position, the short way round the loop. */
  int distanceOf(int page) {
    int distance = Math.abs(page - aim);
    return Math.min(distance, finished.length() - distance);
  }

  boolean hasRequests() {
    for (int slot = 0; slot < REQUEST_SLOTS; slot++) {
      if (requests.get(slot) != 0) {
        return true;
      }
    }
    return false;
  }

  synchronized boolean isComplete() {
    return finishedCount == finished.length();
  }

  synchronized int residentCount() {
    return resident.size();
  }

  /** A quarter of the budget is left for pages that grains ask for further away. */
  private int radius(int budget) {
    return finished.length() <= budget ? finished.length() / 2 : budget * 3 / 8;
  }
}
