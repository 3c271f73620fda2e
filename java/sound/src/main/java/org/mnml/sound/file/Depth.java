package org.mnml.sound.file;

/** How a lossless file stores each sample. */
public enum Depth {
  INT_16("16", 16, Sndfile.PCM_16),
  INT_24("24", 24, Sndfile.PCM_24),
  INT_32("32", 32, Sndfile.PCM_32),
  FLOAT("float", 32, Sndfile.FLOAT);

  final int bits;
  final int codec;
  private final String label;

  Depth(String label, int bits, int codec) {
    this.label = label;
    this.bits = bits;
    this.codec = codec;
  }

  /** As people type it: 16, 24, 32 or float. */
  public String label() {
    return label;
  }

  /** Rounded to this depth and clipped, in the top bits of an int. */
  int quantise(float sample) {
    long fullScale = 1L << (bits - 1);
    long level = Math.clamp(Math.round((double) sample * fullScale), -fullScale, fullScale - 1);
    return (int) (level << (Integer.SIZE - bits));
  }
}
