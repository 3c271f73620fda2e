package org.mnml.cli.app;

import java.awt.Frame;
import java.util.concurrent.CountDownLatch;
import org.mnml.editor.HostWindow;

/** The surroundings of an editor that floats with no host: all it can do is be closed. */
public final class AppWindow implements HostWindow {
  private final CountDownLatch closed = new CountDownLatch(1);

  @Override
  public Frame createEmbeddedFrame(long parentWindow) {
    throw new UnsupportedOperationException("the application's editor is never embedded");
  }

  @Override
  public void passSpace(boolean pressed) {}

  @Override
  public void requestSize(int width, int height) {}

  @Override
  public void closedByUser() {
    closed.countDown();
  }

  void awaitClose() throws InterruptedException {
    closed.await();
  }
}
