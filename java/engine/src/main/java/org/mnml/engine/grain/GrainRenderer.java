package org.mnml.engine.grain;

import java.util.Arrays;
import org.mnml.engine.kernel.Kernel;
import org.mnml.engine.kernel.Run;
import org.mnml.engine.kernel.SincReader;
import org.mnml.engine.kernel.SincTable;
import org.mnml.engine.source.GrainSource;
import org.mnml.engine.source.Span;
import org.mnml.sound.AudioThread;

/** Sums the pool into the wet signal, grain by grain. */
@AudioThread
public final class GrainRenderer {
  /** The fastest that a read head moves; one vector of its frames must fit a span. */
  public static final double FASTEST_RATE = 256;

  /** How far 4-point interpolation reads past the read head. */
  public static final int CUBIC_REACH = 2;

  public final float[] left = new float[Run.MAX_FRAMES + Run.OVERRUN];
  public final float[] right = new float[Run.MAX_FRAMES + Run.OVERRUN];
  private final Run run = new Run();
  private final SincReader sincReader = new SincReader();
  private final float[] ones = new float[Run.MAX_FRAMES + Run.OVERRUN];

  public GrainRenderer() {
    Arrays.fill(ones, 1);
  }

  /**
   * Renders up to {@link Run#MAX_FRAMES}.
   *
   * @return how many grains had anything to read
   */
  public int render(GrainPool pool, Kernel kernel, long now, int frames) {
    Arrays.fill(left, 0, frames + Run.OVERRUN, 0);
    Arrays.fill(right, 0, frames + Run.OVERRUN, 0);
    int rendered = 0;
    for (int i = 0; i < pool.count(); i++) {
      rendered += render(pool.get(i), kernel, now, frames) ? 1 : 0;
    }
    sincReader.drainInto(left, right, frames);
    pool.retire(now + frames);
    return rendered;
  }

  /** Whether no grain has anything but silence left to read, of what has been recorded. */
  public static boolean isSilent(GrainPool pool, long now) {
    for (int i = 0; i < pool.count(); i++) {
      Grain grain = pool.get(i);
      GrainSource source = grain.source;
      if (source != null && !isSilent(grain, source, (int) Math.max(0, now - grain.startFrame))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSilent(Grain grain, GrainSource source, int age) {
    return source.isSilentFrom(
        grain.readFrame(grain.increment < 0 ? grain.frames : age) - grain.reach);
  }

  /** Returns whether the grain had anything to read. */
  private boolean render(Grain grain, Kernel kernel, long now, int frames) {
    GrainSource source = grain.source;
    int at = (int) Math.max(0, grain.startFrame - now);
    int age = (int) (now + at - grain.startFrame);
    int count = Math.min(frames - at, grain.frames - age);
    if (source == null || count <= 0 || grain.isMuted() || isSilent(grain, source, age)) {
      return false;
    }
    do {
      int length = Math.min(grain.longestRun, count);
      readAndMix(grain, source, kernel, age, at, length, at + length == frames);
      age += length;
      at += length;
      count -= length;
    } while (count > 0);
    return true;
  }

  private void readAndMix(
      Grain grain,
      GrainSource source,
      Kernel kernel,
      int age,
      int at,
      int frames,
      boolean endsChunk) {
    Run run = this.run;
    boolean reweighing = grain.weight != grain.targetWeight;
    float weight = reweighing ? 1 : grain.weight;
    run.frames = frames;
    run.gainLeft = grain.gainLeft * weight;
    run.gainRight = grain.gainRight * weight;
    if (grain.isUnshifted && !reweighing) {
      Span span = run.span;
      fetch(source, grain.origin + age, frames, kernel);
      window(
          grain, kernel, run, age, endsChunk, span.left, span.right, span.offset, left, right, at);
      return;
    }
    int spanFrames = aim(grain, source, kernel, age);
    SincTable filter = grain.filter;
    if (filter == null) {
      kernel.readCubic(run);
    } else {
      Arrays.fill(run.left, 0, frames, 0);
      Arrays.fill(run.right, 0, frames, 0);
      window(grain, kernel, run, age, true, ones, ones, 0, run.left, run.right, 0);
    }
    if (reweighing) {
      reweigh(grain);
    }
    if (filter == null) {
      window(grain, kernel, run, age, endsChunk, run.left, run.right, 0, left, right, at);
    } else {
      sincReader.add(kernel, run, spanFrames, filter, at);
    }
  }

  /** Mixes the run, in a part for each side of the window that it is on. */
  private static void window(
      Grain grain,
      Kernel kernel,
      Run run,
      int age,
      boolean mayOverrun,
      float[] left,
      float[] right,
      int from,
      float[] outLeft,
      float[] outRight,
      int at) {
    int done = 0;
    do {
      int rest = run.frames - done;
      int frames = Math.min(rest, grain.describeRamp(age + done, run));
      run.rampFrames = frames;
      run.slack = mayOverrun && frames == rest ? Run.OVERRUN : 0;
      kernel.mix(run, left, right, from + done, outLeft, outRight, at + done);
      done += frames;
    } while (done < run.frames);
  }

  /** Lays out the frames that the run reads, puts the read head in them, and returns how many. */
  private int aim(Grain grain, GrainSource source, Kernel kernel, int age) {
    long travel = grain.travelAt(age);
    long first = grain.origin + (travel >> Run.FRACTION_BITS);
    long last = grain.readFrame(age + run.frames - 1L);
    long lowest = Math.min(first, last) - grain.reach;
    int spanFrames = (int) Math.abs(last - first) + 2 * grain.reach + 1;
    fetch(source, lowest, spanFrames, kernel);
    run.position = ((grain.origin - lowest + run.span.offset) << Run.FRACTION_BITS) + travel;
    run.increment = grain.increment + age * grain.acceleration;
    run.acceleration = grain.acceleration;
    run.slowness = grain.slowness;
    return spanFrames;
  }

  private void fetch(GrainSource source, long fromFrame, int count, Kernel kernel) {
    Span span = run.span;
    if (!source.fetchRaw(fromFrame, count, span)) {
      kernel.clean(span.left, span.right, span.offset, span.left, span.right, span.offset, count);
    }
  }

  /** Applies the CPU guard's gain while it moves. */
  private void reweigh(Grain grain) {
    float from = grain.weight;
    float most = grain.weightSlope * run.frames;
    grain.weight = Math.clamp(grain.targetWeight, from - most, from + most);
    float slope = (grain.weight - from) / run.frames;
    for (int i = 0; i < run.frames; i++) {
      run.left[i] *= from + slope * i;
      run.right[i] *= from + slope * i;
    }
  }
}
