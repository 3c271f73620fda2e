package org.mnml.sound;

import static org.mnml.sound.RecipeLimits.requireLevel;
import static org.mnml.sound.RecipeLimits.requireParts;
import static org.mnml.sound.RecipeLimits.requireRange;
import static org.mnml.sound.RecipeLimits.requireSeconds;

import java.util.List;
import org.mnml.sound.lazy.Sound;

/**
 * A generated sound as plain data, small enough to live inside a preset. A recipe cannot name a
 * file. Each record refuses values out of range; {@link #toSound} refuses a tree that is too large.
 */
public sealed interface Recipe {
  /** Every recipe is computed at this rate, so that it is the same sound in every session. */
  double SAMPLE_RATE = 48_000;

  int MAX_DEPTH = 16;
  int MAX_NODES = 1024;
  int MAX_SECONDS = 600;

  /** The lengths of all the parts, added up with their repeats: what it costs to compute. */
  int MAX_WORK_SECONDS = 20_000;

  /** The sound described, with nothing computed yet. */
  default Sound toSound() {
    return RecipeBuilder.build(this);
  }

  /** A full-scale sine that starts at phase zero. */
  record Sine(double hz, double seconds) implements Recipe {
    public Sine {
      requireRange("frequency in Hz", hz, 0, SAMPLE_RATE / 2);
      requireSeconds("length", seconds);
    }
  }

  /** White noise between -1 and 1. */
  record Noise(long seed, double seconds) implements Recipe {
    public Noise {
      requireSeconds("length", seconds);
    }
  }

  /** One value throughout. Level 0 is a rest. */
  record Constant(double level, double seconds) implements Recipe {
    public Constant {
      requireLevel("level", level);
      requireSeconds("length", seconds);
    }
  }

  /**
   * A corner of an envelope, {@code seconds} from its start. {@code curve} bends the way there: 0
   * is straight, positive moves fast at first as a decay does, negative moves slowly at first.
   */
  record Point(double seconds, double level, double curve) {
    public Point {
      requireSeconds("envelope time", seconds);
      requireLevel("envelope level", level);
      requireRange("envelope curve", curve, -50, 50);
    }
  }

  /** Starts at level 0, passes through the points and ends at the last. */
  record Envelope(List<Point> points) implements Recipe {
    public Envelope {
      points = requireParts("envelope", points);
      for (int i = 1; i < points.size(); i++) {
        if (points.get(i).seconds() < points.get(i - 1).seconds()) {
          throw new SoundException("The points of a recipe's envelope must be in order of time");
        }
      }
    }
  }

  /** A sine whose phase the modulator moves, in radians. As long as the modulator. */
  record Fm(double hz, Recipe modulator) implements Recipe {
    public Fm {
      requireRange("frequency in Hz", hz, 0, SAMPLE_RATE / 2);
    }
  }

  /** All the parts at once. As long as the longest. */
  record Add(List<Recipe> parts) implements Recipe {
    public Add {
      parts = requireParts("add", parts);
    }
  }

  /** The product of the parts. As long as the shortest. */
  record Multiply(List<Recipe> parts) implements Recipe {
    public Multiply {
      parts = requireParts("multiply", parts);
    }
  }

  /** Each part starts at the logical stop of the one before, which may still be ringing. */
  record Seq(List<Recipe> parts) implements Recipe {
    public Seq {
      parts = requireParts("seq", parts);
    }
  }

  /** A seq of one part, several times. */
  record Repeat(int times, Recipe of) implements Recipe {
    public Repeat {
      requireRange("repeat count", times, 1, MAX_NODES);
    }
  }

  /** Sets the logical stop: where the next part of a seq starts. */
  record Stop(double seconds, Recipe of) implements Recipe {
    public Stop {
      requireSeconds("stop", seconds);
    }
  }

  /** Starts later, after silence. */
  record Shift(double seconds, Recipe of) implements Recipe {
    public Shift {
      requireSeconds("shift", seconds);
    }
  }

  /** The stretch between two times, with silence where that passes the end. */
  record Slice(double fromSeconds, double toSeconds, Recipe of) implements Recipe {
    public Slice {
      requireSeconds("slice start", fromSeconds);
      requireRange("slice end in seconds", toSeconds, fromSeconds, MAX_SECONDS);
    }
  }

  /** Backwards. */
  record Reverse(Recipe of) implements Recipe {}

  /** Faster or slower, as tape: speed 2 is an octave up and half as long. */
  record Resample(double speed, Recipe of) implements Recipe {
    public Resample {
      requireRange("speed", speed, 1.0 / 64, 16);
    }
  }

  /** Scaled by a linear factor. */
  record Gain(double factor, Recipe of) implements Recipe {
    public Gain {
      requireLevel("gain", factor);
    }
  }

  /** Linear fades at both ends. */
  record Fade(double inSeconds, double outSeconds, Recipe of) implements Recipe {
    public Fade {
      requireSeconds("fade in", inSeconds);
      requireSeconds("fade out", outSeconds);
    }
  }

  /** Stereo, from -1 (left only) through 0 (both sides unchanged) to 1 (right only). */
  record Pan(double position, Recipe of) implements Recipe {
    public Pan {
      requireRange("pan", position, -1, 1);
    }
  }
}
