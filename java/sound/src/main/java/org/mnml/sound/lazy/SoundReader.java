package org.mnml.sound.lazy;

import static org.mnml.sound.lazy.Sound.BLOCK_FRAMES;

import java.util.Arrays;

/**
 * Streams a sound from start to end, for one thread. The readers of a source share its blocks: the
 * first to arrive computes one, and it is freed when the last has passed.
 */
public final class SoundReader implements AutoCloseable {
  private final Sound sound;
  private long position;
  private long blockIndex = -1;
  private Block block = Block.SILENCE;

  SoundReader(Sound sound) {
    this.sound = sound;
    sound.source.memory.join(this, (sound.audibleFrom + sound.originFrame) / BLOCK_FRAMES);
  }

  /** How many frames have been read. */
  public long position() {
    return position;
  }

  /** Fills the start of each channel and returns how many frames that was: 0 at the end. */
  public int read(float[][] channels, int maxFrames) {
    int total = (int) Math.min(maxFrames, sound.frames() - position);
    for (int done = 0; done < total; ) {
      int count = readRun(channels, done, total - done);
      done += count;
      position += count;
    }
    return total;
  }

  private int readRun(float[][] channels, int at, int wanted) {
    if (position >= sound.audibleTo) {
      return silence(channels, at, wanted);
    }
    if (position < sound.audibleFrom) {
      return silence(channels, at, (int) Math.min(wanted, sound.audibleFrom - position));
    }
    long frame = position + sound.originFrame;
    if (frame / BLOCK_FRAMES != blockIndex) {
      block = sound.source.block(frame / BLOCK_FRAMES);
      blockIndex = frame / BLOCK_FRAMES;
      sound.source.memory.advance(this, blockIndex);
    }
    int offset = (int) (frame % BLOCK_FRAMES);
    int count = (int) Math.min(Math.min(wanted, BLOCK_FRAMES - offset), sound.audibleTo - position);
    if (block.isSilent()) {
      return silence(channels, at, count);
    }
    float gain = sound.gain;
    for (int c = 0; c < channels.length; c++) {
      float[] from = block.channel(c);
      float[] to = channels[c];
      if (gain == 1) {
        System.arraycopy(from, offset, to, at, count);
      } else {
        for (int i = 0; i < count; i++) {
          to[at + i] = gain * from[offset + i];
        }
      }
    }
    return count;
  }

  private static int silence(float[][] channels, int at, int count) {
    for (float[] channel : channels) {
      Arrays.fill(channel, at, at + count, 0);
    }
    return count;
  }

  @Override
  public void close() {
    sound.source.memory.leave(this);
  }
}
