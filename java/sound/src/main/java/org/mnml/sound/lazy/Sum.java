package org.mnml.sound.lazy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Sounds added at their own start times: both add and seq. A sum of sums is flattened into one
 * list, so a long seq does not nest, and a block visits only the parts near it.
 */
final class Sum extends Source {
  /** A part that plays more than once is remembered if it is no longer than a long note. */
  private static final long MAX_KEPT_FRAMES = 1 << 16;

  /** In order of their first audible frame. */
  private final Sound[] parts;

  /** The latest end among the parts up to each index. It never falls, so it can be searched. */
  private final long[] reach;

  private Sum(List<Sound> terms, Sound[] parts) {
    super(
        Sounds.channelsOf(terms),
        terms.getFirst().sampleRate(),
        terms.stream().mapToLong(Sound::frames).max().orElseThrow());
    this.parts = parts;
    this.reach = Arrays.stream(parts).mapToLong(part -> part.audibleTo).toArray();
    for (int i = 1; i < reach.length; i++) {
      reach[i] = Math.max(reach[i], reach[i - 1]);
    }
  }

  static Sum of(List<Sound> terms) {
    List<Sound> parts = new ArrayList<>();
    terms.forEach(term -> flatten(term, parts));
    parts.sort(Comparator.comparingLong(part -> part.audibleFrom));
    Set<Source> seen = new HashSet<>();
    for (Sound part : parts) {
      if (!seen.add(part.source) && part.source.frames <= MAX_KEPT_FRAMES) {
        part.source.memory.keep();
      }
    }
    return new Sum(terms, parts.toArray(Sound[]::new));
  }

  private static void flatten(Sound term, List<Sound> into) {
    if (term.source instanceof Sum inner) {
      long from = term.audibleFrom + term.originFrame;
      long to = term.audibleTo + term.originFrame;
      for (Sound part : inner.parts) {
        flatten(part.slice(from, to).shift(term.audibleFrom).gain(term.gain), into);
      }
    } else if (term.audibleFrom < term.audibleTo) {
      into.add(term);
    }
  }

  @Override
  protected Block compute(long from, int count) {
    Block sum = Block.SILENCE;
    long to = from + count;
    for (int i = firstReaching(from); i < parts.length && parts[i].audibleFrom < to; i++) {
      long start = Math.max(from, parts[i].audibleFrom);
      int length = (int) Math.max(0, Math.min(to, parts[i].audibleTo) - start);
      Block term = parts[i].run(start, length);
      if (sum.isSilent() && length == count && term.channelCount() == channels) {
        sum = term; // 0 + x is x: no addition and no copy
      } else if (!term.isSilent()) {
        sum = sum.isSilent() ? new Block(channels, count) : sum;
        for (int c = 0; c < channels; c++) {
          add(term.channel(c), sum.channel(c), (int) (start - from));
        }
      }
    }
    return sum;
  }

  private int firstReaching(long frame) {
    int low = 0;
    int high = reach.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (reach[middle] > frame) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private static void add(float[] term, float[] sum, int at) {
    for (int i = 0; i < term.length; i++) {
      sum[at + i] += term[i];
    }
  }
}
