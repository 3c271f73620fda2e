package org.mnml.engine;

import java.util.Arrays;
import org.mnml.engine.kernel.Kernel;
import org.mnml.engine.kernel.Run;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.source.SampleSource;
import org.mnml.sound.AudioThread;

/**
 * Input to output, a chunk at a time. Within a chunk the controls move in ticks that are counted
 * from the engine's start and not from the block's, so block size changes nothing.
 */
@AudioThread
final class SignalPath {
  private static final int TICKS_PER_CHUNK = 8;
  private static final double CUT_SECONDS = 0.005;

  private final Parts parts;
  private final int longestChunk;
  private final float[] dryLeft = new float[Run.MAX_FRAMES];
  private final float[] dryRight = new float[Run.MAX_FRAMES];
  private long now;
  private int untilTick;
  private boolean fresh = true;
  private boolean silent = true;
  private boolean mono;

  SignalPath(Parts parts) {
    this.parts = parts;
    longestChunk = Math.min(Run.MAX_FRAMES, TICKS_PER_CHUNK * parts.tickFrames);
  }

  /** Frames processed since the last reset. */
  long now() {
    return now;
  }

  /** Whether the last chunk had nothing in it, dry or wet. */
  boolean wasSilent() {
    return silent;
  }

  void setMono(boolean oneChannel) {
    mono = oneChannel;
    parts.launcher.setMono(oneChannel);
  }

  void reset() {
    now = 0;
    fresh = true;
    silent = true;
    parts.clock.reset();
    parts.pool.clear();
    parts.notes.reset();
    parts.recorder.reset();
    parts.filter.reset();
    parts.ceiling.reset();
    parts.feedback.reset();
    parts.mixer.reset();
    parts.guard.reset();
  }

  /** Returns how many frames it took: at least one, and no more than it is given. */
  int process(
      float[] inLeft,
      float[] inRight,
      float[] outLeft,
      float[] outRight,
      int offset,
      int most,
      Kernel kernel) {
    int untilWrap = parts.clock.followLoop(now, Math.min(most, longestChunk));
    if (parts.clock.hasJumped()) {
      jump();
    }
    int frames = parts.feedback.limit(untilWrap);
    boolean hasInput = kernel.clean(inLeft, inRight, offset, dryLeft, dryRight, 0, frames) != 0;
    for (int done = 0; done < frames; ) {
      done += recordAndSchedule(done, frames - done);
    }
    float[] wetLeft = parts.renderer.left;
    float[] wetRight = parts.renderer.right;
    int grains = parts.renderer.render(parts.pool, kernel, now, frames);
    silent = grains == 0 && !parts.filter.isRinging() && !parts.ceiling.isActing() && !hasInput;
    if (!silent) {
      parts.filter.process(wetLeft, wetRight, frames);
      parts.ceiling.process(wetLeft, wetRight, dryLeft, dryRight, frames);
    }
    parts.feedback.send(
        wetLeft, wetRight, frames, parts.recorder.buffer(), parts.recorder.isRecording());
    if (silent) {
      Arrays.fill(outLeft, offset, offset + frames, 0);
      Arrays.fill(outRight, offset, offset + frames, 0);
    } else {
      if (mono) {
        fold(wetLeft, wetRight, frames);
      }
      parts.mixer.process(dryLeft, wetLeft, frames);
      parts.mixer.process(dryRight, wetRight, frames);
      kernel.clean(wetLeft, wetRight, 0, outLeft, outRight, offset, frames);
    }
    parts.guard.count(grains, frames);
    now += frames;
    return frames;
  }

  /** Covers the chunk from this offset to the next tick, and returns how many frames that is. */
  private int recordAndSchedule(int offset, int most) {
    long at = now + offset;
    if (untilTick == 0) {
      tick(at);
    }
    int frames = Math.min(most, untilTick);
    untilTick -= frames;
    parts.modulators.hear(dryLeft, dryRight, offset, frames);
    parts.recorder.record(dryLeft, dryRight, offset, frames, at);
    parts.scheduler.schedule(at, frames);
    parts.filter.plan(offset, frames);
    parts.feedback.plan(offset, frames);
    parts.mixer.plan(offset, frames);
    return frames;
  }

  private void tick(long at) {
    untilTick = parts.tickFrames;
    parts.clock.tick(at);
    parts.modulators.tick(at, untilTick);
    parts.readPoint.tick(at);
    parts.feedback.tick(at);
    parts.recorder.buffer().survey();
    if (parts.placement.source() instanceof SampleSource sample) {
      sample.follow(parts.placement.pointIn(sample, (double) at), untilTick);
    }
  }

  /**
   * After silence, or when the transport starts, all that moves is set from the song's position, so
   * that every bounce is alike. Otherwise sounding grains play on across the jump.
   */
  private void jump() {
    boolean started = fresh || parts.clock.hasStarted();
    boolean quiet = parts.tail.isOver(now);
    boolean restart = started || (quiet && !parts.scheduler.jumpKeptStep(now));
    if (started || quiet) {
      untilTick = 0;
      parts.modulators.restart(now);
    }
    if (quiet) {
      parts.recorder.reset();
      parts.feedback.reset();
    }
    boolean live = !parts.recorder.isFrozen() && !parts.controls.isOn(Parameter.SOURCE);
    boolean flowing = live && !quiet && parts.scheduler.isSeamless();
    if (restart && !flowing) {
      if (quiet) {
        parts.pool.fadeSource(parts.recorder.buffer(), now, 0);
      }
      parts.pool.fadeAll(now, (int) (CUT_SECONDS * parts.sampleRate));
    }
    if (started && parts.placement.source() instanceof SampleSource sample) {
      sample.reset();
    }
    parts.scheduler.jump(now, restart);
    if (!flowing) {
      parts.scheduler.alignClock(now, quiet);
    }
    parts.clock.settle();
    fresh = false;
  }

  private static void fold(float[] left, float[] right, int frames) {
    for (int i = 0; i < frames; i++) {
      left[i] = (left[i] + right[i]) / 2;
      right[i] = left[i];
    }
  }
}
