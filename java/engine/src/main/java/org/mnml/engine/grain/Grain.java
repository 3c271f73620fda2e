package org.mnml.engine.grain;

import org.jspecify.annotations.Nullable;
import org.mnml.engine.kernel.Run;
import org.mnml.engine.kernel.ScalarKernel;
import org.mnml.engine.kernel.SincTable;
import org.mnml.engine.source.GrainSource;
import org.mnml.engine.source.Span;
import org.mnml.engine.time.Frames;
import org.mnml.sound.AudioThread;

/**
 * One grain. Its window and read head are formulas of its age, so any run of its frames can be
 * rendered alone and comes out the same.
 */
@AudioThread
public final class Grain {
  /** Below this share of its first rate a slowing read head fades, so that it ends on no DC. */
  public static final double FADING_RATE = 0.35;

  public @Nullable GrainSource source;

  /** The band-limiting filter, or null for 4-point reading. */
  @Nullable SincTable filter;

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
  private float attackSlope;
  private float attackStart;
  private float end;
  private float releaseSlope;

  /** The window rises before the first of these ages, and falls from the second on. */
  private int attackEnd;

  private int releaseStart;
  long origin;
  long fraction;
  long increment;
  long acceleration;

  /** Whether it reads whole frames forwards at the source's own rate, and so only copies them. */
  boolean isUnshifted;

  /** How far interpolation reads on each side of the read head. */
  int reach;

  /** The most frames whose reading fits a span. */
  int longestRun;

  /** See {@link Run#slownessOf}. */
  int slowness;

  float weight;
  float targetWeight;
  float weightSlope;

  /** Places the Tukey window. All four are in frames, and may be fractional. */
  public void setWindow(double onset, double length, double attack, double release) {
    startFrame = Frames.atOrAfter(onset);
    frames = (int) Math.max(1, Frames.atOrAfter(onset + length) - startFrame);
    double late = startFrame - onset;
    attackSlope = attack < 1 ? 0 : (float) (1 / attack);
    attackStart = attack < 1 ? 1 : (float) (late / attack);
    end = release < 1 ? frames : (float) Math.min(frames, length - late);
    releaseSlope = release < 1 ? 1 : (float) (1 / release);
    findCorners();
    audibility = -1;
    setWeight(1);
  }

  private void findCorners() {
    double crossing = ((double) end * releaseSlope - attackStart) / (attackSlope + releaseSlope);
    double top = attackSlope == 0 ? 0 : (1.0 - attackStart) / attackSlope;
    double knee = end - 1.0 / releaseSlope;
    attackEnd = (int) Math.ceil(Math.min(top, crossing));
    releaseStart = (int) Math.ceil(Math.max(knee, crossing));
  }

  /**
   * Places the read head, at the first frame of the window that has been set.
   *
   * @param rateChange what each frame adds to the rate
   * @param exact whether it must keep its place between frames even at the source's own rate, where
   *     it otherwise reads whole frames
   */
  public void setReadHead(
      double sourceFrame,
      double signedRate,
      double rateChange,
      boolean exact,
      @Nullable SincTable sinc) {
    acceleration = Math.round(rateChange * Run.ONE);
    increment = Math.round(signedRate * Run.ONE) + acceleration / 2;
    boolean whole = Math.abs(increment) == Run.ONE && acceleration == 0 && !exact;
    // Just off one half, because exact halves are common and a host's rounding must not tip them.
    double start = whole ? Math.floor(sourceFrame + 0.497) : sourceFrame;
    origin = (long) Math.floor(start);
    fraction = Math.round((start - origin) * Run.ONE);
    isUnshifted = increment == Run.ONE && fraction == 0 && acceleration == 0;
    filter = isUnshifted ? null : sinc;
    reach = sinc == null ? GrainRenderer.CUBIC_REACH : sinc.reach();
    long fastest = Math.max(Math.abs(increment), Math.abs(increment + frames * acceleration));
    long room = (Span.CAPACITY - 2 * reach - 2) * Run.ONE;
    longestRun = fastest * Run.MAX_FRAMES <= room ? Run.MAX_FRAMES : (int) (room / fastest);
    slowness = Run.slownessOf(fastest, acceleration);
  }

  /** Fades out from now on, unless it would be over sooner anyway. */
  void fadeOut(long now, int fadeFrames) {
    int age = (int) Math.max(0, now - startFrame);
    if (age + fadeFrames < frames) {
      releaseSlope = Math.clamp(progress(age), 0, 1) / Math.max(1, fadeFrames);
      frames = age + fadeFrames;
      end = frames;
      findCorners();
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

  void glideOn(int glidedFrames) {
    float most = weightSlope * glidedFrames;
    weight = Math.clamp(targetWeight, weight - most, weight + most);
  }

  /** Whether it is heard at a steady gain, and with no filter. */
  boolean isPlain() {
    return filter == null && weight == targetWeight && weight != 0;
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
    return origin + (travelAt(age) >> Run.FRACTION_BITS);
  }

  /** Where in the source it reads at this age. */
  public double readPlace(long age) {
    return origin + (double) travelAt(age) / Run.ONE;
  }

  public boolean isBackward() {
    return increment < 0;
  }

  /** The fixed-point distance from the origin: a second-order accumulator in closed form. */
  long travelAt(long age) {
    return fraction + age * increment + ((age * (age - 1)) >> 1) * acceleration;
  }

  /**
   * Takes another grain's place in time and its read head, to outlast that grain's turn in the
   * pool.
   */
  public void follow(Grain other) {
    source = other.source;
    semitones = other.semitones;
    startFrame = other.startFrame;
    frames = other.frames;
    origin = other.origin;
    fraction = other.fraction;
    increment = other.increment;
    acceleration = other.acceleration;
  }

  /** Gives a run the speed of the read head at this age. */
  void describeMotion(int age, Run run) {
    run.increment = increment + age * acceleration;
    run.acceleration = acceleration;
    run.slowness = slowness;
  }

  /** Gives a run the side of the window that this age is on, and returns the frames left of it. */
  int describeRamp(int age, Run run) {
    if (age < attackEnd) {
      run.setRamp((float) age, attackSlope, attackStart);
      return attackEnd - age;
    }
    if (age < releaseStart) {
      run.setRamp(0, 0, 1);
      return releaseStart - age;
    }
    run.setRamp(age - end, -releaseSlope, 0);
    return frames - age;
  }

  /** The window at this age, from 0 to 1. */
  public float window(long age) {
    return ScalarKernel.taper(progress(age));
  }

  private float progress(long age) {
    return Math.min(age * attackSlope + attackStart, (end - age) * releaseSlope);
  }
}
