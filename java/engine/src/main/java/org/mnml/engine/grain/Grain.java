package org.mnml.engine.grain;

import org.jspecify.annotations.Nullable;
import org.mnml.engine.kernel.Run;
import org.mnml.engine.kernel.ScalarKernel;
import org.mnml.engine.kernel.SincTable;
import org.mnml.engine.source.GrainSource;
import org.mnml.engine.time.Frames;
import org.mnml.sound.AudioThread;

/**
 * One grain. Its window and read head are formulas of its age, so any run of its frames can be
 * rendered alone and comes out the same.
 */
@AudioThread
public final class Grain {
  public @Nullable GrainSource source;

  /** The band-limiting filter, or null for 4-point reading. */
  public @Nullable SincTable filter;

  public float gainLeft;
  public float gainRight;
  public float semitones;

  /** Which note it belongs to. */
  public int voice;

  /** The share of its stream's power that comes from grains adding in phase. */
  public float coherentShare;

  /** From 0 to 1, spread evenly over successive grains, for choosing some of them fairly. */
  public float lot;

  /** How loud it is, once the CPU guard has asked; negative before. */
  public float audibility;

  long startFrame;
  int frames;
  float attackSlope;
  float attackStart;
  float end;
  float releaseSlope;
  long origin;
  long fraction;
  long increment;
  float weight;
  float targetWeight;
  float weightSlope;

  Grain() {}

  /** Places the Tukey window. All four are in frames, and may be fractional. */
  public void setWindow(double onset, double length, double attack, double release) {
    startFrame = Frames.atOrAfter(onset);
    frames = (int) Math.max(1, Frames.atOrAfter(onset + length) - startFrame);
    double late = startFrame - onset;
    attackSlope = attack < 1 ? 0 : (float) (1 / attack);
    attackStart = attack < 1 ? 1 : (float) (late / attack);
    end = release < 1 ? frames : (float) Math.min(frames, length - late);
    releaseSlope = release < 1 ? 1 : (float) (1 / release);
    audibility = -1;
    setWeight(1);
  }

  /** Places the read head, at the first frame. At the source's own rate it reads whole frames. */
  public void setReadHead(double sourceFrame, double signedRate) {
    increment = Math.round(signedRate * Run.ONE);
    // Just off one half, because exact halves are common and a host's rounding must not tip them.
    double start = Math.abs(increment) == Run.ONE ? Math.floor(sourceFrame + 0.497) : sourceFrame;
    origin = (long) Math.floor(start);
    fraction = Math.round((start - origin) * Run.ONE);
  }

  /** Fades out from now on, unless it would be over sooner anyway. */
  void fadeOut(long now, int fadeFrames) {
    int age = (int) Math.max(0, now - startFrame);
    if (age + fadeFrames < frames) {
      releaseSlope = Math.clamp(progress(age), 0, 1) / Math.max(1, fadeFrames);
      frames = age + fadeFrames;
      end = frames;
    }
  }

  /** Sets the CPU guard's gain, for a grain that has not sounded yet. */
  public void setWeight(float gain) {
    weight = gain;
    targetWeight = gain;
  }

  /** Glides to the CPU guard's gain. At 0 the grain costs nothing, and can still come back. */
  public void glideWeight(float gain, int glideFrames) {
    targetWeight = gain;
    weightSlope = Math.abs(gain - weight) / glideFrames;
  }

  public boolean isMuted() {
    return weight == 0 && targetWeight == 0;
  }

  public long startFrame() {
    return startFrame;
  }

  public int frames() {
    return frames;
  }

  public long endFrame() {
    return startFrame + frames;
  }

  /** The whole frame of the source that is read at this age. */
  public long readFrame(long age) {
    return origin + ((fraction + age * increment) >> Run.FRACTION_BITS);
  }

  /** The window at this age, from 0 to 1. */
  public float window(long age) {
    return ScalarKernel.taper(progress(age));
  }

  private float progress(long age) {
    return Math.min(age * attackSlope + attackStart, (end - age) * releaseSlope);
  }
}
