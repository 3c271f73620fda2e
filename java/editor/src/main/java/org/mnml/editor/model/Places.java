package org.mnml.editor.model;

import java.nio.file.Path;
import org.mnml.sound.file.FileNames;

/** Where the user was, so that the window opens there again. */
public final class Places {
  /** HOME comes before user.home, which the JVM takes from the password file. */
  public final Path home =
      FileNames.path(System.getenv().getOrDefault("HOME", System.getProperty("user.home")));

  public Path folder = home;
  public int tab;
  public int lane;

  Places() {}
}
