package org.mnml.cli.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.mnml.cli.JobException;
import org.mnml.cli.render.RenderJob;
import org.mnml.editor.Player;
import org.mnml.engine.Granulator;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Choices;
import org.mnml.engine.param.Parameter;
import org.mnml.preset.PluginState;
import org.mnml.sound.Origin;
import org.mnml.sound.Playback;
import org.mnml.sound.SampleSpec;
import org.mnml.sound.file.AudioFileWriter;
import org.mnml.sound.file.Depth;
import org.mnml.sound.file.FileFormat;
import org.mnml.sound.file.FileNames;
import org.mnml.sound.lazy.Sound;

/**
 * Renders the loop through a sound, from bar 1 and at the loop's own rate where the format allows.
 */
record Export(Loop loop, double bpm, PluginState state) {
  /** What is offered as the tail of a sound that never ends, and the most that is offered. */
  private static final double LONGEST_OFFERED_TAIL_SECONDS = 30;

  /** -90 dB. */
  private static final float SILENCE = 3e-5f;

  /** One pass, and as long as the sound may then go on, in tenths of a second. */
  static Player.Length naturalLength(Loop loop, double bpm, Settings settings) {
    long tailFrames =
        Granulator.tailFramesOf(settings.with(Parameter.TEMPO, bpm), Output.SAMPLE_RATE);
    double tail = Math.ceil(10.0 * tailFrames / Output.SAMPLE_RATE) / 10;
    return new Player.Length(
        Cue.of(loop.original(), bpm).periodFrames() / loop.original().sampleRate(),
        Math.min(tail, LONGEST_OFFERED_TAIL_SECONDS));
  }

  Player.Report write(Path file, Player.Length length) {
    Settings settings = state.preset().settings();
    Optional<SampleSpec> spec = state.preset().sample();
    loop.file().ifPresent(source -> refuseToReplace(source, file, "loop"));
    if (spec.isPresent() && spec.get().referenced().origin() instanceof Origin.File source) {
      refuseToReplace(FileNames.path(source.path()), file, "sample");
    }
    FileFormat format = FileFormat.forName(file);
    Sound input = input(length, format);
    var layout = new AudioFileWriter.Layout(input.channels(), input.sampleRate(), input.frames());
    try (Playback sample =
            spec.filter(_ -> settings.isOn(Parameter.SOURCE)).map(Playback::open).orElse(null);
        AudioFileWriter writer =
            AudioFileWriter.create(file, format, format.defaultDepth(), layout)) {
      RenderJob job = new RenderJob(input, sample);
      job.start(settings, bpm, 4, 4);
      state.frozen().ifPresent(job::hold);
      float peak = job.writeTo(writer, _ -> {});
      Optional<String> lack = whyNoGrains().map(cause -> ": " + cause);
      if (peak < SILENCE) {
        return new Player.Report("The export is silent" + lack.orElse(""), true);
      }
      if (lack.isPresent() && !settings.isOn(Parameter.BYPASS)) {
        return new Player.Report("The export is dry" + lack.get(), true);
      }
      return peak > 1 && format.defaultDepth() != Depth.FLOAT
          ? new Player.Report(
              "The export's peaks were clipped; lower Output, or export a WAV", true)
          : new Player.Report("Wrote " + FileNames.shown(file), false);
    }
  }

  private Sound input(Player.Length length, FileFormat format) {
    boolean keepsRate = format.holdsRate((int) loop.original().sampleRate());
    Cue cue = Cue.of(keepsRate ? loop.original() : loop.playable(), bpm);
    double rate = cue.audio().sampleRate();
    long frames = Math.max(1, Math.round(length.seconds() * rate));
    return cue.sound(frames).slice(0, frames + Math.round(length.tailSeconds() * rate));
  }

  private Optional<String> whyNoGrains() {
    Settings settings = state.preset().settings();
    if (settings.get(Parameter.MIDI) == Choices.MIDI_PLAY) {
      return Optional.of(
          "MIDI is Play, and an export has no notes. Switch MIDI off, or use mnml render --midi");
    }
    if (settings.get(Parameter.TRIGGER) == Choices.TRIGGER_SIDECHAIN) {
      return Optional.of("Trigger is Sidechain, and the app has none");
    }
    return settings.isOn(Parameter.SOURCE) && state.preset().sample().isEmpty()
        ? Optional.of("Source is Sample, but there is no sample")
        : Optional.empty();
  }

  private static void refuseToReplace(Path source, Path file, String role) {
    try {
      if (Files.exists(source) && Files.exists(file) && Files.isSameFile(source, file)) {
        throw new JobException(
            FileNames.shown(file) + " is the " + role + " itself; choose another name");
      }
    } catch (IOException e) {
      throw new JobException("Cannot tell whether " + FileNames.shown(file) + " is the " + role);
    }
  }
}
