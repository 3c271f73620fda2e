package org.mnml.cli.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.mnml.engine.Settings;
import org.mnml.engine.modulation.ModSource;
import org.mnml.engine.param.Choices;
import org.mnml.engine.param.Pad;
import org.mnml.engine.param.Parameter;

/** Warnings for a render whose settings wait for an input that it lacks, or ignore one it has. */
final class Advice {
  private static final Set<ModSource> PLAYED =
      Set.of(
          ModSource.WHEEL,
          ModSource.VELOCITY,
          ModSource.PRESSURE,
          ModSource.TIMBRE,
          ModSource.NOTE);

  private Advice() {}

  static List<String> onMidi(
      Settings settings, Optional<List<MidiFile.Event>> midi, long frames, double sampleRate) {
    List<MidiFile.Event> notes =
        midi.orElse(List.of()).stream().filter(MidiFile.Event::startsNote).toList();
    boolean hasPads = settings.isOn(Parameter.KEYS);
    boolean playsPad = hasPads && notes.stream().anyMatch(note -> Pad.ofNote(note.data1()) != null);
    boolean playsNote =
        notes.stream().anyMatch(note -> !hasPads || Pad.ofNote(note.data1()) == null);
    boolean isRouted =
        settings.allRoutes().stream().anyMatch(route -> PLAYED.contains(route.source()));
    List<String> warnings = new ArrayList<>();
    if (settings.get(Parameter.MIDI) == Choices.MIDI_PLAY && !playsNote) {
      warnings.add(
          "MIDI is Play, and the render has no notes to play; "
              + (midi.isEmpty() ? "give some with --midi, or " : "")
              + "try --set midi=off");
    } else if (midi.isPresent() && !isRouted && notes.isEmpty()) {
      warnings.add("The MIDI file has no notes");
    } else if (midi.isPresent() && !isRouted && !playsPad && !settings.isOn(Parameter.MIDI)) {
      warnings.add(
          "The MIDI file has no effect while MIDI is Off; try --set midi=play,"
              + " or --set keys=on with notes 36 to 47");
    }
    long late = notes.stream().filter(note -> note.frame() >= frames).count();
    if (late > 0) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The render ends before %d of the MIDI file's notes; the last starts %.1f s later, so add to --tail",
              late,
              (notes.getLast().frame() - frames) / sampleRate));
    }
    return warnings;
  }

  static Optional<String> onSidechain(Settings settings, boolean isGiven) {
    boolean isUsed = settings.get(Parameter.TRIGGER) == Choices.TRIGGER_SIDECHAIN;
    if (isUsed == isGiven) {
      return Optional.empty();
    }
    return Optional.of(
        isUsed
            ? "Trigger is Sidechain, but there is no sidechain; give one with --sidechain"
            : "The sidechain has no effect unless Trigger is Sidechain; try --set trigger=sidechain");
  }
}
