package org.mnml.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.mnml.engine.param.Parameter;
import org.mnml.learn.Statement.Kind;
import org.mnml.learn.job.Job;
import org.mnml.learn.job.Problem;
import org.mnml.sound.Audio;
import org.mnml.sound.Resampling;

/** Makes any two recordings fit to learn from, or says why they are not. */
final class Excerpts {
  private static final double SHORTEST_SECONDS = 0.25;
  private static final double LOWEST_RATE = 22_000;
  private static final double HIGHEST_RATE = 96_000;
  private static final double FALLBACK_RATE = 48_000;
  private static final double LOWEST_USABLE_RATE = 4000;

  /** A step from one frame to the next that is below this, -100 dB, is silence or an offset. */
  private static final float FAINTEST = 1e-5f;

  /** A sound starts at this share of its largest step, -60 dB. */
  private static final float ONSET = 1e-3f;

  /** Below this tempo a bar would take too much of an excerpt. */
  private static final double SLOWEST_BPM = 60;

  private static final float LOUDEST = 1000;

  private final List<Statement> notes = new ArrayList<>();
  private final Problem problem;

  Excerpts(LearnRequest request, Job job) {
    double inputOnset = onset(request.input(), "input");
    double targetOnset = onset(request.target(), "target");
    double rate = request.input().sampleRate();
    rate = rate < LOWEST_RATE || rate > HIGHEST_RATE ? FALLBACK_RATE : rate;
    Overlap usual = onBarLines(request, inputOnset, targetOnset);
    Optional<Overlap> found = Overlap.find(request, usual, job);
    Overlap cuts = found.orElse(usual);
    double seconds =
        found.isEmpty()
            ? Learner.EXCERPT_SECONDS
            : Math.min(request.input().seconds() - cuts.inputStart(), Learner.EXCERPT_SECONDS);
    double inputStart = toTheFrame(cuts.inputStart(), request.input());
    double targetStart = toTheFrame(cuts.targetStart(), request.target());
    Audio input = cut(request.input(), inputStart, seconds, rate, "input");
    Audio target = cut(request.target(), targetStart, seconds, rate, "target");
    // A track that is not playing has no bars of its own, so it takes those of its bounce.
    boolean takesBars = found.isPresent() && Double.isNaN(request.inputBeats());
    problem = Problem.of(request, input, target, takesBars ? targetStart : inputStart, targetStart);
  }

  /** Cuts fall on bar lines, and together, so that a target made from the input stays in step. */
  private static Overlap onBarLines(LearnRequest request, double inputOnset, double targetOnset) {
    double bar =
        Problem.BAR_BEATS
            * 60
            / (request.tempoBpm() >= SLOWEST_BPM
                ? request.tempoBpm()
                : Parameter.TEMPO.defaultValue());
    double inputStart = Math.floor(inputOnset / bar) * bar;
    boolean together = targetOnset >= inputStart && targetOnset < inputStart + 2 * bar;
    double targetStart = together ? inputStart : Math.floor(targetOnset / bar) * bar;
    return new Overlap(fitted(request.input(), inputStart), fitted(request.target(), targetStart));
  }

  Problem problem() {
    return problem;
  }

  List<Statement> notes() {
    return notes;
  }

  /** When the audio first comes within 60 dB of its loudest. */
  private static double onset(Audio audio, String name) {
    if (audio.sampleRate() < LOWEST_USABLE_RATE) {
      throw new LearnException(
          format("The %s's sample rate is below %.0f Hz", name, LOWEST_USABLE_RATE));
    }
    if (audio.seconds() < SHORTEST_SECONDS) {
      throw new LearnException(
          format(
              "The %s is too short to learn from: %.0f ms, where %.0f ms is the least",
              name, Math.floor(1000 * audio.seconds()), 1000 * SHORTEST_SECONDS));
    }
    float loudest = 0;
    for (int i = 1; i < audio.frames(); i++) {
      loudest = Math.max(loudest, step(audio, i));
    }
    if (loudest < FAINTEST) {
      throw new LearnException("The " + name + " is silent");
    }
    int first = 1;
    while (step(audio, first) < ONSET * loudest) {
      first++;
    }
    return first / audio.sampleRate();
  }

  private static float step(Audio audio, int frame) {
    return Math.max(
        Math.abs(finite(audio.left()[frame]) - finite(audio.left()[frame - 1])),
        Math.abs(finite(audio.right()[frame]) - finite(audio.right()[frame - 1])));
  }

  /** The nearest time from which a full excerpt is left. */
  private static double fitted(Audio audio, double start) {
    return Math.clamp(audio.seconds() - Learner.EXCERPT_SECONDS, 0, start);
  }

  private static double toTheFrame(double seconds, Audio audio) {
    return Math.rint(seconds * audio.sampleRate()) / audio.sampleRate();
  }

  private Audio cut(Audio audio, double start, double most, double rate, String name) {
    double seconds = Math.min(audio.seconds() - start, most);
    int from = (int) Math.round(start * audio.sampleRate());
    int frames = (int) Math.min(audio.frames() - from, Math.round(seconds * audio.sampleRate()));
    if (frames < audio.frames()) {
      String text =
          from == 0
              ? format("Only the first %.1f s of the %s was used.", seconds, name)
              : format("Only %.1f s to %.1f s of the %s was used.", start, start + seconds, name);
      notes.add(Statement.of(Kind.NOTE, text));
    }
    if (audio.channelCount() > 2) {
      notes.add(Statement.of(Kind.NOTE, "Only the " + name + "'s first two channels were used."));
    }
    float[][] channels = new float[Math.min(2, audio.channelCount())][frames];
    for (int channel = 0; channel < channels.length; channel++) {
      for (int i = 0; i < frames; i++) {
        channels[channel][i] = finite(audio.channel(channel)[from + i]);
      }
    }
    return Resampling.to(new Audio(channels, audio.sampleRate()), rate);
  }

  private static float finite(float sample) {
    return Float.isFinite(sample) ? Math.clamp(sample, -LOUDEST, LOUDEST) : 0;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
