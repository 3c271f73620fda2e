package org.mnml.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mnml.engine.guard.GuardScheduler;
import org.mnml.engine.param.Parameter;
import org.mnml.sound.Audio;
import org.mnml.sound.Playable;

/**
 * Plays the engine offline, as a host would at a steady tempo. Making one takes a buffer of about 8
 * MB at 48 kHz, and starting it again costs nothing. For one thread at a time.
 */
public final class Renderer {
  private final Granulator granulator;

  public Renderer(double sampleRate) {
    granulator = new Granulator(sampleRate, GuardScheduler.alone());
    granulator.setOffline(true);
  }

  /** Renders from bar 1 in 4/4, to the input's length, in mono or else stereo. */
  public static Audio render(Settings settings, Audio input, double bpm) {
    Renderer renderer = new Renderer(input.sampleRate());
    renderer.start(settings, bpm);
    return renderer.process(input);
  }

  public void setSample(@Nullable Playable sample) {
    granulator.setSample(sample);
  }

  /** For a mono output; see {@link Granulator#setMono}. */
  public void setMono(boolean mono) {
    granulator.setMono(mono);
  }

  /** Starts afresh at bar 1 in 4/4. */
  public void start(Settings settings, double bpm) {
    start(settings, bpm, 4, 4, 0);
  }

  /**
   * Starts afresh.
   *
   * @param positionBeats the first frame's place in the song, which sets the phase of both clocks
   */
  public void start(
      Settings settings,
      double bpm,
      int meterNumerator,
      int meterDenominator,
      double positionBeats) {
    granulator.set(Parameter.FREEZE, 0);
    granulator.reset();
    granulator.load(settings);
    Transport transport = new Transport();
    transport.playing = true;
    transport.positionBeats = positionBeats;
    transport.tempoBpm = bpm;
    transport.meterNumerator = meterNumerator;
    transport.meterDenominator = meterDenominator;
    granulator.transport(transport);
  }

  /** Renders the next frames. Inputs and outputs may be the same arrays. */
  public void process(
      float[] inLeft, float[] inRight, float[] outLeft, float[] outRight, int offset, int frames) {
    granulator.process(inLeft, inRight, outLeft, outRight, offset, frames);
  }

  /** Renders the next frames, in mono if the input is. Its rate must be this renderer's. */
  public Audio process(Audio input) {
    int channels = Math.min(2, input.channelCount());
    float[][] out = new float[2][input.frames()];
    setMono(channels == 1);
    process(input.left(), input.right(), out[0], out[1], 0, input.frames());
    return new Audio(Arrays.copyOf(out, channels), input.sampleRate());
  }

  /** The engine, for notes and for changes between calls. */
  public Granulator granulator() {
    return granulator;
  }
}
