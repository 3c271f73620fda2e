package org.mnml.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mnml.engine.param.Parameter;
import org.mnml.preset.Loaded;
import org.mnml.preset.Preset;
import org.mnml.preset.PresetException;
import org.mnml.preset.PresetFile;
import org.mnml.preset.StateCodec;
import org.mnml.sound.AudioThread;
import org.mnml.sound.MainThread;
import org.mnml.sound.file.FileNames;

/**
 * A session inside a host: the methods that the shim calls by name, one at a time but for {@link
 * #process}. If one throws, the shim logs it and passes audio dry.
 */
@MainThread
final class Hosted {
  /** Lets a test of the shim see what an exception on the audio thread does. */
  private static final long FAIL_AT_BLOCK = Long.getLong("mnml.failAtBlock", 0);

  private final ByteBuffer memory;
  private final SharedValues values;
  private final HostLink host;
  private final Session session;
  private @Nullable BlockReader blocks;
  private @Nullable HostedWindow window;
  private long blockCount;

  Hosted(ByteBuffer shared, Runnable wakeShim) {
    memory = shared.order(ByteOrder.nativeOrder());
    values = new SharedValues(memory);
    host = new HostLink(wakeShim);
    session = new Session(values, host);
  }

  void activate(double sampleRate) {
    Priming.link();
    if (blocks != null) {
      blocks = null;
      Garbage.collectSoon();
    }
    blocks = new BlockReader(memory, session.activate(sampleRate));
  }

  /** Returns whether the engine is idle. */
  @AudioThread
  boolean process() {
    if (++blockCount == FAIL_AT_BLOCK) {
      throw new IllegalStateException("mnml.failAtBlock asked for this");
    }
    return Objects.requireNonNull(blocks).play();
  }

  byte[] save() {
    return StateCodec.encode(session.state());
  }

  /** Returns null, or why the state was refused. */
  byte @Nullable [] load(byte[] state) {
    try {
      session.restore(logged(StateCodec.decode(state)));
      return null;
    } catch (PresetException e) {
      return refusal(e);
    }
  }

  /** Returns null, or why the preset was refused. */
  byte @Nullable [] loadPreset(byte[] path) {
    try {
      Preset preset = logged(PresetFile.read(FileNames.path(new String(path, UTF_8))));
      // Bypass is the host's switch, and no part of a sound.
      double bypass = session.settings().get(Parameter.BYPASS);
      session.restore(preset.withSettings(preset.settings().with(Parameter.BYPASS, bypass)));
      return null;
    } catch (PresetException e) {
      return refusal(e);
    }
  }

  HostedWindow window() {
    if (window == null) {
      window = new HostedWindow(session, values, host);
    }
    return window;
  }

  void markFailed() {
    session.reportFailure(
        "The engine has stopped and audio passes dry. Run mnml doctor to see why.");
  }

  /** After this nothing touches the shim's memory or calls it. */
  void close() {
    host.close();
    values.detach();
    session.close();
    if (blocks != null) {
      blocks = null;
      Garbage.collectSoon();
    }
  }

  Session session() {
    return session;
  }

  private static <T> T logged(Loaded<T> loaded) {
    for (String warning : loaded.warnings()) {
      Log.warn(warning);
    }
    return loaded.value();
  }

  private static byte[] refusal(PresetException cause) {
    String message = String.valueOf(cause.getMessage());
    Log.warn(message);
    return message.getBytes(UTF_8);
  }
}
