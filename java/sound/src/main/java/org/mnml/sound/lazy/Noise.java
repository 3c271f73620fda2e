package org.mnml.sound.lazy;

/** White noise in which each frame is a hash (SplitMix64) of the seed and its own position. */
final class Noise extends Source {
  private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

  private final long key;

  Noise(long seed, long frames, double sampleRate) {
    super(1, sampleRate, frames);
    this.key = mix(seed);
  }

  @Override
  protected Block compute(long from, int count) {
    Block block = new Block(1, count);
    float[] samples = block.channel(0);
    for (int i = 0; i < count; i++) {
      samples[i] = (int) (mix(key + (from + i + 1) * GOLDEN_GAMMA) >> 40) * 0x1p-23f;
    }
    return block;
  }

  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
