package org.mnml.engine.grain;

import java.util.Arrays;
import org.mnml.engine.kernel.Bus;
import org.mnml.engine.kernel.Kernel;
import org.mnml.engine.kernel.Run;
import org.mnml.engine.kernel.SincReader;
import org.mnml.engine.kernel.SincTable;
import org.mnml.engine.source.GrainBuffer;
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

  public final float[] left = new float[Run.MAX_FRAMES];
  public final float[] right = new float[Run.MAX_FRAMES];
  private final float[] sum = Bus.create();
  private final Run run = new Run();
  private final Span span = new Span();
  private final SincReader sincReader = new SincReader();

  /**
   * One grain by itself: its frames while the guard's gain moves, or its levels at Quality High.
   */
  private final float[] alone = Bus.create();

  private final float[] ones = new float[Run.ROOM];

  /** The frames after a run, which a kernel spoils. */
  private final float[] beyond = new float[2 * Run.OVERRUN];

  public GrainRenderer() {
    Arrays.fill(ones, 1);
  }

  /**
   * Renders up to {@link Run#MAX_FRAMES}.
   *
   * @return how many grains had anything to read
   */
  public int render(GrainPool pool, Kernel kernel, long now, int frames) {
    Bus.clear(sum, 0, frames);
    int rendered = 0;
    for (int i = 0; i < pool.count(); i++) {
      Grain grain = pool.get(i);
      if (renderPlain(grain, kernel, now, frames) || renderAny(grain, kernel, now, frames)) {
        rendered++;
      }
    }
    System.arraycopy(sum, 0, left, 0, frames);
    System.arraycopy(sum, Bus.RIGHT, right, 0, frames);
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

  /**
   * A short cut for most grains of a cloud: those that fill the chunk with one side of their
   * window, at Quality Standard, from sound that lies in one piece in the buffer.
   *
   * @return false if the grain is not one of them, and is still to be rendered
   */
  private boolean renderPlain(Grain grain, Kernel kernel, long now, int frames) {
    int age = (int) (now - grain.startFrame);
    Run run = this.run;
    if (age < 0
        || !grain.isPlain()
        || grain.describeRamp(age, run) < frames
        || !(grain.source instanceof GrainBuffer buffer)) {
      return false;
    }
    long travel = grain.travelAt(age);
    long first = travel >> Run.FRACTION_BITS;
    long last = grain.travelAt(age + frames - 1L) >> Run.FRACTION_BITS;
    long lowest = Math.min(first, last) - grain.reach;
    int index =
        buffer.indexOfSound(
            grain.origin + lowest, grain.origin + Math.max(first, last) + grain.reach);
    if (index < 0) {
      return false;
    }
    run.at = 0;
    run.frames = frames;
    run.position = ((index - lowest) << Run.FRACTION_BITS) + travel;
    grain.describeMotion(age, run);
    run.gainLeft = grain.gainLeft * grain.weight;
    run.gainRight = grain.gainRight * grain.weight;
    if (grain.isUnshifted) {
      kernel.mix(run, buffer.left, buffer.right, sum);
    } else {
      kernel.mixCubic(run, buffer.left, buffer.right, sum);
    }
    return true;
  }

  /** Returns whether the grain had anything to read. */
  private boolean renderAny(Grain grain, Kernel kernel, long now, int frames) {
    GrainSource source = grain.source;
    int at = (int) Math.max(0, grain.startFrame - now);
    int age = (int) (now + at - grain.startFrame);
    int end = at + Math.min(frames - at, grain.frames - age);
    if (source == null || end <= at || grain.isMuted() || isSilent(grain, source, age)) {
      return false;
    }
    do {
      int length = Math.min(grain.longestRun, end - at);
      renderSpan(grain, source, kernel, age, at, length, at + length == frames);
      age += length;
      at += length;
    } while (at < end);
    return true;
  }

  private void renderSpan(
      Grain grain, GrainSource source, Kernel kernel, int age, int at, int frames, boolean isLast) {
    long first = grain.readFrame(age);
    long last = grain.readFrame(age + frames - 1L);
    long lowest = Math.min(first, last) - grain.reach;
    int spanFrames = (int) Math.abs(last - first) + 2 * grain.reach + 1;
    Span span = this.span;
    if (!source.fetchRaw(lowest, spanFrames, span)) {
      kernel.clean(
          span.left, span.right, span.offset, span.left, span.right, span.offset, spanFrames);
    }
    long origin = (grain.origin - lowest + span.offset) << Run.FRACTION_BITS;
    SincTable filter = grain.filter;
    boolean reweighs = grain.weight != grain.targetWeight;
    float weight = reweighs ? 1 : grain.weight;
    run.gainLeft = grain.gainLeft * weight;
    run.gainRight = grain.gainRight * weight;
    if (filter == null && !reweighs) {
      mixSides(grain, kernel, origin, age, at, frames, isLast, sum);
      return;
    }
    Bus.clear(alone, at, frames);
    mixSides(grain, kernel, origin, age, at, frames, true, alone);
    if (reweighs) {
      reweigh(grain, at, frames);
    }
    if (filter == null) {
      addAlone(at, frames);
    } else {
      aim(grain, origin, age, at, frames);
      sincReader.add(kernel, run, span, spanFrames, filter, alone);
    }
  }

  /**
   * Mixes a run for each side of the window that the frames are on. Of a grain with a filter it
   * mixes only the levels.
   *
   * @param isLast whether the output after these frames is of no use
   */
  private void mixSides(
      Grain grain,
      Kernel kernel,
      long origin,
      int age,
      int at,
      int frames,
      boolean isLast,
      float[] bus) {
    int end = at + frames;
    do {
      int length = Math.min(end - at, grain.describeRamp(age, run));
      aim(grain, origin, age, at, length);
      age += length;
      at += length;
      boolean keepsBeyond = at < end || !isLast;
      if (keepsBeyond) {
        System.arraycopy(bus, at, beyond, 0, Run.OVERRUN);
        System.arraycopy(bus, Bus.RIGHT + at, beyond, Run.OVERRUN, Run.OVERRUN);
      }
      if (grain.filter != null) {
        run.position = 0;
        kernel.mix(run, ones, ones, bus);
      } else if (grain.isUnshifted) {
        kernel.mix(run, span.left, span.right, bus);
      } else {
        kernel.mixCubic(run, span.left, span.right, bus);
      }
      if (keepsBeyond) {
        System.arraycopy(beyond, 0, bus, at, Run.OVERRUN);
        System.arraycopy(beyond, Run.OVERRUN, bus, Bus.RIGHT + at, Run.OVERRUN);
      }
    } while (at < end);
  }

  /** The origin is the grain's own, as a fixed-point index into the span's arrays. */
  private void aim(Grain grain, long origin, int age, int at, int frames) {
    run.at = at;
    run.frames = frames;
    run.position = origin + grain.travelAt(age);
    grain.describeMotion(age, run);
  }

  /** Applies the CPU guard's gain while it moves. */
  private void reweigh(Grain grain, int at, int frames) {
    float from = grain.weight;
    grain.glideOn(frames);
    float slope = (grain.weight - from) / frames;
    for (int i = 0; i < frames; i++) {
      alone[at + i] *= from + slope * i;
      alone[Bus.RIGHT + at + i] *= from + slope * i;
    }
  }

  private void addAlone(int at, int frames) {
    for (int i = at; i < at + frames; i++) {
      sum[i] += alone[i];
      sum[Bus.RIGHT + i] += alone[Bus.RIGHT + i];
    }
  }
}
