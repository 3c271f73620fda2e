package org.mnml.clap.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mnml.clap.AudioThread;
import org.mnml.clap.Description;
import org.mnml.clap.Garbage;
import org.mnml.clap.Instance;
import org.mnml.clap.Log;
import org.mnml.clap.MainThread;
import org.mnml.clap.Plugin;
import org.mnml.clap.RefusedException;

/**
 * An instance inside a host: the methods that the shim calls by name, one at a time but for {@link
 * #process}. If one throws, the shim logs it and passes audio dry.
 */
@MainThread
final class Hosted {
  /** Lets a test of the shim see what an exception on the audio thread does. */
  private static final String FAIL_PROPERTY = "mnml.failAtBlock";

  private static final long FAIL_AT_BLOCK = Long.getLong(FAIL_PROPERTY, 0);

  private final Plugin plugin;
  private final boolean isReal;
  private final ByteBuffer memory;
  private final HostLink link;
  private final SharedValues values;
  private final Instance instance;
  private @Nullable BlockReader blocks;
  private @Nullable HostedWindow window;
  private long blockCount;
  private volatile boolean isMade;

  /** With no shim to wake, it is a scratch instance, whose memory is still blank. */
  Hosted(Plugin plugin, Description description, ByteBuffer shared, @Nullable Runnable wakeShim) {
    this.plugin = plugin;
    isReal = wakeShim != null;
    memory = shared.order(ByteOrder.nativeOrder());
    link = new HostLink(() -> tell(wakeShim));
    int controlBytes = Layout.controlBytes(description.parameters().size());
    values =
        new SharedValues(
            description, memory.slice(Layout.CONTROLS, controlBytes).order(memory.order()), link);
    if (!isReal) {
      values.setDefaults();
    }
    boolean succeeded = false;
    try {
      instance = plugin.create(values);
      succeeded = true;
    } finally {
      // The shim will not close what it never got.
      if (!succeeded) {
        letGoOfShim();
      }
    }
    isMade = true;
  }

  void activate(double sampleRate) {
    dropProcessor();
    blocks = new BlockReader(memory, values, instance.activate(sampleRate), sampleRate);
    updateTail();
    if (isReal) {
      WarmUp.relink(plugin);
    }
  }

  /** Returns whether the processor is idle. */
  @AudioThread
  boolean process() {
    if (++blockCount == FAIL_AT_BLOCK && isReal) {
      throw new IllegalStateException(FAIL_PROPERTY);
    }
    return Objects.requireNonNull(blocks).play();
  }

  /** Hosts ask for the tail on any thread, so the shim has it ready. */
  void updateTail() {
    values.setTailSeconds(instance.tailSeconds());
  }

  byte[] save() {
    return instance.save();
  }

  /** Each of these three returns null, or why it was refused. */
  byte @Nullable [] loadSong(byte[] state) {
    return attempt(() -> instance.load(state, false));
  }

  byte @Nullable [] loadPreset(byte[] state) {
    return attempt(() -> instance.load(state, true));
  }

  byte @Nullable [] loadPresetFile(byte[] path) {
    return attempt(() -> instance.loadPresetFile(new String(path, UTF_8)));
  }

  HostedWindow window() {
    if (window == null) {
      window = new HostedWindow(instance, values);
    }
    return window;
  }

  void markFailed() {
    instance.failed();
  }

  /** After this nothing touches the shim's memory or calls it. */
  void close() {
    letGoOfShim();
    instance.close();
    dropProcessor();
  }

  Instance instance() {
    return instance;
  }

  SharedValues values() {
    return values;
  }

  private void dropProcessor() {
    if (blocks != null && isReal) {
      Garbage.collectSoon();
    }
    blocks = null;
  }

  private void letGoOfShim() {
    link.close();
    values.detach();
  }

  private void tell(@Nullable Runnable shim) {
    try {
      if (isMade) {
        updateTail();
      }
    } finally {
      if (shim != null) {
        shim.run();
      }
    }
  }

  private byte @Nullable [] attempt(Loading loading) {
    try {
      loading.run();
      updateTail();
      return null;
    } catch (RefusedException e) {
      String message = String.valueOf(e.getMessage());
      Log.warn(message);
      return message.getBytes(UTF_8);
    }
  }

  private interface Loading {
    void run() throws RefusedException;
  }
}
