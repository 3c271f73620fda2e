package org.mnml.engine.grain;

import org.mnml.engine.source.GrainSource;
import org.mnml.sound.AudioThread;

/**
 * Every grain that can sound, made in advance. The sounding ones stay in order of onset, so they
 * are always summed in the same order.
 */
@AudioThread
public final class GrainPool {
  /** The most grains that sound at once. */
  public static final int MAX_SOUNDING = 4096;

  /** Grains that end within a chunk keep their place until it has been rendered. */
  private static final int CAPACITY = MAX_SOUNDING + 2048;

  private static final double GOLDEN_STEP = 0.6180339887498949;

  private final Grain[] grains = new Grain[CAPACITY + 1];

  /** Indexes into grains: the sounding ones first. Moving an int needs no collector barrier. */
  private final int[] order = new int[CAPACITY + 1];

  private final EndTimes endTimes = new EndTimes(MAX_SOUNDING);
  private int count;
  private double lot;

  public GrainPool() {
    for (int i = 0; i < grains.length; i++) {
      grains[i] = new Grain();
      order[i] = i;
    }
  }

  public int count() {
    return count;
  }

  public Grain get(int index) {
    return grains[order[index]];
  }

  public boolean hasRoomAt(long frame) {
    return endTimes.countAfter(frame) < MAX_SOUNDING && count < CAPACITY;
  }

  /** The grain to fill in before {@link #start}, which needs room. */
  public Grain spare() {
    return get(count);
  }

  public void start() {
    Grain grain = get(count++);
    lot += GOLDEN_STEP;
    lot -= Math.floor(lot);
    grain.lot = (float) lot;
    endTimes.add(grain.endFrame());
  }

  /** Takes back the grains that are over by this frame. */
  public void retire(long frame) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int index = order[i];
      if (grains[index].endFrame() > frame) {
        order[i] = order[kept];
        order[kept++] = index;
      } else {
        grains[index].source = null;
      }
    }
    count = kept;
  }

  public void clear() {
    retire(Long.MAX_VALUE);
    endTimes.clear();
    lot = 0;
  }

  public void fadeAll(long now, int fadeFrames) {
    for (int i = 0; i < count; i++) {
      get(i).fadeOut(now, fadeFrames);
    }
    recount();
  }

  public void fadeVoice(int voice, long now, int fadeFrames) {
    for (int i = 0; i < count; i++) {
      if (get(i).voice == voice) {
        get(i).fadeOut(now, fadeFrames);
      }
    }
    recount();
  }

  public void fadeSource(GrainSource source, long now, int fadeFrames) {
    for (int i = 0; i < count; i++) {
      if (get(i).source == source) {
        get(i).fadeOut(now, fadeFrames);
      }
    }
    recount();
  }

  /** The frame by which every grain of this source is over. */
  public long lastEnd(GrainSource source, long now) {
    long last = now;
    for (int i = 0; i < count; i++) {
      if (get(i).source == source) {
        last = Math.max(last, get(i).endFrame());
      }
    }
    return last;
  }

  private void recount() {
    endTimes.clear();
    for (int i = Math.max(0, count - MAX_SOUNDING); i < count; i++) {
      endTimes.add(get(i).endFrame());
    }
  }
}
