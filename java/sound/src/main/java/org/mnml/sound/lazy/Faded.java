package org.mnml.sound.lazy;

/** Linear fades at the ends of a sound. The frames between them pass untouched. */
final class Faded extends Source {
  private final Sound sound;
  private final long inFrames;
  private final long outFrames;

  Faded(Sound sound, long inFrames, long outFrames) {
    super(sound.channels(), sound.sampleRate(), sound.frames());
    this.sound = sound;
    this.inFrames = inFrames;
    this.outFrames = outFrames;
  }

  @Override
  protected Block compute(long from, int count) {
    Block block = sound.run(from, count);
    if (from >= inFrames && from + count <= frames - outFrames) {
      return block;
    }
    for (int c = 0; c < block.channelCount(); c++) {
      float[] samples = block.channel(c);
      for (int i = 0; i < count; i++) {
        samples[i] *= ramp(from + i, inFrames) * ramp(frames - 1 - from - i, outFrames);
      }
    }
    return block;
  }

  private static float ramp(long framesFromEdge, long length) {
    return framesFromEdge < length ? (float) framesFromEdge / length : 1;
  }
}
