package org.mnml.editor.view;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.dnd.DnDConstants;
import java.awt.dnd.DropTarget;
import java.awt.dnd.DropTargetAdapter;
import java.awt.dnd.DropTargetDragEvent;
import java.awt.dnd.DropTargetDropEvent;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.mnml.editor.widget.Surface;
import org.mnml.sound.AudioFiles;
import org.mnml.sound.file.FileNames;

/** Takes a file, or text that may hold a share code, dropped anywhere on the face. */
final class Drops extends DropTargetAdapter {
  private final Surface surface;
  private final Consumer<Path> files;
  private final Consumer<String> texts;

  private Drops(Surface surface, Consumer<Path> files, Consumer<String> texts) {
    this.surface = surface;
    this.files = files;
    this.texts = texts;
  }

  static void accept(Surface surface, Consumer<Path> files, Consumer<String> texts) {
    surface.setDropTarget(
        new DropTarget(null, DnDConstants.ACTION_COPY_OR_MOVE, new Drops(surface, files, texts)));
  }

  /** The decoders load while the file is on its way, so that it sounds soon. */
  @Override
  public void dragEnter(DropTargetDragEvent event) {
    AudioFiles.prepare();
  }

  /** Always a copy: a file manager deletes the original after a move. */
  @Override
  public void dragOver(DropTargetDragEvent event) {
    event.acceptDrag(DnDConstants.ACTION_COPY);
  }

  @Override
  public void drop(DropTargetDropEvent event) {
    event.acceptDrop(DnDConstants.ACTION_COPY);
    Transferable data = event.getTransferable();
    try {
      if (data.isDataFlavorSupported(DataFlavor.javaFileListFlavor)
          && data.getTransferData(DataFlavor.javaFileListFlavor) instanceof List<?> list
          && !list.isEmpty()) {
        files.accept(FileNames.path(((File) list.getFirst()).getPath()));
      } else {
        texts.accept((String) data.getTransferData(DataFlavor.stringFlavor));
      }
      event.dropComplete(true);
    } catch (IOException | UnsupportedFlavorException e) {
      surface.complain("Drop an audio file, a preset, a bank or a share code");
      event.dropComplete(false);
    }
  }
}
