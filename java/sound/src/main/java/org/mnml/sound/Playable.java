package org.mnml.sound;

/**
 * A sound as the audio thread sees it: stereo, at its own rate, with parts that may not be computed
 * yet. One engine reads it at a time.
 */
public interface Playable {
  long frames();

  double sampleRate();

  /** Names the play position, so that the parts nearest to it are computed first. */
  @AudioThread
  void aim(long frame);

  /** Whether these frames can be read now. Asks for those that cannot. */
  @AudioThread
  boolean isReady(long fromFrame, long count);

  /**
   * Copies frames out. Those outside the sound read as silence, and so do unfinished ones unless
   * {@code wait} is set, which only an offline render may do.
   */
  @AudioThread
  void read(long fromFrame, int count, float[] left, float[] right, int offset, boolean wait);
}
