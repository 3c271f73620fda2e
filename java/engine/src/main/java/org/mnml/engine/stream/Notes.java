package org.mnml.engine.stream;

import org.mnml.engine.control.Controls;
import org.mnml.engine.grain.GrainPool;
import org.mnml.engine.param.Choices;
import org.mnml.engine.param.Parameter;
import org.mnml.sound.AudioThread;

/**
 * The keys that are down, the sustain pedal and pitch bend, and the voices that follow from them.
 */
@AudioThread
public final class Notes {
  static final int MIDDLE_C = 60;
  private static final double RELEASE_SECONDS = 0.12;
  private static final int POLYPHONY = 16;
  private static final double BEND_SEMITONES = 2;
  private static final double CHOKE_SECONDS = 0.005;

  /** The plugin's own stream, then one for each note. */
  final Voice[] voices = new Voice[1 + POLYPHONY];

  private final Controls controls;
  private final GrainPool pool;
  private final double sampleRate;
  private long serial;
  private int soundingNotes;
  private boolean pedalDown;
  private double bend;

  public Notes(Controls controls, GrainPool pool, double sampleRate) {
    this.controls = controls;
    this.pool = pool;
    this.sampleRate = sampleRate;
    for (int i = 0; i < voices.length; i++) {
      voices[i] = new Voice(i);
    }
    voices[0].sounding = true;
  }

  public void reset() {
    for (int i = 1; i < voices.length; i++) {
      voices[i].sounding = false;
    }
    soundingNotes = 0;
    pedalDown = false;
    bend = 0;
  }

  /** Takes the voice that already has this key, or a free one, or the oldest. */
  Voice press(int channel, int key, double velocity, long now) {
    Voice chosen = voices[1];
    for (int i = 1; i < voices.length; i++) {
      Voice voice = voices[i];
      if (voice.sounding && voice.channel == channel && voice.key == key) {
        chosen = voice;
        break;
      }
      if (chosen.sounding && (!voice.sounding || voice.serial < chosen.serial)) {
        chosen = voice;
      }
    }
    if (chosen.sounding) {
      end(chosen, now, CHOKE_SECONDS);
    }
    chosen.sounding = true;
    chosen.keyDown = true;
    chosen.justPressed = true;
    chosen.channel = channel;
    chosen.key = key;
    chosen.level = Math.min(1, velocity);
    chosen.serial = ++serial;
    soundingNotes++;
    return chosen;
  }

  /** A channel or key of -1 means any. */
  public void release(int channel, int key, long now) {
    for (int i = 1; i < voices.length; i++) {
      if (matches(voices[i], channel, key)) {
        voices[i].keyDown = false;
      }
    }
    setPedal(pedalDown, now);
  }

  /** Ends notes at once, whatever the pedal. */
  public void choke(int channel, int key, long now) {
    for (int i = 1; i < voices.length; i++) {
      if (matches(voices[i], channel, key)) {
        end(voices[i], now, CHOKE_SECONDS);
      }
    }
  }

  public void setPedal(boolean down, long now) {
    pedalDown = down;
    for (int i = 1; i < voices.length; i++) {
      if (voices[i].sounding && !voices[i].keyDown && !down) {
        end(voices[i], now, RELEASE_SECONDS);
      }
    }
  }

  public void setBend(double amount) {
    bend = Double.isNaN(amount) ? 0 : Math.clamp(amount, -1, 1);
  }

  private static boolean matches(Voice voice, int channel, int key) {
    return voice.sounding
        && (channel < 0 || voice.channel == channel)
        && (key < 0 || voice.key == key);
  }

  private void end(Voice voice, long now, double fadeSeconds) {
    voice.sounding = false;
    soundingNotes--;
    pool.fadeVoice(voice.id, now, (int) Math.ceil(fadeSeconds * sampleRate));
  }

  boolean arePlayed() {
    return controls.choice(Parameter.MIDI) == Choices.MIDI_PLAY;
  }

  /**
   * The voices that may make grains now are those sounding from this index up to {@link #end()}.
   */
  int first() {
    return arePlayed() ? 1 : 0;
  }

  int end() {
    return arePlayed() ? voices.length : 1;
  }

  /** How many streams make grains now. */
  public int streams() {
    return arePlayed() ? soundingNotes : 1;
  }

  /** A note's own distance from middle C; for the plugin's stream, that of the newest note. */
  int semitones(Voice voice) {
    Voice newest = voice;
    if (voice.id == 0 && controls.choice(Parameter.MIDI) == Choices.MIDI_TRANSPOSE) {
      for (Voice note : voices) {
        if (note.sounding && note.serial > newest.serial) {
          newest = note;
        }
      }
    }
    return newest.key - MIDDLE_C;
  }

  double bendSemitones() {
    return controls.isOn(Parameter.MIDI) ? bend * BEND_SEMITONES : 0;
  }
}
