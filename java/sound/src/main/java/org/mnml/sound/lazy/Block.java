package org.mnml.sound.lazy;

/** A run of frames, one array a channel. Silence is one shared block with no arrays at all. */
public final class Block {
  public static final Block SILENCE = new Block(new float[0][]);

  private final float[][] channels;

  public Block(float[][] channels) {
    this.channels = channels;
  }

  public Block(int channelCount, int frames) {
    this(new float[channelCount][frames]);
  }

  public boolean isSilent() {
    return channels.length == 0;
  }

  public int channelCount() {
    return channels.length;
  }

  /** The samples of one channel. A mono block answers for every channel. */
  public float[] channel(int index) {
    return channels[channels.length == 1 ? 0 : index];
  }

  /** Turns NaN and infinity into silence. */
  public void silenceNonFinite() {
    for (float[] channel : channels) {
      for (int i = 0; i < channel.length; i++) {
        if (!Float.isFinite(channel[i])) {
          channel[i] = 0;
        }
      }
    }
  }

  void scale(float gain) {
    if (gain != 1) {
      for (float[] channel : channels) {
        for (int i = 0; i < channel.length; i++) {
          channel[i] *= gain;
        }
      }
    }
  }

  /** Copies a run into {@code target}, which is still zero there. */
  public void copyTo(int from, Block target, int at, int count) {
    for (int c = 0; c < channels.length; c++) {
      System.arraycopy(channels[c], from, target.channels[c], at, count);
    }
  }
}
