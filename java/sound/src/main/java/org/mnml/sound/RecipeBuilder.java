package org.mnml.sound;

import static org.mnml.sound.Recipe.SAMPLE_RATE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mnml.sound.lazy.Corner;
import org.mnml.sound.lazy.Sound;
import org.mnml.sound.lazy.Sounds;

/** Turns a recipe into a lazy sound, and stops as soon as it passes a limit. */
final class RecipeBuilder {
  /** Computing one frame of a resampling reads this many frames of its input, or more. */
  private static final int RESAMPLE_WORK = 8;

  /** However short a note is, it takes this much work to place. */
  private static final double MIN_WORK_SECONDS = 0.2;

  /** Equal parts become one sound, so that a drum hit is computed once however often it plays. */
  private final Map<Recipe, Sound> built = new HashMap<>();

  private int nodes;
  private double workSeconds;

  private RecipeBuilder() {}

  static Sound build(Recipe recipe) {
    Sound sound = new RecipeBuilder().build(recipe, 1, 1);
    if (sound.frames() == 0) {
      throw new SoundException("The recipe makes no sound: its length is zero");
    }
    return sound;
  }

  private Sound build(Recipe recipe, int depth, double plays) {
    require(depth <= Recipe.MAX_DEPTH, "is nested more than " + Recipe.MAX_DEPTH + " deep");
    nodes += recipe instanceof Recipe.Envelope envelope ? envelope.points().size() : 1;
    require(nodes <= Recipe.MAX_NODES, "has more than " + Recipe.MAX_NODES + " parts");

    double partPlays = recipe instanceof Recipe.Repeat repeat ? plays * repeat.times() : plays;
    List<Sound> parts = new ArrayList<>();
    for (Recipe part : partsOf(recipe)) {
      parts.add(build(part, depth + 1, partPlays));
    }
    Sound sound = built.computeIfAbsent(recipe, _ -> combine(recipe, parts));

    double seconds = Math.max(sound.frames(), sound.stopFrames()) / SAMPLE_RATE;
    require(seconds <= Recipe.MAX_SECONDS, "is longer than " + Recipe.MAX_SECONDS + " seconds");
    int weight = recipe instanceof Recipe.Resample ? RESAMPLE_WORK : 1;
    workSeconds += plays * weight * Math.max(MIN_WORK_SECONDS, sound.seconds());
    require(
        workSeconds <= Recipe.MAX_WORK_SECONDS,
        "has parts that add up to more than " + Recipe.MAX_WORK_SECONDS + " seconds of work");
    return sound;
  }

  private static List<Recipe> partsOf(Recipe recipe) {
    return switch (recipe) {
      case Recipe.Sine _, Recipe.Noise _, Recipe.Constant _, Recipe.Envelope _ -> List.of();
      case Recipe.Add r -> r.parts();
      case Recipe.Multiply r -> r.parts();
      case Recipe.Seq r -> r.parts();
      case Recipe.Fm r -> List.of(r.modulator());
      case Recipe.Repeat r -> List.of(r.of());
      case Recipe.Stop r -> List.of(r.of());
      case Recipe.Shift r -> List.of(r.of());
      case Recipe.Slice r -> List.of(r.of());
      case Recipe.Reverse r -> List.of(r.of());
      case Recipe.Resample r -> List.of(r.of());
      case Recipe.Gain r -> List.of(r.of());
      case Recipe.Fade r -> List.of(r.of());
      case Recipe.Pan r -> List.of(r.of());
    };
  }

  private static Sound combine(Recipe recipe, List<Sound> parts) {
    return switch (recipe) {
      case Recipe.Sine r -> Sounds.sine(r.hz(), frames(r.seconds()), SAMPLE_RATE);
      case Recipe.Noise r -> Sounds.noise(r.seed(), frames(r.seconds()), SAMPLE_RATE);
      case Recipe.Constant r -> Sounds.constant(r.level(), frames(r.seconds()), SAMPLE_RATE);
      case Recipe.Envelope r -> Sounds.envelope(corners(r), SAMPLE_RATE);
      case Recipe.Fm r -> Sounds.fm(r.hz(), parts.getFirst());
      case Recipe.Add _ -> Sounds.add(parts);
      case Recipe.Multiply _ -> Sounds.multiply(parts);
      case Recipe.Seq _ -> Sounds.seq(parts);
      case Recipe.Repeat r -> Sounds.seq(Collections.nCopies(r.times(), parts.getFirst()));
      case Recipe.Stop r -> parts.getFirst().stopAt(frames(r.seconds()));
      case Recipe.Shift r -> parts.getFirst().shift(frames(r.seconds()));
      case Recipe.Slice r -> parts.getFirst().slice(frames(r.fromSeconds()), frames(r.toSeconds()));
      case Recipe.Reverse _ -> parts.getFirst().reverse();
      case Recipe.Resample r -> parts.getFirst().speed(r.speed());
      case Recipe.Gain r -> parts.getFirst().gain(r.factor());
      case Recipe.Fade r -> parts.getFirst().fade(frames(r.inSeconds()), frames(r.outSeconds()));
      case Recipe.Pan r -> parts.getFirst().pan(r.position());
    };
  }

  private static List<Corner> corners(Recipe.Envelope envelope) {
    return envelope.points().stream()
        .map(point -> new Corner(frames(point.seconds()), point.level(), point.curve()))
        .toList();
  }

  private static long frames(double seconds) {
    return Math.round(seconds * SAMPLE_RATE);
  }

  private static void require(boolean condition, String fault) {
    if (!condition) {
      throw new SoundException("The recipe " + fault);
    }
  }
}
