package org.mnml.sound;

/** Audio held whole in memory. The arrays are shared, not copied, so nobody writes to them. */
public final class Audio {
  private final float[][] channels;
  private final double sampleRate;

  public Audio(float[][] channels, double sampleRate) {
    if (channels.length == 0 || !(sampleRate > 0) || Double.isInfinite(sampleRate)) {
      throw new IllegalArgumentException("audio needs a channel and a positive sample rate");
    }
    for (float[] channel : channels) {
      if (channel.length != channels[0].length) {
        throw new IllegalArgumentException("channels differ in length");
      }
    }
    this.channels = channels.clone();
    this.sampleRate = sampleRate;
  }

  public double sampleRate() {
    return sampleRate;
  }

  public int channelCount() {
    return channels.length;
  }

  public int frames() {
    return channels[0].length;
  }

  public double seconds() {
    return frames() / sampleRate;
  }

  public float[][] channels() {
    return channels.clone();
  }

  public float[] channel(int index) {
    return channels[index];
  }

  public float[] left() {
    return channels[0];
  }

  /** The second channel, or the only one. */
  public float[] right() {
    return channels[Math.min(1, channels.length - 1)];
  }
}
