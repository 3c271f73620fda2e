package org.mnml.plugin.tools;

import java.nio.file.Path;
import org.mnml.sound.AudioFiles;
import org.mnml.sound.DemoLoop;

/** Writes the built-in loop to a file and prints its tempo, for the installer's proof. */
public final class DemoFile {
  private DemoFile() {}

  public static void main(String[] args) {
    AudioFiles.write(Path.of(args[0]), DemoLoop.audio(48_000));
    System.out.println(DemoLoop.BPM);
  }
}
