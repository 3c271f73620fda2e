package org.mnml.cli.app;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.mnml.cli.JobException;
import org.mnml.editor.Player;
import org.mnml.engine.param.Choices;
import org.mnml.engine.param.Parameter;
import org.mnml.preset.Library;
import org.mnml.preset.PluginState;
import org.mnml.preset.Preset;
import org.mnml.preset.PresetException;
import org.mnml.preset.StateCodec;
import org.mnml.sound.SampleSpec;
import org.mnml.sound.file.FileNames;

/**
 * What the app had when it last closed, stored as a song's state would be. A stored sound with
 * changes is never just written over: if this run did not carry it on, it goes into the library.
 */
final class LastSession {
  private static final String LOOP = "app_loop";
  private static final String TEMPO = "app_tempo";
  private static final String MIDI_INPUT = "app_midi_input";

  /** Present while the sound is one that the user made and has not saved. */
  private static final String UNSAVED = "app_unsaved";

  private static final String RECOVERED = "Recovered ";

  private final Path file;
  private final Library library;
  private final Consumer<String> messages;
  private final Optional<PluginState> stored;

  /** The file's bytes when it last held a sound that this run carries on. */
  private byte[] carried;

  /** A sound that was named on the command line, and so can be had again. */
  private Optional<Preset> given = Optional.empty();

  LastSession(Path file, Library library, Consumer<String> messages) {
    this.file = file;
    this.library = library;
    this.messages = messages;
    carried = bytes();
    stored = decoded(carried);
  }

  /** The state to start with: the stored one, unless the user asked for another sound. */
  PluginState start(Optional<Preset> asked) {
    PluginState last = stored.orElse(PluginState.DEFAULT);
    if (asked.isEmpty()) {
      given = Optional.of(last.preset()).filter(_ -> !last.view().containsKey(UNSAVED));
      return last;
    }
    given = asked;
    rescue(stored);
    return new PluginState(asked.get(), Optional.empty(), last.view());
  }

  Optional<Path> loop() {
    return entry(LOOP).filter(text -> !text.isEmpty()).map(FileNames::path);
  }

  Optional<Double> tempoBpm() {
    return entry(TEMPO)
        .filter(text -> text.matches("\\d+\\.\\d+"))
        .map(
            text ->
                Math.clamp(Double.parseDouble(text), Player.MIN_TEMPO_BPM, Player.MAX_TEMPO_BPM));
  }

  Optional<String> midiInput() {
    return entry(MIDI_INPUT).filter(name -> !name.isEmpty());
  }

  synchronized void save(
      PluginState state, Optional<Path> loop, double bpm, Optional<String> midi) {
    Preset preset =
        state.preset().withSettings(state.preset().settings().with(Parameter.PAD, Choices.OFF));
    Map<String, String> view = new HashMap<>(state.view());
    view.put(LOOP, loop.map(Path::toAbsolutePath).map(FileNames::text).orElse(""));
    view.put(TEMPO, Double.toString(bpm));
    view.put(MIDI_INPUT, midi.orElse(""));
    view.put(UNSAVED, "On");
    if (given.filter(start -> soundsAs(start, preset)).isPresent() || isInLibrary(preset)) {
      view.remove(UNSAVED);
    }
    byte[] next = StateCodec.encode(new PluginState(preset, state.frozen(), view));
    byte[] now = bytes();
    if (!Arrays.equals(now, carried)) {
      rescue(decoded(now)); // another window has closed meanwhile
    }
    if (!Arrays.equals(now, next)) {
      write(next);
    }
    carried = next;
  }

  private void rescue(Optional<PluginState> state) {
    if (state.isPresent() && state.get().view().containsKey(UNSAVED)) {
      Preset preset = state.get().preset();
      String name = RECOVERED + preset.name();
      Library.Added added =
          library.add(
              preset.withName(name.substring(0, Math.min(name.length(), Preset.MAX_NAME_LENGTH))));
      messages.accept("The sound that was left unsaved is now the preset " + added.entry().name());
    }
  }

  private boolean isInLibrary(Preset preset) {
    return library
        .find(preset.name())
        .filter(entry -> soundsAs(entry.preset(), preset))
        .isPresent();
  }

  private static boolean soundsAs(Preset one, Preset other) {
    return one.settings().equals(other.settings())
        && one.sample()
            .map(SampleSpec::referenced)
            .equals(other.sample().map(SampleSpec::referenced));
  }

  private Optional<String> entry(String key) {
    return stored.map(state -> state.view().get(key)).filter(text -> text.indexOf('\0') < 0);
  }

  private byte[] bytes() {
    try {
      boolean isReadable = Files.isRegularFile(file) && Files.size(file) <= StateCodec.MAX_BYTES;
      return isReadable ? Files.readAllBytes(file) : new byte[0];
    } catch (IOException e) {
      messages.accept("Cannot read the last session from " + FileNames.shown(file));
      return new byte[0];
    }
  }

  private Optional<PluginState> decoded(byte[] bytes) {
    try {
      return bytes.length == 0 ? Optional.empty() : Optional.of(StateCodec.decode(bytes).value());
    } catch (PresetException e) {
      Path aside = file.resolveSibling("damaged-" + file.getFileName());
      boolean isMoved = file.toFile().renameTo(aside.toFile());
      messages.accept(FileNames.shown(isMoved ? aside : file) + ": " + e.getMessage());
      return Optional.empty();
    }
  }

  private void write(byte[] bytes) {
    try {
      Path folder = Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
      Path draft = Files.createTempFile(folder, ".session", "");
      try {
        try (FileChannel out = FileChannel.open(draft, StandardOpenOption.WRITE)) {
          for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
            out.write(rest);
          }
          out.force(false);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new JobException(
          "Cannot keep this session in " + FileNames.shown(file) + ": " + e.getMessage());
    }
  }
}
