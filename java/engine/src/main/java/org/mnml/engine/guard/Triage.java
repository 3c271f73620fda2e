package org.mnml.engine.guard;

import org.mnml.engine.grain.Grain;
import org.mnml.engine.grain.GrainPool;
import org.mnml.engine.source.GrainSource;
import org.mnml.engine.source.Span;
import org.mnml.sound.AudioThread;

/**
 * Chooses the grains to keep. A grain's chance is in proportion to its audibility, so the least
 * audible go first, and a survivor is raised to stand for those like it that went. Keeping only the
 * loudest would instead lose the quiet parts of the spectrum.
 */
@AudioThread
public final class Triage {
  private static final double GLIDE_SECONDS = 0.01;
  private static final int PROBES = 6;
  private static final int PROBE_FRAMES = 4;
  private static final int SOLVER_ROUNDS = 4;

  /** No grain counts as quieter than this share of the mean, which bounds a survivor's gain. */
  private static final float FLOOR = 0.3f;

  private final GrainPool pool;
  private final int glideFrames;
  private final Span span = new Span();
  private boolean acting;
  private float threshold;
  private float floor;
  private double keptShare = 1;

  public Triage(GrainPool pool, double sampleRate) {
    this.pool = pool;
    glideFrames = (int) Math.ceil(GLIDE_SECONDS * sampleRate);
  }

  /** The share of grains being rendered. */
  public double keptShare() {
    return keptShare;
  }

  /** Decides on a grain that has just been launched. */
  public void admit(Grain grain) {
    if (acting && pool.count() > GuardScheduler.FEWEST_GRAINS) {
      grain.setWeight(weightOf(grain));
    }
  }

  /** Decides again on all sounding grains, so that about this many are rendered. */
  public void allow(double grains) {
    boolean wasActing = acting;
    acting = pool.count() > grains;
    keptShare = acting ? grains / pool.count() : 1;
    if (acting) {
      findThreshold(grains);
    }
    for (int i = 0; (acting || wasActing) && i < pool.count(); i++) {
      pool.get(i).glideWeight(acting ? weightOf(pool.get(i)) : 1, glideFrames);
    }
  }

  private void findThreshold(double grains) {
    double sum = 0;
    for (int i = 0; i < pool.count(); i++) {
      sum += audibility(pool.get(i));
    }
    floor = (float) Math.max(FLOOR * sum / pool.count(), 1e-12);
    threshold = (float) Math.max(floor, sum / grains);
    for (int round = 0; round < SOLVER_ROUNDS; round++) {
      double kept = 0;
      for (int i = 0; i < pool.count(); i++) {
        kept += chanceOf(pool.get(i));
      }
      threshold *= (float) (kept / grains);
    }
  }

  private float chanceOf(Grain grain) {
    return Math.min(1, Math.max(floor, audibility(grain)) / threshold);
  }

  /** Keeping a share p leaves p of the unrelated power and p² of the power that adds in phase. */
  private float weightOf(Grain grain) {
    float chance = chanceOf(grain);
    float power = chance * (1 - grain.coherentShare + chance * grain.coherentShare);
    return grain.lot < chance ? (float) (1 / Math.sqrt(power)) : 0;
  }

  /** The grain's RMS level, from its gain, its window and a few glimpses of its source. */
  private float audibility(Grain grain) {
    GrainSource source = grain.source;
    if (grain.audibility < 0 && source != null) {
      float energy = 0;
      for (int probe = 0; probe < PROBES; probe++) {
        long age = (2L * probe + 1) * grain.frames() / (2 * PROBES);
        source.fetch(source.nearestKnown(grain.readFrame(age)) - PROBE_FRAMES, PROBE_FRAMES, span);
        float window = grain.window(age);
        for (int i = span.offset; i < span.offset + PROBE_FRAMES; i++) {
          float left = span.left[i] * grain.gainLeft * window;
          float right = span.right[i] * grain.gainRight * window;
          energy += left * left + right * right;
        }
      }
      span.pointAtCopy();
      grain.audibility = (float) Math.sqrt(energy / (PROBES * PROBE_FRAMES));
    }
    return grain.audibility;
  }
}
