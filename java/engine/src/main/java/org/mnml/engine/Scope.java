package org.mnml.engine;

import java.util.concurrent.atomic.AtomicInteger;
import org.mnml.engine.stream.Recorder;
import org.mnml.sound.AudioThread;

/**
 * One editor's window on the engine: a triple buffer of scenes, so that neither side ever waits.
 */
public final class Scope {
  private static final int UNREAD = 4;

  private final Recorder recorder;
  private final Scene[] scenes = new Scene[3];
  private final AtomicInteger between = new AtomicInteger(1);
  private int writing = 0;
  private int reading = 2;
  private long serial;
  private volatile boolean watched;

  Scope(Recorder recorder, double sampleRate) {
    this.recorder = recorder;
    for (int i = 0; i < scenes.length; i++) {
      scenes[i] = new Scene(sampleRate);
    }
  }

  /** Scenes are made only while someone watches. */
  public void watch(boolean watching) {
    watched = watching;
  }

  /** The newest scene. Only one thread may call this. */
  public Scene latest() {
    if ((between.get() & UNREAD) != 0) {
      reading = between.getAndSet(reading) & ~UNREAD;
    }
    return scenes[reading];
  }

  /** Copies frames of the live buffer; those that it does not hold read as silence. */
  public void read(long fromFrame, int count, float[] left, float[] right) {
    recorder.buffer().read(fromFrame, count, left, right);
  }

  @AudioThread
  boolean isWatched() {
    return watched;
  }

  @AudioThread
  Scene draft() {
    return scenes[writing];
  }

  @AudioThread
  void publish() {
    scenes[writing].serial = ++serial;
    writing = between.getAndSet(writing | UNREAD) & ~UNREAD;
  }
}
