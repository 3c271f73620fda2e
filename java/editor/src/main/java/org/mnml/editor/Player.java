package org.mnml.editor;

import java.nio.file.Path;
import java.util.Optional;

/** What stands in for a host when the editor is an application: a looping sound and a tempo. */
public interface Player {
  double MIN_TEMPO_BPM = 20;
  double MAX_TEMPO_BPM = 400;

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
}
