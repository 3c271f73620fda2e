package org.mnml.bench.learn;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mnml.engine.Renderer;
import org.mnml.engine.Settings;
import org.mnml.engine.Warmup;
import org.mnml.engine.param.Parameter;
import org.mnml.learn.LearnRequest;
import org.mnml.learn.LearnResult;
import org.mnml.learn.Learner;
import org.mnml.learn.signal.Signals;
import org.mnml.sound.Audio;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the tables of docs/learning.md. Times are for one request on all of the threads. */
@Command(name = "learn", mixinStandardHelpOptions = true, description = "Benchmarks the learner.")
public final class LearnBench implements Runnable {
  enum Section {
    THESIS,
    THREE,
    DAMAGED,
    SIX,
    UNAIDED,
    TEXTURE,
    PATTERN,
    CODED,
    CAPTURED,
    PRESETS,
    TWEAKED,
    UNSEEN,
    RHYTHM,
    SHIFTER,
    TEMPO,
    COMMAND
  }

  private final PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
  private final List<double[]> scoresAndErrors = new ArrayList<>();

  @Parameters(description = "Any of ${COMPLETION-CANDIDATES} (default: all).")
  private List<Section> sections = List.of(Section.values());

  @Option(names = "--samples", description = "Folder of Sonic Pi's samples.")
  private Path folder = Path.of("/usr/share/sonic-pi/samples");

  @Option(names = "--lmms", description = "Folder of LMMS's samples.")
  private Path lmms = Path.of("/usr/share/lmms/samples");

  @Option(names = "--loops", description = "A further folder of loops of 1, 2, 4 or 8 bars.")
  private List<Path> loops = new ArrayList<>();

  @Option(names = "--command", description = "The mnml command (default: ${DEFAULT-VALUE}).")
  private Path command = Path.of("build/stage/bin/mnml");

  @Option(names = "--patience", description = "Stretches every deadline, for a busy machine.")
  private int patience = 1;

  @Option(names = "--tuning", description = "Use the recordings that the learner was tuned on.")
  private boolean tuning;

  @Option(names = "--seed", description = "Picks the hidden settings (default: ${DEFAULT-VALUE}).")
  private long seed = 2000;

  @Option(names = "--cases", description = "Cases in each row, in place of the row's own count.")
  private int count;

  @Option(names = "--only", split = ",", description = "The numbers of the cases to run again.")
  private List<Integer> only = List.of();

  @Option(names = "--baseline", description = "Cases a row for the thesis's algorithm.")
  private int baselineCount = 10;

  @Option(names = "--threads", description = "Default: one a core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--verbose", description = "Show every case, not only the misses.")
  private boolean verbose;

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new LearnBench()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public void run() {
    Warmup.await();
    Cases cases = new Cases(tuning ? Corpus.tuning(folder) : Corpus.heldOut(folder), seed);
    RhythmCases rhythms = new RhythmCases(cases.corpus(), seed);
    List<String> rows = new ArrayList<>();
    for (Section section : sections) {
      switch (section) {
        case THESIS -> {
          rows.add(recovery("The thesis's Pitch case, to 1 cent", 10, cases::thesisPitch, true));
          rows.add(recovery("The thesis's three-parameter case", 1, cases::thesisThree, true));
        }
        case THREE ->
            rows.add(
                recovery("Size, Interval, Pitch", 100, i -> cases.three(i, Damage.NONE), true));
        case DAMAGED -> {
          for (Damage damage : List.of(Damage.NOISE, Damage.REVERB, Damage.LATENCY, Damage.MP3)) {
            String task = "The same with " + damage.name().toLowerCase(Locale.ROOT);
            rows.add(recovery(task, 24, i -> cases.three(i, damage), false));
          }
        }
        case SIX -> rows.add(recovery("Six parameters", 48, cases::six, false));
        case UNAIDED ->
            rows.add(recovery("Nothing named but the tempo", 24, cases::unaided, false));
        case TEXTURE -> rows.add(texture(24, cases));
        case PATTERN ->
            rows.add(
                row(
                    "Hidden patterns, residual under -20 dB",
                    24,
                    i -> rhythms.pattern(i, Damage.NONE),
                    LearnBench::isExplained));
        case CODED -> {
          for (Damage damage : List.of(Damage.MP3, Damage.LATENCY)) {
            rows.add(
                row(
                    "The same with "
                        + damage.name().toLowerCase(Locale.ROOT)
                        + ", every step right",
                    12,
                    i -> rhythms.pattern(i, damage),
                    LearnBench::hasEveryStep));
          }
        }
        case CAPTURED -> {
          rows.add(
              row(
                  "Patterns heard from mid-song, every step right",
                  24,
                  rhythms::captured,
                  LearnBench::hasEveryStep));
          rows.add(
              row(
                  "Patterns in mismatched files, every step right",
                  12,
                  rhythms::mismatched,
                  LearnBench::hasEveryStep));
        }
        case TWEAKED ->
            rows.add(
                row(
                    "Factory presets with two controls changed, residual under -20 dB",
                    RhythmCases.presets().size(),
                    rhythms::tweaked,
                    LearnBench::isExplained));
        case PRESETS ->
            rows.add(
                row(
                    "Factory presets among the starts, residual under -20 dB",
                    RhythmCases.presets().size(),
                    rhythms::preset,
                    LearnBench::isExplained));
        case UNSEEN ->
            rows.add(
                row(
                    "Factory presets with no starts, residual under -20 dB",
                    RhythmCases.presets().size(),
                    i -> rhythms.preset(i).withoutStarts(),
                    LearnBench::isExplained));
        case RHYTHM ->
            rows.add(
                row(
                    "Rhythm from other audio, at most one step wrong",
                    24,
                    rhythms::otherAudio,
                    (it, best) -> Steps.wrongInRhythm(it.hidden(), best) <= 1));
        case SHIFTER ->
            rows.add(
                row(
                    "Other shifters, within 15 cents and with Align",
                    24,
                    rhythms::shifted,
                    (it, best) ->
                        best.isOn(Parameter.ALIGN) && !it.misses(best).contains(Parameter.PITCH)));
        case TEMPO ->
            new TempoRows(new Loops(cases.corpus(), seed), lmms, loops, out)
                .print(count > 0 ? count : 40);
        case COMMAND -> new CommandRows(command, out).print(cases, rhythms, numbers(7));
      }
    }
    out.println(Tally.header());
    rows.forEach(out::println);
    if (scoresAndErrors.size() > 2) {
      out.printf(
          Locale.ROOT,
          "%nOf two texture results, the better match is the closer by cepstra in %.0f %% of pairs.%n",
          100 * agreement());
    }
  }

