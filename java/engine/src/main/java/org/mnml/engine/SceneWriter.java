package org.mnml.engine;

import org.mnml.engine.grain.Grain;
import org.mnml.engine.source.GrainSource;
import org.mnml.engine.source.SampleSource;
import org.mnml.engine.time.BarLines;
import org.mnml.sound.AudioThread;

/** Describes the engine to its scope, a little more often than a screen refreshes. */
@AudioThread
final class SceneWriter {
  private static final double PERIOD_SECONDS = 0.005;

  private final Parts parts;
  private final Scope scope;
  private long framesSinceLast;

  SceneWriter(Parts parts, Scope scope) {
    this.parts = parts;
    this.scope = scope;
  }

  void passed(int frames, long now) {
    framesSinceLast += frames;
    if (scope.isWatched() && framesSinceLast >= PERIOD_SECONDS * parts.sampleRate) {
      framesSinceLast = 0;
      Scene scene = scope.draft();
      describeSong(scene, now);
      describeSource(scene, now);
      parts.controls.copyTo(scene.values);
      scene.load = parts.guard.load();
      scene.keptShare = parts.triage.keptShare();
      scope.publish();
    }
  }

  private void describeSong(Scene scene, long now) {
    BarLines bars = parts.clock.bars();
    scene.playing = parts.clock.isPlaying();
    scene.beats = parts.clock.beatAt((double) now);
    scene.tempoBpm = parts.clock.bpmAt(now);
    scene.barStartBeats = bars.startOfBar(scene.beats);
    scene.meterNumerator = bars.numerator();
    scene.meterDenominator = bars.denominator();
    scene.patternSlot = parts.sequencer.slot();
    scene.patternStep = parts.sequencer.place();
  }

  private void describeSource(Scene scene, long now) {
    GrainSource source = parts.placement.source();
    scene.frozen = parts.recorder.isFrozen();
    scene.headFrame = scene.frozen ? parts.recorder.heldEnd() : parts.recorder.buffer().head();
    scene.bufferSerial = parts.recorder.serial();
    scene.inSample = source != parts.recorder.buffer();
    SampleSource sample = parts.placement.sample();
    scene.sampleFrames = sample == null ? 0 : sample.frames();
    scene.readFrame = source == null ? 0 : parts.placement.pointIn(source, (double) now);
    scene.grainCount = parts.pool.count();
    scene.markCount = 0;
    float loudest = Float.MIN_NORMAL;
    float shown = (float) Scene.MAX_MARKS / Math.max(1, scene.grainCount);
    for (int i = 0; i < scene.grainCount && scene.markCount < Scene.MAX_MARKS; i++) {
      Grain grain = parts.pool.get(i);
      if (grain.lot < shown && grain.source == source && !grain.isMuted()) {
        loudest = Math.max(loudest, mark(scene, grain, now - grain.startFrame()));
      }
    }
    for (int i = 0; i < scene.markCount; i++) {
      scene.markLevel[i] /= loudest;
    }
  }

  /** Returns the grain's level. */
  private static float mark(Scene scene, Grain grain, long age) {
    int mark = scene.markCount++;
    long frame = grain.readFrame(age);
    float left = grain.gainLeft * grain.gainLeft;
    float right = grain.gainRight * grain.gainRight;
    float level = (float) Math.sqrt((left + right) / 2);
    scene.markFrame[mark] =
        grain.source instanceof SampleSource sample ? Math.floorMod(frame, sample.frames()) : frame;
    scene.markTravel[mark] = (float) (frame - grain.readFrame(0));
    scene.markAge[mark] = (float) age / grain.frames();
    scene.markSemitones[mark] = grain.semitones;
    scene.markLevel[mark] = level * grain.window(age);
    scene.markPan[mark] = (right - left) / (left + right + Float.MIN_NORMAL);
    return level;
  }
}
