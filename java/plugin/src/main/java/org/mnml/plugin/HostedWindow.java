package org.mnml.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Frame;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.mnml.editor.EditorSize;
import org.mnml.editor.EditorWindow;
import org.mnml.editor.HostWindow;
import org.mnml.engine.param.Parameter;
import org.mnml.sound.AudioFiles;
import org.mnml.sound.MainThread;

/** The editor between the shim and Swing. A size crosses as one int, the width in its top half. */
@MainThread
final class HostedWindow {
  /** Swing never waits on the host, so this only ends a wait on an X server that is stuck. */
  private static final long CLOSE_TIMEOUT_SECONDS = 3;

  private final Session session;
  private final SharedValues values;
  private final Runnable wakeHost;
  private final EditorWindow editor;

  /** The window that the editor is in or floats above; 0 if the host named none. */
  private volatile long hostWindow;

  HostedWindow(Session session, SharedValues values, Runnable wakeHost) {
    this.session = session;
    this.values = values;
    this.wakeHost = wakeHost;
    this.editor = new EditorWindow(session, new Surroundings());
  }

  void embed(long parentWindow) {
    hostWindow = parentWindow;
    watch(editor.embed(parentWindow));
  }

  void openFloating(byte[] title, long above) {
    hostWindow = above;
    watch(editor.openFloating(new String(title, UTF_8)));
  }

  void show() {
    editor.show();
  }

  void hide() {
    editor.hide();
  }

  /** Returns with the window gone, as the host is about to destroy its parent. */
  void close() throws InterruptedException {
    try {
      editor.close().get(CLOSE_TIMEOUT_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException | TimeoutException e) {
      Log.error("The editor did not close", e);
    } finally {
      // A gesture left open would shut out the host's automation for good.
      for (Parameter parameter : Parameter.ALL) {
        session.endEdit(parameter);
      }
    }
  }

  void setScale(double scale) {
    editor.setScale(scale);
  }

  int size() {
    return pack(editor.size());
  }

  int adjust(int width, int height) {
    return pack(editor.adjust(width, height));
  }

  void setSize(int width, int height) {
    editor.setSize(width, height);
  }

  private static int pack(EditorSize size) {
    return size.width() << 16 | size.height();
  }

  /** Once the window is up, the decoders load, so that the first file dropped on it sounds soon. */
  private static void watch(CompletableFuture<Void> opening) {
    var _ =
        opening.whenComplete(
            (_, failure) -> {
              if (failure != null) {
                Log.error("The editor did not open", failure);
              } else {
                AudioFiles.prepare();
              }
            });
  }

  /** On the Swing thread. */
  private final class Surroundings implements HostWindow {
    @Override
    public Frame createEmbeddedFrame(long parentWindow) {
      return Bridge.createEmbeddedFrame(parentWindow);
    }

    @Override
    public void confirmSize(Frame frame, int width, int height) {
      Bridge.sizeEmbeddedFrame(frame, width, height);
    }

    @Override
    public void closing(Frame frame) {
      Bridge.releaseEmbeddedFrame(frame);
    }

    @Override
    public void passSpace(boolean pressed) {
      if (hostWindow != 0) {
        Bridge.sendSpace(hostWindow, pressed);
      }
    }

    @Override
    public void floatingCreated(Frame frame) {
      if (hostWindow != 0) {
        Bridge.keepAbove(System.getProperty("java.home").getBytes(UTF_8), frame, hostWindow);
      }
    }

    @Override
    public void requestSize(int width, int height) {
      values.post(Layout.WANTED_SIZE, pack(new EditorSize(width, height)));
      wakeHost.run();
    }

    @Override
    public void closedByUser() {
      values.post(Layout.WINDOW_CLOSED, 1);
      wakeHost.run();
    }
  }
}
