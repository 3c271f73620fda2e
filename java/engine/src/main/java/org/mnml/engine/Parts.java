package org.mnml.engine;

import org.mnml.engine.control.Controls;
import org.mnml.engine.control.Modulators;
import org.mnml.engine.grain.GrainPool;
import org.mnml.engine.grain.GrainRenderer;
import org.mnml.engine.guard.CpuGuard;
import org.mnml.engine.guard.GuardScheduler;
import org.mnml.engine.guard.Triage;
import org.mnml.engine.kernel.SincTable;
import org.mnml.engine.stream.GrainLauncher;
import org.mnml.engine.stream.GrainScheduler;
import org.mnml.engine.stream.Notes;
import org.mnml.engine.stream.Placement;
import org.mnml.engine.stream.ReadPoint;
import org.mnml.engine.stream.Recorder;
import org.mnml.engine.stream.StepSequencer;
import org.mnml.engine.stream.Tail;
import org.mnml.engine.time.SongClock;
import org.mnml.engine.tone.Ceiling;
import org.mnml.engine.tone.Feedback;
import org.mnml.engine.tone.Filter;
import org.mnml.engine.tone.Mixer;

/** The engine's parts, made and wired once: all its memory exists before the first block. */
final class Parts {
  private static final double TICKS_PER_SECOND = 1500;
  private static final int LONGEST_TICK = 128;
  private static final int TICKS_PER_FEEDBACK_LAP = 4;

  final double sampleRate;

  /** Modulation is updated once in this many frames. */
  final int tickFrames;

  final Controls controls = new Controls();
  final GrainPool pool = new GrainPool();
  final GrainRenderer renderer = new GrainRenderer();
  final SongClock clock;
  final Modulators modulators;
  final Filter filter;
  final Ceiling ceiling;
  final Feedback feedback;
  final Mixer mixer;
  final Recorder recorder;
  final Notes notes;
  final StepSequencer sequencer;
  final ReadPoint readPoint;
  final Placement placement;
  final Triage triage;
  final GrainLauncher launcher;
  final GrainScheduler scheduler;
  final Tail tail;
  final CpuGuard guard;

  Parts(double sampleRate, GuardScheduler guardScheduler) {
    this.sampleRate = sampleRate;
    tickFrames = Math.clamp(Math.round(sampleRate / TICKS_PER_SECOND), 1, LONGEST_TICK);
    SincTable.prepare();
    clock = new SongClock(sampleRate);
    modulators = new Modulators(controls, clock, sampleRate);
    filter = new Filter(controls, sampleRate);
    ceiling = new Ceiling(sampleRate);
    feedback = new Feedback(controls, filter, sampleRate, TICKS_PER_FEEDBACK_LAP * tickFrames);
    mixer = new Mixer(controls, sampleRate);
    recorder = new Recorder(feedback, sampleRate);
    notes = new Notes(controls, pool, sampleRate);
    sequencer = new StepSequencer(controls, clock);
    readPoint = new ReadPoint(controls, clock, recorder, sequencer, notes, sampleRate);
    placement =
        new Placement(controls, clock, recorder, readPoint, sequencer, feedback, sampleRate);
    triage = new Triage(pool, sampleRate);
    launcher = new GrainLauncher(controls, pool, notes, placement, triage, sampleRate);
    scheduler =
        new GrainScheduler(controls, clock, sequencer, readPoint, notes, launcher, sampleRate);
    tail = new Tail(controls, clock, recorder, readPoint, sequencer, filter, feedback, sampleRate);
    guard = new CpuGuard(guardScheduler, pool, triage, sampleRate);
  }
}
