package org.mnml.engine.tone;

import org.mnml.engine.control.Controls;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.source.Samples;
import org.mnml.sound.AudioThread;

/** Mix, Output and Bypass. */
@AudioThread
public final class Mixer {
  private final Controls controls;
  private final Ramp mix;
  private final Ramp output;
  private final Ramp bypass;
  private double outputDecibels;
  private double outputGain = 1;

  public Mixer(Controls controls, double sampleRate) {
    this.controls = controls;
    mix = new Ramp(sampleRate);
    output = new Ramp(sampleRate);
    bypass = new Ramp(sampleRate);
  }

  public void reset() {
    mix.reset();
    output.reset();
    bypass.reset();
  }

  /** Notes the levels for part of the chunk. */
  public void plan(int offset, int frames) {
    if (controls.get(Parameter.OUTPUT) != outputDecibels) {
      outputDecibels = controls.get(Parameter.OUTPUT);
      outputGain = Math.pow(10, outputDecibels / 20);
    }
    mix.fill(controls.share(Parameter.MIX), controls.isModulated(Parameter.MIX), offset, frames);
    output.fill(outputGain, controls.isModulated(Parameter.OUTPUT), offset, frames);
    bypass.fill(controls.get(Parameter.BYPASS), false, offset, frames);
  }

  /** Mixes one channel of the chunk; the wet array is used up. */
  public void process(float[] dry, float[] wet, float[] out, int offset, int frames) {
    float[] wetShare = mix.values;
    float[] gain = output.values;
    float[] bypassed = bypass.values;
    for (int i = 0; i < frames; i++) {
      float mixed = (dry[i] * (1 - wetShare[i]) + wet[i] * wetShare[i]) * gain[i];
      wet[i] = mixed * (1 - bypassed[i]) + dry[i] * bypassed[i];
    }
    Samples.clean(wet, 0, out, offset, frames);
  }
}
