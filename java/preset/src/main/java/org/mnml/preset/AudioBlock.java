package org.mnml.preset;

import java.nio.ByteBuffer;
import org.mnml.sound.Audio;

/**
 * Audio in a state, bit for bit: rate, channels, frames, bytes a sample, then each channel whole.
 * Audio that came from 16 or 24 bits goes back into them; anything else stays 32-bit float. Hosts
 * ask for the state at every undo step, so nothing slower than that is done to make it smaller.
 */
record AudioBlock(Audio audio, int sampleBytes) {
  private static final int HEADER_BYTES = Double.BYTES + 3 * Integer.BYTES;
  private static final int MAX_CHANNELS = 1024;
  private static final double MAX_SAMPLE_RATE = 1e7;
  private static final float FULL_SCALE_24 = 1 << 23;

  static AudioBlock of(Audio audio) {
    int usedBits = 0;
    for (int channel = 0; channel < audio.channelCount(); channel++) {
      for (float sample : audio.channel(channel)) {
        int whole = (int) (sample * FULL_SCALE_24) << 8 >> 8;
        if (Float.floatToRawIntBits(whole / FULL_SCALE_24) != Float.floatToRawIntBits(sample)) {
          return new AudioBlock(audio, Float.BYTES);
        }
        usedBits |= whole;
      }
    }
    return new AudioBlock(audio, (usedBits & 0xFF) == 0 ? 2 : 3);
  }

  long sizeBytes() {
    return HEADER_BYTES + (long) audio.channelCount() * audio.frames() * sampleBytes;
  }

  void writeTo(ByteBuffer out) {
    out.putDouble(audio.sampleRate())
        .putInt(audio.channelCount())
        .putInt(audio.frames())
        .putInt(sampleBytes);
    for (int channel = 0; channel < audio.channelCount(); channel++) {
      float[] samples = audio.channel(channel);
      if (sampleBytes == Float.BYTES) {
        out.asFloatBuffer().put(samples);
        out.position(out.position() + samples.length * Float.BYTES);
        continue;
      }
      for (float sample : samples) {
        int whole = (int) (sample * FULL_SCALE_24);
        if (sampleBytes == 3) {
          out.put((byte) whole);
        }
        out.putShort((short) (whole >> 8));
      }
    }
  }

  static Audio read(ByteBuffer in) {
    double sampleRate = in.getDouble();
    int channelCount = StateContainer.count(in, MAX_CHANNELS);
    int frames = StateContainer.count(in, Integer.MAX_VALUE);
    int sampleBytes = StateContainer.count(in, Float.BYTES);
    if (!(sampleRate >= 1 && sampleRate <= MAX_SAMPLE_RATE)
        || channelCount == 0
        || sampleBytes < 2
        || (long) channelCount * frames * sampleBytes > in.remaining()) {
      throw StateContainer.damaged();
    }
    float[][] channels = new float[channelCount][frames];
    for (float[] samples : channels) {
      if (sampleBytes == Float.BYTES) {
        in.asFloatBuffer().get(samples);
        in.position(in.position() + frames * Float.BYTES);
        continue;
      }
      for (int i = 0; i < frames; i++) {
        int low = sampleBytes == 3 ? in.get() & 0xFF : 0;
        samples[i] = ((in.getShort() << 8) | low) / FULL_SCALE_24;
      }
    }
    return new Audio(channels, sampleRate);
  }
}
