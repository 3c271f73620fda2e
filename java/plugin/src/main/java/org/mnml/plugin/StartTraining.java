package org.mnml.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.mnml.editor.Rehearsal;
import org.mnml.engine.Warmup;
import org.mnml.engine.param.Parameter;
import org.mnml.preset.Library;
import org.mnml.preset.PluginState;
import org.mnml.preset.StateCodec;

/** Does what a host does at first, while the build records it into the JVM's start-up cache. */
final class StartTraining {
  private StartTraining() {}

  public static void main(String[] args) {
    Bridge.start(Layout.PROTOCOL);
    Hosted hosted = Bridge.create(new BlockWriter().memory(), 0, 0);
    hosted.activate(48_000);
    for (Parameter parameter : Parameter.ALL) {
      Bridge.parse(parameter.id(), Bridge.format(parameter.id(), 0.5));
    }
    for (Library.Entry entry : Library.standard().entries()) {
      byte[] refusal = hosted.load(StateCodec.encode(PluginState.of(entry.preset())));
      if (refusal != null) {
        throw new IllegalStateException(new String(refusal, UTF_8));
      }
      hosted.process();
      hosted.save();
    }
    // An empty state is refused, which starts the log.
    hosted.load(new byte[0]);
    hosted.window().size();
    hosted.close();
    try (Session session = new Session()) {
      Rehearsal.run(session);
    }
    Warmup.await();
  }
}
