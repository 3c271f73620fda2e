package org.mnml.learn.texture;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.learn.Method;
import org.mnml.learn.job.Clues;
import org.mnml.learn.job.Job;
import org.mnml.learn.job.OfflineEngine;
import org.mnml.learn.job.Problem;
import org.mnml.learn.job.Stage;
import org.mnml.learn.signal.Signals;
import org.mnml.sound.Audio;

/** Plays settings on the real engine and measures how far their texture is from the target's. */
public final class TextureScorer {
  private static final double LONGEST_SECONDS = 4;

  /** Denser clouds than this sound alike, and only take longer to play. */
  private static final double MOST_OVERLAP = 24;

  private final Problem problem;
  private final OfflineEngine engine;
  private final Job job;
  private final int plannedTrials;
  private final TextureAnalyser analyser;
  private final Audio input;
  private final float[] dry;
  private final Texture target;
  private final Map<Settings, Scored> heard = new ConcurrentHashMap<>();
  private final AtomicInteger trials = new AtomicInteger();

  public record Scored(Settings settings, double distance) {
    public double match() {
      return Texture.match(distance);
    }
  }

  /** A scorer that moves the progress bar over this many trials, or not at all for 0. */
  public TextureScorer(
      Problem problem, OfflineEngine engine, Job job, Clues clues, int plannedTrials) {
    this.problem = problem;
    this.engine = engine;
    this.job = job;
    this.plannedTrials = plannedTrials;
    double rate = problem.input().sampleRate();
    boolean stereo = problem.target().channelCount() > 1;
    boolean related = clues.isSameAudio();
    analyser = new TextureAnalyser(rate, problem.bandHertz(), stereo, related);
    input = Signals.head(problem.input(), LONGEST_SECONDS);
    dry = clues.dryLatency().isPresent() ? Signals.mid(input) : new float[0];
    // Of the same source, the same stretch is the fairest; of another, all of it says the most.
    Audio wanted = related ? Signals.head(problem.target(), LONGEST_SECONDS) : problem.target();
    float[] late = new float[dry.length == 0 ? 0 : wanted.frames()];
    int latency = (int) Math.round(clues.dryLatency().orElse(0) * rate);
    Signals.cut(Signals.mid(problem.input()), -latency, late);
    target = analyser.analyse(wanted, late);
  }

  /** Scores the nearest settings that the request allows. Thread-safe. */
  public Scored score(Settings wanted) {
    Settings settings = affordable(problem.restrict(wanted));
    Scored scored = heard.get(settings);
    if (scored == null) {
      scored = new Scored(settings, target.distance(analyse(settings)));
      heard.put(settings, scored);
      job.tried(Method.TEXTURE, Texture.match(scored.distance));
    }
    if (plannedTrials > 0) {
      job.progress(Stage.TEXTURE, trials.incrementAndGet() / (double) plannedTrials);
    }
    return scored;
  }

  /** The aspect in which these settings are furthest from the target. */
  Texture.Aspect worstAspect(Settings settings) {
    Texture texture = analyse(settings);
    Texture.Aspect worst = Texture.Aspect.SPECTRUM;
    for (Texture.Aspect aspect : Texture.Aspect.values()) {
      worst = target.distance(texture, aspect) > target.distance(texture, worst) ? aspect : worst;
    }
    return worst;
  }

  private Texture analyse(Settings settings) {
    return analyser.analyse(engine.render(settings, input), dry);
  }

  private Settings affordable(Settings settings) {
    Settings allowed =
        problem.divisions().isEmpty()
            ? problem.restrict(settings.with(Parameter.TIMING, 0))
            : settings;
    double size = problem.sizeSeconds(allowed);
    double longest = MOST_OVERLAP * problem.intervalSeconds(allowed);
    if (size <= longest) {
      return allowed;
    }
    boolean intervalGives =
        problem.isFree(Parameter.INTERVAL)
            && allowed.hasEffect(Parameter.INTERVAL)
            && !allowed.isOn(Parameter.SIZE_MODE);
    return problem.restrict(
        intervalGives
            ? allowed.with(Parameter.INTERVAL, 1000 * size / MOST_OVERLAP)
            : problem.withSize(allowed, longest));
  }
}
