package org.mnml.preset;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.mnml.engine.Frozen;

/**
 * All that a song stores about one instance.
 *
 * @param frozen what Freeze holds
 * @param view what belongs to the instance but not to its sound, such as the editor's size and the
 *     learning options; sorted by key
 */
public record PluginState(Preset preset, Optional<Frozen> frozen, Map<String, String> view) {
  public static final PluginState DEFAULT = of(Preset.DEFAULT);

  public PluginState {
    view = Collections.unmodifiableMap(new TreeMap<>(view));
  }

  public static PluginState of(Preset preset) {
    return new PluginState(preset, Optional.empty(), Map.of());
  }
}
