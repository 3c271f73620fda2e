package org.mnml.sound.lazy;

import org.mnml.sound.Audio;

/**
 * An immutable sound, silent outside its length. It is only a header: gain, shift, slice and the
 * logical stop make a new header over the same source, and copy or compute nothing.
 */
public final class Sound {
  public static final int BLOCK_FRAMES = 2048;

  final Source source;
  final float gain;

  /** The source's frame that plays at this sound's frame 0; negative after a shift. */
  final long originFrame;

  /** The frames of this sound that come from the source. All others are silent. */
  final long audibleFrom;

  final long audibleTo;

  private final long frames;
  private final long stopFrames;

  /** The whole of a source. */
  public Sound(Source source) {
    this(source, 1, 0, 0, source.frames, source.frames, source.frames);
  }

  private Sound(
      Source source, float gain, long origin, long from, long to, long frames, long stop) {
    this.source = source;
    this.gain = gain;
    this.originFrame = origin;
    this.audibleFrom = Math.clamp(from, 0, frames);
    this.audibleTo = gain == 0 ? audibleFrom : Math.clamp(to, audibleFrom, frames);
    this.frames = frames;
    this.stopFrames = stop;
  }

  public int channels() {
    return source.channels;
  }

  public double sampleRate() {
    return source.sampleRate;
  }

  public long frames() {
    return frames;
  }

  public double seconds() {
    return frames / sampleRate();
  }

  /** The logical stop: where the next sound of a seq starts. It may be before or after the end. */
  public long stopFrames() {
    return stopFrames;
  }

  public Sound gain(double factor) {
    float scaled = (float) (gain * factor);
    return new Sound(source, scaled, originFrame, audibleFrom, audibleTo, frames, stopFrames);
  }

  /** Starts {@code by} frames later. */
  public Sound shift(long by) {
    return slice(-by, frames).stopAt(stopFrames + by);
  }

  /** The frames from {@code from} up to {@code to}; either may lie outside the sound. */
  public Sound slice(long from, long to) {
    long length = to - from;
    return new Sound(
        source, gain, originFrame + from, audibleFrom - from, audibleTo - from, length, length);
  }

  public Sound stopAt(long frame) {
    return new Sound(source, gain, originFrame, audibleFrom, audibleTo, frames, frame);
  }

  public Sound reverse() {
    return new Sound(new Reversed(this)).stopAt(stopFrames);
  }

  /** The same pitch and length at another sample rate. */
  public Sound resample(double newRate) {
    return newRate == sampleRate() ? this : resampled(sampleRate() / newRate, newRate);
  }

  /** Faster or slower at the same sample rate, as tape. */
  public Sound speed(double factor) {
    return factor == 1 ? this : resampled(factor, sampleRate());
  }

  /** Linear fades from and to silence. Where they overlap, both apply. */
  public Sound fade(long inFrames, long outFrames) {
    return inFrames == 0 && outFrames == 0
        ? this
        : new Sound(new Faded(this, inFrames, outFrames)).stopAt(stopFrames);
  }

  /** Stereo, with the far side turned down: -1 is left only, 1 is right only. */
  public Sound pan(double position) {
    return new Sound(Remixed.panned(downmix(), position)).stopAt(stopFrames);
  }

  /** Stereo if there are more than two channels, and otherwise unchanged. */
  public Sound downmix() {
    return channels() <= 2 ? this : new Sound(Remixed.toStereo(this)).stopAt(stopFrames);
  }

  /** Streams from the start. Close the reader, or it holds on to blocks that others compute. */
  public SoundReader reader() {
    return new SoundReader(this);
  }

  /** Any run of frames, as silence or a new block. It is not remembered: the caller owns it. */
  public Block run(long from, int count) {
    long start = Math.max(from, audibleFrom);
    long end = Math.min(from + count, audibleTo);
    Block audible =
        start < end ? source.run(start + originFrame, (int) (end - start)) : Block.SILENCE;
    audible.scale(gain);
    if (audible.isSilent() || end - start == count) {
      return audible;
    }
    Block padded = new Block(channels(), count);
    audible.copyTo(0, padded, (int) (start - from), (int) (end - start));
    return padded;
  }

  /** The largest magnitude. This computes the whole sound. */
  public float peak() {
    float peak = 0;
    for (long from = audibleFrom; from < audibleTo; from += BLOCK_FRAMES) {
      Block block = run(from, BLOCK_FRAMES);
      for (int c = 0; c < block.channelCount(); c++) {
        for (float sample : block.channel(c)) {
          peak = Math.max(peak, Math.abs(sample));
        }
      }
    }
    return peak;
  }

  /** Computes the whole sound into memory. */
  public Audio toAudio() {
    float[][] samples = new float[channels()][Math.toIntExact(frames)];
    Block whole = new Block(samples);
    for (long from = 0; from < frames; from += BLOCK_FRAMES) {
      int count = (int) Math.min(BLOCK_FRAMES, frames - from);
      run(from, count).copyTo(0, whole, (int) from, count);
    }
    return new Audio(samples, sampleRate());
  }

  private Sound resampled(double step, double newRate) {
    return new Sound(new Resampled(this, step, newRate)).stopAt(Math.round(stopFrames / step));
  }
}
