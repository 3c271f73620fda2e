package org.mnml.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.mnml.sound.file.FileNames;

/**
 * What stands in for a host when the editor is an application: a looping sound or a live input, a
 * tempo, and notes.
 */
public interface Player {
  double MIN_TEMPO_BPM = 20;
  double MAX_TEMPO_BPM = 400;

  /** A line for the user about something that was done. */
  record Report(String text, boolean isWarning) {}

  /** How long the loop plays in an export, and for how long the sound goes on after that. */
  record Length(double seconds, double tailSeconds) {}

  /** Devices of one kind, of which one can be in use. */
  interface Inputs {
    Inputs NONE =
        new Inputs() {
          @Override
          public List<String> available() {
            return List.of();
          }

          @Override
          public Optional<String> chosen() {
            return Optional.empty();
          }

          @Override
          public void choose(Optional<String> name) {}
        };

    /** Called on a worker. */
    List<String> available();

    Optional<String> chosen();

    /** Called on a worker; a failure's message is shown. */
    void choose(Optional<String> name);
  }

  boolean isPlaying();

  void setPlaying(boolean playing);

  double tempoBpm();

  void setTempo(double bpm);

  /** The name of what is looping. */
  String loopName();

  /** Loops a file, or the built-in loop. Called on a worker; a failure's message is shown. */
  void open(Optional<Path> file);

  /**
   * Writes the loop through the current sound. Called on a worker; a failure's message is shown.
   */
  void export(Path file);

  /** Why nothing can be heard, if that is so. */
  Optional<String> problem();

  /** As {@link #open}, and takes the loop's tempo where it can be found. */
  default Report openInTempo(Optional<Path> file) {
    open(file);
    return new Report("Looping " + loopName(), false);
  }

  /** One pass of the loop, and the tail of the current sound. Empty if the length is not free. */
  default Optional<Length> naturalLength() {
    return Optional.empty();
  }

  /** As {@link #export(Path)}, for a length that the user chose. */
  default Report exportFor(Path file, Length length) {
    export(file);
    return new Report("Wrote " + FileNames.shown(file), false);
  }

  /** The one that is chosen plays into the effect in place of the loop. */
  default Inputs audioInputs() {
    return Inputs.NONE;
  }

  default Inputs midiInputs() {
    return Inputs.NONE;
  }

  /** Presses or releases a key, by its MIDI number. */
  default void setKey(int key, boolean down) {}

  /** Whether a key is held, on the screen or on a MIDI input. */
  default boolean isKeyDown(int key) {
    return false;
  }
}
