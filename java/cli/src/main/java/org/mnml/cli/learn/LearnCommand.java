package org.mnml.cli.learn;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import org.mnml.cli.JobException;
import org.mnml.cli.Messages;
import org.mnml.cli.TerminalProgress;
import org.mnml.cli.options.Numbers;
import org.mnml.cli.options.PresetOptions;
import org.mnml.cli.options.TempoOption;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.param.ParameterException;
import org.mnml.learn.Candidate;
import org.mnml.learn.LearnRequest;
import org.mnml.learn.LearnResult;
import org.mnml.learn.Learnable;
import org.mnml.learn.Learner;
import org.mnml.preset.Preset;
import org.mnml.preset.PresetFile;
import org.mnml.sound.AudioFiles;
import org.mnml.sound.file.FileNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** From an input and a target to a preset. */
@Command(
    name = "learn",
    description = "Find the settings that make one sound like another, and save them as a preset.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class LearnCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Option(names = "--input", required = true, paramLabel = "IN", description = "The dry sound.")
  private Path input;

  @Option(
      names = "--target",
      required = true,
      paramLabel = "TARGET",
      description = "The sound to aim for, made from IN or from anything else.")
  private Path target;

  @Option(
      names = "--output",
      required = true,
      paramLabel = "OUT.mnml",
      description = "Where the best candidate is saved.")
  private Path output;

  @Option(
      names = "--learn",
      split = ",",
      paramLabel = "key",
      description = "The parameters to decide; the rest stay as set (default: the usual ones).")
  private List<String> keys = new ArrayList<>();

  @Mixin private PresetOptions presetOptions;
  @Mixin private TempoOption tempo;

  @Option(
      names = "--budget",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "Search for no longer than this (default: 30).")
  private Duration budget = LearnRequest.USUAL_BUDGET;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds the search (default: 0).")
  private long seed;

  @Option(names = "--all", description = "Save the other candidates too, as OUT-2 and OUT-3.")
  private boolean all;

  @Option(
      names = "--plot",
      paramLabel = "FILE.png",
      arity = "0..1",
      description = "Draw the spectrograms and the error curve (default: beside OUT).")
  private @Nullable String plot;

  @Override
  public void run() {
    Preset preset = presetOptions.preset();
    FreeParameters chosen = FreeParameters.of(keys, presetOptions.assigned(), preset.settings());
    Path picture = picture();
    checkDestination(output);
    if (picture != null) {
      checkDestination(picture);
    }
    Consumer<String> warn = warning -> Messages.warn(spec.commandLine().getErr(), warning);
    LearnRequest request =
        LearnRequest.of(
                AudioFiles.read(input, Learner.READ_SECONDS, warn),
                AudioFiles.read(target, Learner.READ_SECONDS, warn))
            .withFactoryStarts();
    LearnResult result =
        learn(
            request
                .withBase(chosen.base())
                .withFree(chosen.free())
                .withTempo(tempo.given().orElse(0))
                .withStarts(asAssigned(request.starts(), chosen))
                .withBudget(budget)
                .withSeed(seed));
    List<Path> written = new ArrayList<>();
    if (picture != null) {
      System.setProperty("java.awt.headless", "true");
      write(Plot.of(result, Report.values(result.best().settings(), chosen.free())), picture);
    }
    for (int i = 0; i < (all ? result.candidates().size() : 1); i++) {
      Path file = i == 0 ? output : beside("-" + (i + 1) + PresetFile.ENDING);
      Candidate candidate = result.candidates().get(i);
      PresetFile.write(
          file,
          preset
              .withName(stem(file))
              .withAuthor("")
              .withDescription(Report.score(result.method(), candidate) + ".")
              .withTags(List.of("learned"))
              .withSettings(candidate.settings()));
      written.add(file);
    }
    if (picture != null) {
      written.add(picture);
    }
    PrintWriter out = spec.commandLine().getOut();
    Report.print(out, result, chosen.free());
    written.forEach(file -> out.println("Saved " + Messages.oneLine(FileNames.text(file))));
  }

  /** While all that is usual is free, a start may bring other values, but none that --set names. */
  private List<Settings> asAssigned(List<Settings> starts, FreeParameters chosen) {
    if (!chosen.free().containsAll(Learnable.USUAL)) {
      return starts;
    }
    List<Settings> held = new ArrayList<>(starts);
    for (Parameter parameter : presetOptions.assigned()) {
      held.replaceAll(start -> start.with(parameter, chosen.base().get(parameter)));
    }
    return held;
  }

  private LearnResult learn(LearnRequest request) {
    try (TerminalProgress bar = TerminalProgress.start(spec.commandLine().getErr(), "Learning")) {
      return Learner.onAllCores().withWarmUp().learn(request, it -> bar.set(it.fraction()));
    }
  }

  private @Nullable Path picture() {
    if (plot == null) {
      return null;
    }
    if (!plot.isEmpty() && !plot.toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new ParameterException("--plot draws a PNG, so its file must end in .png");
    }
    return plot.isEmpty() ? beside(".png") : FileNames.path(plot);
  }

  /** Before the search, so that its time is not lost. */
  private void checkDestination(Path file) {
    String name = FileNames.text(file);
    Path folder = file.toAbsolutePath().getParent();
    try {
      if (Files.isDirectory(file)) {
        throw new JobException("Cannot write " + name + ": it is a folder");
      } else if (folder == null || !Files.isDirectory(folder)) {
        throw new JobException("Cannot write " + name + ": its folder does not exist");
      } else if (!Files.isWritable(folder) || (Files.exists(file) && !Files.isWritable(file))) {
        throw new JobException("Cannot write " + name + ": permission denied");
      }
      for (Path audio : List.of(input, target)) {
        if (Files.exists(file) && Files.exists(audio) && Files.isSameFile(file, audio)) {
          throw new ParameterException(name + " is one of the sounds, and would be overwritten");
        }
      }
    } catch (IOException e) {
      throw new JobException("Cannot write " + name + ": " + e.getMessage());
    }
  }

  private static void write(BufferedImage image, Path file) {
    try {
      ByteArrayOutputStream png = new ByteArrayOutputStream();
      ImageIO.setUseCache(false);
      ImageIO.write(image, "png", png);
      Path draft = file.resolveSibling(".mnml-plot-" + ProcessHandle.current().pid());
      try {
        Files.write(draft, png.toByteArray());
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new JobException("Cannot write " + FileNames.text(file) + ": " + e.getMessage());
    }
  }

  private Path beside(String ending) {
    return output.resolveSibling(FileNames.path(stem(output) + ending));
  }

  private static String stem(Path file) {
    return PresetFile.stem(FileNames.text(file.getFileName()));
  }

  static final class Seconds implements ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
      double seconds = Numbers.within(text.replaceFirst("\\s*s$", ""), 1, 86_400);
      return Duration.ofMillis(Math.round(1000 * seconds));
    }
  }
}
