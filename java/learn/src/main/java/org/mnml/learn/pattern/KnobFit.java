package org.mnml.learn.pattern;

import static org.mnml.engine.param.Parameter.MIX;

import org.mnml.engine.Settings;
import org.mnml.learn.job.Job;
import org.mnml.learn.job.OfflineEngine;
import org.mnml.learn.job.Problem;
import org.mnml.learn.job.Stage;
import org.mnml.learn.score.Fit;

/** Finishes settings that another search found, by fitting their window and tone on the engine. */
public final class KnobFit {
  /** Turned knobs may leave at most this share of the residual, to be more than noise. */
  private static final double WORTHWHILE = 0.7;

  private KnobFit() {}

  /**
   * A stream that is heard after a Delay, on the song's own clock. Its repeats are not in the
   * stream's model, which leaves its window a little off.
   */
  public static Fit ofEcho(Fit stream, Problem problem, OfflineEngine engine, Job job) {
    job.progress(Stage.REPEATS);
    Residual residual = new Residual(problem, engine, stream.latency());
    GaussNewton fit = GaussNewton.overall(problem, job, residual);
    Settings toned = new ToneFit(problem, job, fit).added(stream.settings());
    Settings settings =
        new Simplifier(problem, residual).knobs(fit.fit(toned, KnobSearch.shapingKnobs(toned)));
    return Fit.guess(residual.mixed(settings), -problem.songSeconds(), stream.latency());
  }

  /** Settings that are right but for their knobs. Those that fit as they are stay so. */
  public static Fit ofNearMiss(
      Settings near, Problem problem, double latency, OfflineEngine engine, Job job) {
    Residual residual = new Residual(problem.locking(MIX), engine, latency);
    double loss = residual.loss(near);
    Settings best = near;
    if (loss > PatternFit.SOLVED) {
      Residual overDry = new Residual(problem, engine, latency);
      Settings fitted =
          GaussNewton.overall(problem, job, overDry).fit(near, KnobSearch.shapingKnobs(near));
      Settings turned = overDry.mixed(new Simplifier(problem, overDry).knobs(fitted));
      best = residual.loss(turned) < WORTHWHILE * loss ? turned : near;
    }
    return Fit.guess(best, -problem.songSeconds(), latency);
  }
}
