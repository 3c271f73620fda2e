package org.mnml.engine.control;

import java.util.List;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.time.SongClock;
import org.mnml.sound.AudioThread;

/** Two LFOs and the follower, each routed to one parameter and updated once a tick. */
@AudioThread
public final class Modulators {
  private static final int[] TARGET_IDS = targetIds();

  private final Controls controls;
  private final SongClock clock;
  private final Lfo first;
  private final Lfo second;
  private final Follower follower;

  public Modulators(Controls controls, SongClock clock, double sampleRate) {
    this.controls = controls;
    this.clock = clock;
    first = new Lfo(Parameter.LFO1_SHAPE, Parameter.LFO1_RATE, Parameter.LFO1_SYNC, sampleRate);
    second = new Lfo(Parameter.LFO2_SHAPE, Parameter.LFO2_RATE, Parameter.LFO2_SYNC, sampleRate);
    follower = new Follower(sampleRate);
  }

  /** Whether a modulator is aimed at a parameter, and so may move it at the next tick. */
  public static boolean mayMove(Controls controls, Parameter parameter) {
    return TARGET_IDS[controls.choice(Parameter.LFO1_TARGET)] == parameter.id()
        || TARGET_IDS[controls.choice(Parameter.LFO2_TARGET)] == parameter.id()
        || TARGET_IDS[controls.choice(Parameter.ENV_TARGET)] == parameter.id();
  }

  /** Forgets the past, so that every bounce moves alike. */
  public void restart(long now) {
    for (int route = 0; route < Controls.ROUTES; route++) {
      controls.route(route, Controls.NO_TARGET, 0, 0);
    }
    first.restart(controls, clock.songFrames(now));
    second.restart(controls, clock.songFrames(now));
    follower.reset();
  }

  public void hear(float[] left, float[] right, int offset, int frames) {
    if (target(Parameter.ENV_TARGET, Parameter.ENV_DEPTH) != Controls.NO_TARGET) {
      follower.hear(left, right, offset, frames);
    }
  }

  public void tick(long now, int tickFrames) {
    tick(0, first, Parameter.LFO1_TARGET, Parameter.LFO1_DEPTH, now, tickFrames);
    tick(1, second, Parameter.LFO2_TARGET, Parameter.LFO2_DEPTH, now, tickFrames);
    int target = target(Parameter.ENV_TARGET, Parameter.ENV_DEPTH);
    double level = target == Controls.NO_TARGET ? 0 : follower.advance(controls, tickFrames);
    route(2, target, Parameter.ENV_DEPTH, level, 1);
  }

  private void tick(int route, Lfo lfo, Parameter choice, Parameter depth, long now, int frames) {
    int target = target(choice, depth);
    double value = 0;
    if (target != Controls.NO_TARGET) {
      lfo.lock(controls, clock, now);
      value = lfo.value(controls);
    }
    // At full depth an LFO sweeps the whole range: half of it each way.
    route(route, target, depth, value, 0.5);
    lfo.advance(controls, frames);
  }

  private void route(int route, int target, Parameter depth, double value, double scale) {
    if (target == Controls.NO_TARGET) {
      controls.route(route, target, 0, 0);
      return;
    }
    double reach =
        Math.max(Math.abs(controls.highest(depth)), Math.abs(controls.lowest(depth))) / 100;
    controls.route(route, target, value * controls.share(depth) * scale, reach * scale);
  }

  private int target(Parameter choice, Parameter depth) {
    return controls.get(depth) == 0 ? Controls.NO_TARGET : TARGET_IDS[controls.choice(choice)];
  }

  private static int[] targetIds() {
    List<String> names = Parameter.ENV_TARGET.choices();
    int[] ids = new int[names.size()];
    ids[0] = Controls.NO_TARGET;
    for (Parameter parameter : Parameter.ALL) {
      int choice = names.indexOf(parameter.displayName());
      if (choice > 0) {
        ids[choice] = parameter.id();
      }
    }
    return ids;
  }
}
