package org.mnml.engine.source;

import org.mnml.sound.AudioThread;
import org.mnml.sound.Playable;

/** A sample as an endless loop. */
public final class SampleSource extends GrainSource {
  /** The stretch after the read point whose coherence is measured, over and over. */
  private static final int SURVEY_FRAMES = 1 << 15;

  private final Playable sample;
  private final long frames;
  private final double sampleRate;
  private final Span survey = new Span();
  private int surveyed;
  private boolean waits;

  /** The sample must not be empty. */
  public SampleSource(Playable sample) {
    super(sample.sampleRate());
    this.sample = sample;
    frames = sample.frames();
    sampleRate = sample.sampleRate();
  }

  public long frames() {
    return frames;
  }

  public double sampleRate() {
    return sampleRate;
  }

  /** Whether reading waits for unfinished parts, as an offline render does. */
  @AudioThread
  public void setWaits(boolean offline) {
    waits = offline;
  }

  @AudioThread
  public void reset() {
    surveyed = 0;
    statistics.reset();
  }

  /** Tells the workers where the read point is, and listens to a little more of the sound there. */
  @AudioThread
  public void follow(double pointFrames, int count) {
    long point = Math.floorMod((long) pointFrames, frames);
    sample.aim(point);
    for (int heard = 0; heard < count; heard += Coherence.GROUP) {
      fetch(point + surveyed, Coherence.GROUP, survey);
      statistics.hear(survey.left, survey.right, survey.offset);
      surveyed = (surveyed + Coherence.GROUP) % SURVEY_FRAMES;
    }
  }

  /** Whether a grain over these frames would play whole. */
  @AudioThread
  public boolean isReady(long fromFrame, long count) {
    if (waits) {
      return true;
    }
    long first = Math.floorMod(fromFrame, frames);
    long beforeWrap = Math.min(count, frames - first);
    boolean ready = sample.isReady(first, beforeWrap);
    return (beforeWrap == count || sample.isReady(0, Math.min(count - beforeWrap, frames)))
        && ready;
  }

  @Override
  public boolean fetchRaw(long fromFrame, int count, Span span) {
    for (int done = 0; done < count; ) {
      long first = Math.floorMod(fromFrame + done, frames);
      int run = (int) Math.min(count - done, frames - first);
      sample.read(first, run, span.copyLeft, span.copyRight, Span.PADDING + done, waits);
      done += run;
    }
    span.pointAtCopy();
    return false;
  }

  @Override
  public boolean isSilentFrom(long frame) {
    return false;
  }

  @Override
  public long nearestKnown(long frame) {
    return frame;
  }
}
