package org.mnml.learn.pattern;

import static org.mnml.engine.param.Parameter.ALIGN;
import static org.mnml.engine.param.Parameter.DIVISION;
import static org.mnml.engine.param.Parameter.GLIDE;
import static org.mnml.engine.param.Parameter.PITCH;
import static org.mnml.engine.param.Parameter.RETRIGGER;
import static org.mnml.engine.param.Parameter.REVERSE;
import static org.mnml.engine.param.Parameter.SPEED;
import static org.mnml.engine.param.Parameter.STRETCH;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mnml.engine.Settings;
import org.mnml.learn.job.Job;
import org.mnml.learn.job.Problem;

/**
 * Half-time and other slowed tapes that use Align. It moves the read head at each Retrigger by as
 * much as the audio asks for, which no formula follows, so these are tried on the real engine.
 */
final class TapeFit {
  /** Align keeps a wave going only where grains touch. */
  private static final Window CROSS_FADE = new Window(1.05, 0.1, 0);

  /** Align must leave no more than this share of what the same tape leaves without it. */
  private static final double ALIGN_GAIN = 0.8;

  /** A tape that leaves more than this share of the target has a pattern too, or is none. */
  private static final double NEAR = 0.3;

  private final Problem problem;
  private final Job job;
  private final Residual residual;

  TapeFit(Problem problem, Job job, Residual residual) {
    this.problem = problem;
    this.job = job;
    this.residual = residual;
  }

  /** The aligned tape at the pitch of a motion, if that is what the target is. */
  Optional<Settings> aligned(Settings motion) {
    if (motion.get(PITCH) >= 0
        || motion.isOn(REVERSE)
        || motion.isOn(GLIDE)
        || !problem.allows(ALIGN, true)) {
      return Optional.empty();
    }
    GaussNewton fit = GaussNewton.overall(problem, job, residual);
    Settings tape = fit.lowest(tapes(motion));
    if (fit.loss(tape) > ALIGN_GAIN * fit.loss(tape.with(ALIGN, 0))) {
      return Optional.empty();
    }
    Settings toned = new ToneFit(problem, job, fit).added(tape);
    return Optional.of(
            new KnobSearch(problem, job, residual, PatternSearch.BUDGET_SHARE).from(toned))
        .filter(it -> fit.loss(it) < NEAR);
  }

  private List<Settings> tapes(Settings motion) {
    Settings tape =
        motion
            .with(DIVISION, MotionSearch.TAPE_DIVISION)
            .with(STRETCH, 1)
            .with(SPEED, 100 * Math.pow(2, motion.get(PITCH) / 12))
            .with(ALIGN, 1);
    return IntStream.rangeClosed(0, (int) RETRIGGER.max())
        .mapToObj(it -> CROSS_FADE.applyTo(tape.with(RETRIGGER, it), problem))
        .distinct()
        .toList();
  }
}
