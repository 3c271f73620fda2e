package org.mnml.bench.editor;

import java.awt.Frame;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.mnml.cli.app.LoopPlayer;
import org.mnml.cli.app.Output;
import org.mnml.editor.Device;
import org.mnml.editor.EditorWindow;
import org.mnml.editor.HostWindow;
import org.mnml.engine.Settings;
import org.mnml.engine.Warmup;
import org.mnml.engine.param.Parameter;
import org.mnml.plugin.Session;

/** The plugin's session playing a drum loop in real time, and its editor in the screen's corner. */
final class Rig implements HostWindow, AutoCloseable {
  static final Path SAMPLES = Path.of("/usr/share/sonic-pi/samples");
  static final Path LOOP = SAMPLES.resolve("loop_amen_full.flac");
  static final double BPM = 140;

  final Session session = new Session();
  final EditorWindow editor;
  private final LoopPlayer player;
  private final AtomicLong frames = new AtomicLong();

  Rig() {
    Warmup.start();
    Warmup.await();
    player = new LoopPlayer(session, Optional.of(LOOP), BPM, Output.silent());
    editor = new EditorWindow(counting(session), this);
  }

  /** These settings with {@code key=value} changes. */
  static Settings with(Settings settings, String... assignments) {
    Settings changed = settings;
    for (String assignment : assignments) {
      String[] sides = assignment.split("=", 2);
      changed = changed.with(Parameter.byKey(sides[0]).orElseThrow(), sides[1]);
    }
    return changed;
  }

  /** How many frames the editor has drawn. */
  long frames() {
    return frames.get();
  }

  @Override
  public Frame createEmbeddedFrame(long parentWindow) {
    Frame frame = new Frame();
    frame.setUndecorated(true);
    return frame;
  }

  @Override
  public void passSpace(boolean pressed) {}

  @Override
  public void requestSize(int width, int height) {
    editor.setSize(width, height);
  }

  @Override
  public void closedByUser() {}

  @Override
  public void close() {
    editor.close().join();
    player.close();
    session.close();
  }

  /** The editor asks for the scope once in each frame, which it then draws before going on. */
  private Device counting(Device device) {
    return (Device)
        Proxy.newProxyInstance(
            Device.class.getClassLoader(),
            new Class<?>[] {Device.class},
            (proxy, method, arguments) -> {
              if (method.getName().equals("scope")) {
                frames.incrementAndGet();
              }
              return method.invoke(device, arguments);
            });
  }
}
