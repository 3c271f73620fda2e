package org.mnml.sound.lazy;

/**
 * A suspended computation of samples. Any run of frames can be asked for, in any order and from any
 * thread, and a frame's value never depends on the run that it was asked for in.
 */
public abstract class Source {
  final int channels;
  final double sampleRate;
  final long frames;
  final Memory memory = new Memory();

  protected Source(int channels, double sampleRate, long frames) {
    this.channels = channels;
    this.sampleRate = sampleRate;
    this.frames = frames;
  }

  /**
   * Computes a non-empty run inside the source, as silence or a block that the caller may change.
   */
  protected abstract Block compute(long from, int count);

  /** The remembered block with this index. It is shared: nobody may change it. */
  final Block block(long index) {
    Block known = memory.recall(index);
    if (known != null) {
      return known;
    }
    long from = index * Sound.BLOCK_FRAMES;
    return memory.remember(index, compute(from, (int) Math.min(Sound.BLOCK_FRAMES, frames - from)));
  }

  /** As {@link #compute}, but from remembered blocks where that saves the work. */
  final Block run(long from, int count) {
    long first = from / Sound.BLOCK_FRAMES;
    long last = (from + count - 1) / Sound.BLOCK_FRAMES;
    if (!memory.isKept() && !memory.holds(first, last)) {
      return compute(from, count);
    }
    Block run = Block.SILENCE;
    for (long index = first; index <= last; index++) {
      Block block = block(index);
      if (!block.isSilent()) {
        run = run.isSilent() ? new Block(channels, count) : run;
        long blockStart = index * Sound.BLOCK_FRAMES;
        long start = Math.max(from, blockStart);
        long end = Math.min(from + count, blockStart + Sound.BLOCK_FRAMES);
        block.copyTo((int) (start - blockStart), run, (int) (start - from), (int) (end - start));
      }
    }
    return run;
  }
}
