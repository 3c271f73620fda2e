package org.mnml.sound.lazy;

import org.mnml.sound.Audio;

/** Audio that is already in memory. */
final class Recorded extends Source {
  private final Block whole;

  Recorded(Audio audio) {
    super(audio.channelCount(), audio.sampleRate(), audio.frames());
    this.whole = new Block(audio.channels());
  }

  @Override
  protected Block compute(long from, int count) {
    Block block = new Block(channels, count);
    whole.copyTo((int) from, block, 0, count);
    return block;
  }
}
