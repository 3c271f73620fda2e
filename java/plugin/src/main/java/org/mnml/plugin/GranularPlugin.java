package org.mnml.plugin;

import java.nio.file.Path;
import org.mnml.clap.Description;
import org.mnml.clap.Host;
import org.mnml.clap.Instance;
import org.mnml.clap.Plugin;
import org.mnml.clap.Rehearsal;
import org.mnml.engine.Warmup;
import org.mnml.sound.file.FileNames;

/** MNML Granular, as clap-java sees it. */
public final class GranularPlugin implements Plugin {
  @Override
  public Description description() {
    return GranularDescription.DESCRIPTION;
  }

  @Override
  public Instance create(Host host) {
    return new GranularInstance(host);
  }

  @Override
  public void start(Path home) {
    Warmup.prime();
    // The editor finds its fonts there.
    System.setProperty("mnml.home", FileNames.text(home));
  }

  @Override
  public void warmUp(Rehearsal rehearsal) {
    GranularWarmUp.run(rehearsal);
  }
}
