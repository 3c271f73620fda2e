package org.mnml.sound.lazy;

/** A sound backwards. Its first block needs only the last block of the original. */
final class Reversed extends Source {
  private final Sound forwards;

  Reversed(Sound forwards) {
    super(forwards.channels(), forwards.sampleRate(), forwards.frames());
    this.forwards = forwards;
  }

  @Override
  protected Block compute(long from, int count) {
    Block block = forwards.run(frames - from - count, count);
    for (int c = 0; c < block.channelCount(); c++) {
      float[] samples = block.channel(c);
      for (int i = 0, j = count - 1; i < j; i++, j--) {
        float first = samples[i];
        samples[i] = samples[j];
        samples[j] = first;
      }
    }
    return block;
  }
}
