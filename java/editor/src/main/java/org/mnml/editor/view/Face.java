package org.mnml.editor.view;

import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mnml.editor.EditorSize;
import org.mnml.editor.display.LiveDisplay;
import org.mnml.editor.model.Workbench;
import org.mnml.editor.widget.Pen;
import org.mnml.editor.widget.Surface;
import org.mnml.editor.widget.Theme;
import org.mnml.preset.Preset;

/** The whole editor, 960 by 600 points. */
@SuppressWarnings("serial")
public final class Face extends Surface {
  /** What the face asks of the window around it. */
  public interface Window {
    void requestZoom(double zoom);

    /** Asks for so many pixels to a point, whatever the host's scale. */
    void requestMagnification(double pixelsPerPoint);

    void passSpace(boolean pressed);
  }

  public static final int TAB_COUNT = Tabs.NAMES.size();

  static final double MARGIN = 16;
  static final double INNER = EditorSize.BASE_WIDTH - 2 * MARGIN;
  static final double BODY_TOP = 52;
  static final double BODY_BOTTOM = 570;

  // Frames from one look at the controls to the next.
  private static final int LIVELY_FRAMES = 2;
  private static final int RESTING_FRAMES = 6;

  private final Workbench bench;
  private final Window window;
  private final LiveDisplay display;
  private boolean spaceHeld;
  private int framesSinceControls;
  private @Nullable Preset shown;

  public Face(Workbench bench, Window window) {
    super("MNML Granular", EditorSize.BASE_WIDTH, EditorSize.BASE_HEIGHT);
    this.bench = bench;
    this.window = window;
    put(new Header(bench), MARGIN, 0, INNER, BODY_TOP);
    display = new LiveDisplay(bench);
    put(new Stage(bench, display), MARGIN, BODY_TOP, INNER, Stage.HEIGHT);
    put(new MainRow(bench), MARGIN, 282, INNER, 108);
    put(new Tabs(bench), MARGIN, 396, INNER, BODY_BOTTOM - 396);
    put(new Footer(bench, window), 0, BODY_BOTTOM, w(), h() - BODY_BOTTOM);
  }

  /**
   * Reads the device and draws what has changed. The display moves with every frame. The controls
   * are looked at less often, unless the sound has just been changed.
   */
  @SuppressWarnings("ReferenceEquality") // The device hands out one object until there is a change.
  public void nextFrame() {
    bench.poll();
    framesSinceControls++;
    boolean isLively = isInUse() || bench.live.movesControls();
    if (framesSinceControls >= (isLively ? LIVELY_FRAMES : RESTING_FRAMES)
        || shown != bench.editing.preset()) {
      shown = bench.editing.preset();
      framesSinceControls = 0;
      tick();
    }
    display.animate();
  }

  /** Takes dropped files from now on. It needs a display, and can wait until the face is drawn. */
  public void acceptDrops() {
    if (getDropTarget() == null) {
      Drops.accept(this, file -> bench.open(file, this::takeAudio), bench.sharing::loadCode);
    }
  }

  /** The window has lost the keyboard, so the release of a held key will not come. */
  public void releaseKeys() {
    setSpaceHeld(false);
  }

  @Override
  public void complain(String message) {
    bench.notices.complain(message);
  }

  @Override
  protected void draw(Pen pen) {
    pen.rect(0, 0, w() + 1, h() + 1, Theme.GROUND);
  }

  @Override
  protected boolean onShortcut(KeyEvent key) {
    if (key.getKeyCode() == KeyEvent.VK_SPACE) {
      setSpaceHeld(true);
      return true;
    }
    if (!key.isControlDown()) {
      return false;
    }
    switch (key.getKeyCode()) {
      case KeyEvent.VK_Z -> {
        if (key.isShiftDown()) {
          bench.editing.redo();
        } else {
          bench.editing.undo();
        }
      }
      case KeyEvent.VK_Y -> bench.editing.redo();
      case KeyEvent.VK_C -> bench.sharing.copyCode();
      case KeyEvent.VK_V -> bench.sharing.pasteCode();
      case KeyEvent.VK_S -> SaveSheet.open(this, bench);
      case KeyEvent.VK_F -> Browser.open(this, bench);
      default -> {
        return false;
      }
    }
    return true;
  }

  @Override
  protected void keyReleased(KeyEvent key) {
    if (key.getKeyCode() == KeyEvent.VK_SPACE) {
      setSpaceHeld(false);
    }
  }

  /** A held key repeats, and each repeat would start or stop the song. */
  private void setSpaceHeld(boolean held) {
    if (held != spaceHeld) {
      spaceHeld = held;
      window.passSpace(held);
    }
  }

  private void takeAudio(Path file) {
    if (Tabs.isLearning(bench)) {
      bench.learning.setTarget(Optional.of(file));
    } else {
      bench.samples.choose(file);
    }
  }
}
