package org.mnml.bench.learn;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.mnml.bench.learn.Loops.Loop;
import org.mnml.learn.Tempo;
import org.mnml.sound.Audio;
import org.mnml.sound.AudioFiles;

/** Measures {@link Tempo} beside {@code aubio tempo}, which must be installed. */
record TempoRows(Loops loops, Path lmms, List<Path> others, PrintWriter out) {
  /** These are not cut to whole bars. Their tempos are from the spacing of aubio's onsets. */
  private static final Map<String, Double> UNEVEN =
      Map.of("jungle01.ogg", 167.5, "techno_bass01.ogg", 140.0, "techno_synth02.ogg", 140.0);

  void print(int count) {
    out.println("| tempo within 2 %, or an octave of it | mnml | aubio |\n|---|---|---|");
    others.forEach(folder -> row(String.valueOf(folder.getFileName()), Corpus.files(folder, "*")));
    row("LMMS's drum loops", Corpus.files(lmms.resolve("beats"), "*.ogg"));
    row(
        "LMMS's bass, synth, brass and guitar loops",
        Stream.of("bassloops", "latin")
            .flatMap(it -> Corpus.files(lmms.resolve(it), "*.ogg").stream())
            .toList());
    row("Sonic Pi's loops", Corpus.files(loops.corpus().folder(), "loop_*.flac"));
    row("Sequenced beats of 1 to 8 bars", count, i -> loops.sequenced(i, true));
    row("The same, not cut at a bar line", count, i -> loops.sequenced(i, false));
    List<Path> pads = Corpus.files(lmms.resolve("stringsnpads"), "*.ogg");
    List<Path> given =
        pads.stream()
            .filter(it -> Tempo.of(AudioFiles.read(it)).isPresent())
            .map(Path::getFileName)
            .toList();
    out.printf(
        "Of LMMS's %d strings and pads, these were given a tempo: %s%n%n", pads.size(), given);
  }

  private void row(String task, List<Path> files) {
    row(task, files.size(), i -> labelled(Loops.recorded(files.get(i))));
  }

  private static Loop labelled(Loop loop) {
    return new Loop(loop.name(), loop.audio(), UNEVEN.getOrDefault(loop.name(), loop.bpm()));
  }

  private void row(String task, int count, IntFunction<Loop> cases) {
    int ours = 0;
    int theirs = 0;
    List<String> misses = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Loop loop = cases.apply(i);
      double estimate = Tempo.of(loop.audio()).map(Tempo::bpm).orElse(0.0);
      if (loop.agreesWith(estimate)) {
        ours++;
      } else {
        misses.add(
            String.format(Locale.ROOT, "%s at %.1f as %.1f", loop.name(), loop.bpm(), estimate));
      }
      theirs += loop.agreesWith(aubio(loop.audio())) ? 1 : 0;
    }
    out.printf(
        "| %s | %d of %d | %d of %d | %s%n",
        task, ours, count, theirs, count, String.join("; ", misses));
  }

  /** 0 where aubio finds too few beats. */
  private static double aubio(Audio audio) {
    String first =
        Tool.run(audio, (in, _) -> List.of("aubio", "tempo", in)).text().strip().split(" ", -1)[0];
    return first.matches("[0-9.]+") ? Double.parseDouble(first) : 0;
  }
}
