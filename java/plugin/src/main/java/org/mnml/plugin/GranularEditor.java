package org.mnml.plugin;

import java.awt.Frame;
import java.util.concurrent.CompletableFuture;
import org.mnml.clap.Editor;
import org.mnml.clap.HostWindow;
import org.mnml.clap.Size;
import org.mnml.editor.EditorSize;
import org.mnml.editor.EditorWindow;
import org.mnml.engine.param.Parameter;
import org.mnml.sound.MainThread;

/** The editor's window, as clap-java sees it. */
@MainThread
final class GranularEditor implements Editor {
  private final EditorWindow window;

  GranularEditor(Session session, HostWindow host) {
    window = new EditorWindow(session, new Surroundings(host));
  }

  @Override
  public CompletableFuture<Void> embed(long parentWindow) {
    return window.embed(parentWindow);
  }

  @Override
  public CompletableFuture<Void> openFloating(String title) {
    return window.openFloating(title);
  }

  @Override
  public void setVisible(boolean visible) {
    if (visible) {
      window.show();
    } else {
      window.hide();
    }
  }

  @Override
  public CompletableFuture<Void> close() {
    return window.close();
  }

  @Override
  public void setScale(double scale) {
    window.setScale(scale);
  }

  @Override
  public Size size() {
    return sizeOf(window.size());
  }

  @Override
  public Size adjust(Size wanted) {
    return sizeOf(window.adjust(wanted.width(), wanted.height()));
  }

  @Override
  public void setSize(Size size) {
    window.setSize(size.width(), size.height());
  }

  private static Size sizeOf(EditorSize size) {
    return new Size(size.width(), size.height());
  }

  private record Surroundings(HostWindow host) implements org.mnml.editor.HostWindow {
    @Override
    public Frame createEmbeddedFrame(long parentWindow) {
      return host.createEmbeddedFrame(parentWindow);
    }

    @Override
    public void confirmSize(Frame frame, int width, int height) {
      host.confirmSize(frame, width, height);
    }

    @Override
    public void closing(Frame frame) {
      host.closing(frame);
    }

    @Override
    public void passSpace(boolean pressed) {
      host.passSpace(pressed);
    }

    @Override
    public void floatingCreated(Frame frame) {
      host.floatingCreated(frame);
    }

    @Override
    public void requestSize(int width, int height) {
      host.requestSize(new Size(width, height));
    }

    @Override
    public void closedByUser() {
      host.closedByUser();
    }

    @Override
    public boolean hasParameterMenu() {
      return host.hasParameterMenu();
    }

    @Override
    public void showParameterMenu(Parameter parameter, int x, int y) {
      host.showParameterMenu(HostParameters.of(parameter), x, y);
    }
  }
}
