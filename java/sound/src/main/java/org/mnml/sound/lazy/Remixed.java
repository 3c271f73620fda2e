package org.mnml.sound.lazy;

/** Stereo made from a sound's channels, each with a weight on the left and on the right. */
final class Remixed extends Source {
  /** Speakers by channel count, in WAV's order: Left, Right, Centre, and - for low frequencies. */
  private static final String[] LAYOUTS = {
    "", "C", "LR", "LRC", "LRLR", "LRCLR", "LRC-LR", "LRC-CLR", "LRC-LRLR"
  };

  private static final float HALF_POWER = (float) Math.sqrt(0.5);

  private final Sound sound;
  private final float[][] weights;

  private Remixed(Sound sound, float[][] weights) {
    super(2, sound.sampleRate(), sound.frames());
    this.sound = sound;
    this.weights = weights;
  }

  static Remixed panned(Sound sound, double position) {
    float[][] weights = new float[2][sound.channels()];
    weights[0][0] = (float) Math.min(1, 1 - position);
    weights[1][sound.channels() - 1] = (float) Math.min(1, 1 + position);
    return new Remixed(sound, weights);
  }

  /** No channel is dropped, as the file may be stems and not surround, and the sum cannot clip. */
  static Remixed toStereo(Sound sound) {
    int count = sound.channels();
    String layout = count < LAYOUTS.length ? LAYOUTS[count] : "LR".repeat(count);
    float[][] weights = new float[2][count];
    for (int side = 0; side < 2; side++) {
      float total = 0;
      for (int c = 0; c < count; c++) {
        int speakerSide = "LR".indexOf(layout.charAt(c));
        weights[side][c] = speakerSide < 0 ? HALF_POWER : speakerSide == side ? 1 : 0;
        total += weights[side][c];
      }
      for (int c = 0; c < count; c++) {
        weights[side][c] /= total;
      }
    }
    return new Remixed(sound, weights);
  }

  @Override
  protected Block compute(long from, int count) {
    Block input = sound.run(from, count);
    if (input.isSilent()) {
      return input;
    }
    Block output = new Block(2, count);
    for (int side = 0; side < 2; side++) {
      float[] sum = output.channel(side);
      for (int c = 0; c < input.channelCount(); c++) {
        float weight = weights[side][c];
        float[] samples = input.channel(c);
        for (int i = 0; i < count; i++) {
          sum[i] += weight * samples[i];
        }
      }
    }
    return output;
  }
}
