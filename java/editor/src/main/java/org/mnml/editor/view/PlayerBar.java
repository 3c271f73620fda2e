package org.mnml.editor.view;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.mnml.editor.Player;
import org.mnml.editor.model.Folder;
import org.mnml.editor.model.NumberValue;
import org.mnml.editor.model.Workbench;
import org.mnml.editor.widget.Button;
import org.mnml.editor.widget.Field;
import org.mnml.editor.widget.Icon;
import org.mnml.editor.widget.Menu;
import org.mnml.editor.widget.Widget;
import org.mnml.sound.file.FileNames;

/** The application's transport: play, the loop, the tempo and export. */
@SuppressWarnings("serial")
final class PlayerBar extends Widget {
  private static final List<String> EXPORT_ENDINGS =
      List.of(".wav", ".flac", ".aiff", ".ogg", ".mp3");

  private final Workbench bench;
  private final Player player;
  private final Button loop;

  PlayerBar(Workbench bench, Player player) {
    super("Player");
    this.bench = bench;
    this.player = player;
    Button play =
        new Button(
            "Play",
            "Starts and stops the loop (Space)",
            () -> player.setPlaying(!player.isPlaying()));
    put(
        play.labelled(() -> "").withIcon(() -> player.isPlaying() ? Icon.STOP : Icon.PLAY),
        0,
        0,
        32,
        24);
    loop = new Button("Loop", "The sound that plays into the effect", this::offerLoops);
    put(loop.labelled(player::loopName).withIcon(() -> Icon.FOLDER), 38, 0, 170, 24);
    NumberValue tempo =
        new NumberValue(
            "Tempo", "The grid's tempo; set it to the loop's", player::tempoBpm, player::setTempo);
    put(
        new Field(
            tempo.range(Player.MIN_TEMPO_BPM, Player.MAX_TEMPO_BPM, 120).unit("", 2), "Tempo"),
        214,
        0,
        106,
        24);
    put(
        new Button("Export", "Writes the loop through this sound to an audio file", this::export),
        326,
        0,
        66,
        24);
  }

  private void offerLoops() {
    Menu.open(
        loop,
        List.of("Open a file…", "Built-in loop"),
        -1,
        index -> {
          if (index == 0) {
            FileSheet.open(
                surface(), bench, "Open a loop", Folder.AUDIO, file -> open(Optional.of(file)));
          } else {
            open(Optional.empty());
          }
        });
  }

  private void open(Optional<Path> file) {
    bench.jobs.run(
        () -> {
          player.open(file);
          return "Looping " + player.loopName();
        },
        bench.notices::tell);
  }

  private void export() {
    FileSheet.save(
        surface(),
        bench,
        "Export audio",
        bench.editing.preset().name(),
        EXPORT_ENDINGS,
        file -> {
          bench.notices.tell("Exporting…");
          bench.jobs.run(
              () -> {
                player.export(file);
                return "Wrote " + FileNames.text(file);
              },
              bench.notices::tell);
        });
  }
}
