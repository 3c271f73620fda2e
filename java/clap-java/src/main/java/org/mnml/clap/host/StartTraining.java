package org.mnml.clap.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.Consumer;
import org.mnml.clap.Instance;
import org.mnml.clap.Parameter;
import org.mnml.clap.Plugin;
import org.mnml.clap.RefusedException;

/** Does what a host does at first, while the build records it into the JVM's start-up cache. */
public final class StartTraining {
  private StartTraining() {}

  /** The plugin's own training program calls this, with states like those that songs will hold. */
  public static void run(Plugin plugin, List<byte[]> states) throws ReflectiveOperationException {
    List<Parameter> parameters = plugin.description().parameters();
    Bridge.start(
        Layout.REVISION,
        parameters.size(),
        plugin.getClass().getName().getBytes(UTF_8),
        ".".getBytes(UTF_8),
        "training.log".getBytes(UTF_8));
    for (int index = 0; index < parameters.size(); index++) {
      Bridge.parse(index, Bridge.format(index, 0.5));
    }
    WarmUp.relink(plugin);
    try (OfflineHost host = new OfflineHost(plugin)) {
      Hosted hosted = host.hosted();
      hosted.activate(48_000);
      for (byte[] state : states) {
        byte[] refusal = hosted.loadSong(state);
        if (refusal != null) {
          throw new IllegalStateException(new String(refusal, UTF_8));
        }
        hosted.process();
        hosted.save();
      }
      // An empty state is refused, which starts the log.
      hosted.loadSong(new byte[0]);
      hosted.window().size();
    }
    // The bridge's own warm-up may not be over when the program ends.
    plugin.warmUp(new WarmUp(plugin));
    new WarmUp(plugin).playEach(states.stream().map(StartTraining::loading).toList());
  }

  private static Consumer<Instance> loading(byte[] state) {
    return instance -> {
      try {
        instance.load(state, false);
      } catch (RefusedException e) {
        throw new IllegalStateException(e);
      }
    };
  }
}
