package org.mnml.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Frame;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicBoolean;
import org.mnml.engine.Warmup;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.param.ParameterException;
import org.mnml.sound.MainThread;

/** Where the shim enters Java. Text crosses as UTF-8 bytes, and values in the host's units. */
@MainThread
final class Bridge {
  private static final AtomicBoolean IS_STARTED = new AtomicBoolean();

  private Bridge() {}

  /** Called once by each of the CLAP and the VST3, on the thread that makes all later calls. */
  static void start(int shimProtocol) {
    if (shimProtocol != Layout.PROTOCOL) {
      throw new IllegalStateException(
          "the plugin and its runtime are of different releases; restart the host");
    }
    // Libraries find their services through it, and every later thread inherits it.
    Thread.currentThread().setContextClassLoader(Bridge.class.getClassLoader());
    if (IS_STARTED.compareAndSet(false, true)) {
      Thread.ofPlatform().name("mnml-priming").daemon().start(Bridge::warmUp);
    }
  }

  /**
   * Whichever thread makes a method hot takes the lock of the compiler's queue, so the path of a
   * block comes first. It comes last too, as the vector kernel undoes some of what was compiled.
   */
  private static void warmUp() {
    Priming.compile();
    Warmup.await();
    Priming.compile();
    Garbage.collectSoon();
  }

  /** The shim's {@code wakeFunction} takes {@code wakeArgument}. */
  static Hosted create(ByteBuffer shared, long wakeFunction, long wakeArgument) {
    return new Hosted(shared, () -> invoke(wakeFunction, wakeArgument));
  }

  static byte[] format(int id, double value) {
    Parameter parameter = Parameter.ALL.get(id);
    return parameter.format(HostUnits.toPlain(parameter, value)).getBytes(UTF_8);
  }

  /** NaN if the text is no value of this parameter. */
  static double parse(int id, byte[] text) {
    Parameter parameter = Parameter.ALL.get(id);
    try {
      return HostUnits.fromPlain(parameter, parameter.parseClamped(new String(text, UTF_8)));
    } catch (ParameterException e) {
      return Double.NaN;
    }
  }

  static native Frame createEmbeddedFrame(long parentWindow);

  static native void sizeEmbeddedFrame(Frame frame, int width, int height);

  static native void releaseEmbeddedFrame(Frame frame);

  static native void keepAbove(byte[] runtimeFolder, Frame frame, long hostWindow);

  static native void sendSpace(long window, boolean pressed);

  private static native void invoke(long function, long argument);
}
