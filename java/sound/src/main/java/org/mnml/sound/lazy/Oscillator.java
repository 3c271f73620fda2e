package org.mnml.sound.lazy;

/**
 * A sine with phase modulation. Modulating the phase, not the frequency, gives the same spectra and
 * needs no running sum, so any block can be computed without those before it.
 */
final class Oscillator extends Source {
  private static final double TURNS_PER_RADIAN = 0.5 / Math.PI;

  private final double turnsPerFrame;
  private final Sound modulator;

  Oscillator(double hz, Sound modulator) {
    super(modulator.channels(), modulator.sampleRate(), modulator.frames());
    this.turnsPerFrame = hz / modulator.sampleRate();
    this.modulator = modulator;
  }

  @Override
  protected Block compute(long from, int count) {
    Block radians = modulator.run(from, count);
    Block block = radians.isSilent() ? new Block(channels, count) : radians;
    double first = (double) from;
    for (int c = 0; c < channels; c++) {
      float[] samples = block.channel(c);
      for (int i = 0; i < count; i++) {
        samples[i] = (float) sine((first + i) * turnsPerFrame + samples[i] * TURNS_PER_RADIAN);
      }
    }
    return block;
  }

  /** Taylor's series over a quarter turn, within 6e-8. Unlike Math.sin, it is the same anywhere. */
  private static double sine(double turns) {
    double wrapped = turns - Math.rint(turns);
    double x = Math.copySign(0.25 - Math.abs(0.25 - Math.abs(wrapped)), wrapped) * (2 * Math.PI);
    double s = x * x;
    double high = 1.0 / 362_880 - s * (1.0 / 39_916_800);
    return x * (1 + s * (-1.0 / 6 + s * (1.0 / 120 + s * (-1.0 / 5040 + s * high))));
  }
}
