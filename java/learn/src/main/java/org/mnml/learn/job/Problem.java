package org.mnml.learn.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Division;
import org.mnml.engine.param.Parameter;
import org.mnml.learn.LearnRequest;
import org.mnml.sound.Audio;

/** A request with its audio cut to length and at one rate. Bars are taken to be in 4/4. */
public record Problem(LearnRequest request, Audio input, Audio target) {
  private static final double FALLBACK_BPM = 120;
  private static final double BAR_BEATS = 4;

  public Settings base() {
    return request.base();
  }

  public boolean isFree(Parameter parameter) {
    return request.free().contains(parameter);
  }

  public List<Parameter> free() {
    return Parameter.ALL.stream().filter(this::isFree).toList();
  }

  /** Whether a switch may be in this position. */
  public boolean allows(Parameter parameter, boolean on) {
    return isFree(parameter) || base().isOn(parameter) == on;
  }

  /** The highest frequency that the target can hold. */
  public double bandHertz() {
    return 0.45 * Math.min(request.target().sampleRate(), target.sampleRate());
  }

  public double tempoBpm() {
    return request.tempoBpm() > 0 ? request.tempoBpm() : FALLBACK_BPM;
  }

  /** The values of Division that a synced answer may have; none if the answer must be Free. */
  public List<Integer> divisions() {
    List<Integer> divisions = new ArrayList<>();
    boolean syncs =
        isFree(Parameter.TIMING) ? request.tempoBpm() > 0 : base().isOn(Parameter.TIMING);
    for (int i = 0; syncs && i < Division.ALL.size(); i++) {
      if (isFree(Parameter.DIVISION) || i == (int) base().get(Parameter.DIVISION)) {
        divisions.add(i);
      }
    }
    return divisions;
  }

  public double stepSeconds(int division) {
    return Division.ALL.get(division).beats(BAR_BEATS) * 60 / tempoBpm();
  }

  public double stepsInBar(int division) {
    return BAR_BEATS / Division.ALL.get(division).beats(BAR_BEATS);
  }

  /** The time between onsets, whichever clock is in use. */
  public double intervalSeconds(Settings settings) {
    return settings.isOn(Parameter.TIMING)
        ? stepSeconds((int) settings.get(Parameter.DIVISION))
        : settings.get(Parameter.INTERVAL) / 1000;
  }

  /** The length of a grain, whichever Size Mode is in use. */
  public double sizeSeconds(Settings settings) {
    return settings.isOn(Parameter.SIZE_MODE)
        ? settings.get(Parameter.GATE) / 100 * intervalSeconds(settings)
        : settings.get(Parameter.SIZE) / 1000;
  }

  /** The parameter that sets a grain's length in the base's Size Mode. */
  public Parameter sizeParameter() {
    return base().isOn(Parameter.SIZE_MODE) ? Parameter.GATE : Parameter.SIZE;
  }

  public Settings withSize(Settings settings, double seconds) {
    return sizeParameter() == Parameter.GATE
        ? settings.with(Parameter.GATE, 100 * seconds / intervalSeconds(settings))
        : settings.with(Parameter.SIZE, 1000 * seconds);
  }

  /** The base with the free values of other settings, as far as they change the sound. */
  public Settings restrict(Settings settings) {
    Settings all = base();
    for (Parameter parameter : free()) {
      all = all.with(parameter, settings.get(parameter));
    }
    Settings audible = all;
    for (Parameter parameter : free()) {
      if (!all.hasEffect(parameter)) {
        audible = audible.with(parameter, base().get(parameter));
      }
    }
    return audible;
  }

  /** The base with every free parameter at its default. */
  public Settings neutral() {
    return restrict(Settings.DEFAULT);
  }

  /**
   * Parameters that are set aside while learning, since they would keep the input from the grains.
   */
  public static Set<Parameter> setAside() {
    return Set.of(Parameter.FREEZE, Parameter.SOURCE, Parameter.MIDI, Parameter.BYPASS);
  }
}