  private String recovery(String task, int usual, IntFunction<Case> cases, boolean withBaseline) {
    Tally tally = new Tally();
    for (int i : numbers(usual)) {
      Case hidden = cases.apply(i);
      LearnResult result = tally.timed(learner(), hidden);
      List<Parameter> misses = hidden.misses(result.best().settings());
      tally.add(result, misses.isEmpty());
      show(task, i, hidden, result, misses.isEmpty(), "missed " + misses);
      if (withBaseline && i < baselineCount) {
        tally.addBaseline(hidden.misses(new ThesisLearner(hidden.request()).learn()).isEmpty());
      }
    }
    return tally.row(task);
  }

  private String row(
      String task, int usual, IntFunction<Case> cases, BiPredicate<Case, Settings> goal) {
    Tally tally = new Tally();
    for (int i : numbers(usual)) {
      Case hidden = cases.apply(i);
      LearnResult result = tally.timed(learner(), hidden);
      boolean reached = goal.test(hidden, result.best().settings());
      tally.add(result, reached);
      show(task, i, hidden, result, reached, reached ? "reached" : "missed");
    }
    return tally.row(task);
  }

  private Learner learner() {
    return Learner.onThreads(threads).withPatience(patience);
  }

  private List<Integer> numbers(int usual) {
    return only.isEmpty() ? IntStream.range(0, count > 0 ? count : usual).boxed().toList() : only;
  }

  private static boolean hasEveryStep(Case hidden, Settings learned) {
    return Steps.wrong(hidden.hidden(), learned) == 0;
  }

  /** Whether the preset, played from bar 1 at the best gain, leaves under -20 dB of the target. */
  private static boolean isExplained(Case hidden, Settings learned) {
    Audio played = play(learned, hidden.request());
    Audio target = hidden.request().target();
    double shared =
        Signals.dot(played.left(), target.left(), 0)
            + Signals.dot(played.right(), target.right(), 0);
    return shared * shared > 0.99 * energy(played) * energy(target);
  }

  private static double energy(Audio audio) {
    return Signals.energy(audio.left()) + Signals.energy(audio.right());
  }

  private String texture(int usual, Cases cases) {
    Tally tally = new Tally();
    for (int i : numbers(usual)) {
      Case hidden = cases.texture(i);
      LearnRequest request = hidden.request();
      LearnResult result = tally.timed(learner(), hidden);
      CepstralDistance distance = new CepstralDistance(request.target());
      double learned = distance.to(play(result.best().settings(), request));
      double factory =
          request.starts().stream()
              .mapToDouble(it -> distance.to(play(it, request)))
              .min()
              .orElseThrow();
      tally.add(result, learned < factory);
      scoresAndErrors.add(new double[] {result.best().match(), learned});
      String detail =
          String.format(Locale.ROOT, "distance %.1f, best preset %.1f", learned, factory);
      show("Texture", i, hidden, result, learned < factory, detail);
    }
    return tally.row("Texture closer than the best factory preset");
  }

  private static Audio play(Settings settings, LearnRequest request) {
    return Renderer.render(settings, request.input(), request.tempoBpm());
  }

  private double agreement() {
    int pairs = 0;
    int agreed = 0;
    for (double[] a : scoresAndErrors) {
      for (double[] b : scoresAndErrors) {
        pairs += a[0] > b[0] ? 1 : 0;
        agreed += a[0] > b[0] && a[1] < b[1] ? 1 : 0;
      }
    }
    return agreed / (double) pairs;
  }

  private void show(
      String task, int index, Case hidden, LearnResult result, boolean success, String detail) {
    if (verbose || !success) {
      out.printf(
          Locale.ROOT,
          "%s, case %d (%s): %s; %s match %.4f in %.1f s%n  hidden  %s%n  learned %s%n",
          task,
          index,
          hidden.name(),
          detail,
          result.method(),
          result.best().match(),
          result.elapsed().toMillis() / 1000.0,
          Steps.show(hidden.hidden()),
          Steps.show(result.best().settings()));
    }
  }
}
