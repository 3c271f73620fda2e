package org.mnml.engine.source;

import org.mnml.sound.AudioThread;

/** Stereo frames by number. */
@AudioThread
public abstract sealed class GrainSource permits GrainBuffer, SampleSource {
  final Statistics statistics;

  GrainSource(double sampleRate) {
    statistics = new Statistics(sampleRate);
  }

  /** Lays out up to {@link Span#CAPACITY} frames. */
  public final void fetch(long fromFrame, int count, Span span) {
    if (!fetchRaw(fromFrame, count, span)) {
      Samples.clean(span.left, span.offset, span.left, span.offset, count);
      Samples.clean(span.right, span.offset, span.right, span.offset, count);
    }
  }

  /**
   * The same, for a caller with a quicker way to clean them.
   *
   * @return false if the span is a copy that has still to be cleaned
   */
  public abstract boolean fetchRaw(long fromFrame, int count, Span span);

  /** Whether nothing but silence lies at or after this frame, so far. */
  public abstract boolean isSilentFrom(long frame);

  /** The nearest frame to this one that already exists. */
  public abstract long nearestKnown(long frame);

  /** How alike the source is to itself across this many frames: 1 is the same, 0 unrelated. */
  public final double coherenceOver(double frames) {
    return statistics.coherence().over(frames);
  }

  /** The same where few read heads lie near the edges of the width, as under a grain's window. */
  public final double smoothCoherenceOver(double frames) {
    return statistics.coherence().smoothlyOver(frames);
  }

  /** Whether the sound rides on a DC offset, which {@link #coherenceOver} then leaves out. */
  public final boolean hasOffset() {
    return statistics.hasOffset();
  }
}
