package org.mnml.learn;

import java.util.AbstractList;
import org.mnml.engine.Settings;
import org.mnml.preset.Library;

/**
 * The factory presets' settings, which are read only if a search asks for them. Reading them takes
 * a fresh JVM a seventh of the time of a short search. Immutable.
 */
final class FactoryStarts extends AbstractList<Settings> {
  @Override
  public Settings get(int index) {
    return Library.factory().get(index).settings();
  }

  @Override
  public int size() {
    return Library.factory().size();
  }
}
