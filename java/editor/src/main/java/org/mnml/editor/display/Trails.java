package org.mnml.editor.display;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mnml.editor.widget.Theme;
import org.mnml.engine.Scene;

/**
 * The grains that sound, and the fading trails of those that have ended. The more there are, the
 * finer and shorter each is drawn, so that a dense cloud is a texture and costs no more to draw.
 */
final class Trails {
  private static final int MAX_TRAILS = 2 * Scene.MAX_MARKS;
  private static final float LONGEST_FADE_SECONDS = 4.5f;

  /** The length in points that all trails share. */
  private static final float INK_POINTS = 7000;

  /** Grains of one pitch part by their pan, by this share of the height. */
  private static final float PAN_SHARE = 0.09f;

  private static final int WARM = Theme.WARM.getRGB();
  private static final int BRIGHT = 0xFFE9D2;

  private static final int BUCKETS = 4 * Scene.MAX_MARKS;

  /** A scene does not name its grains, but a grain keeps its start, pitch and pan for its life. */
  private static final class Trail {
    final long startFrame;
    final float semitones;
    final float pan;

    /** How far down it is drawn, from 0 to 1. */
    final float depth;

    long frame;
    float level;
    float loudest;

    /** 1 while it sounds, then falling to 0. */
    float life;

    @Nullable Trail nextInBucket;

    Trail(long startFrame, float semitones, float pan) {
      this.startFrame = startFrame;
      this.semitones = semitones;
      this.pan = pan;
      depth = LiveDisplay.depthOf(semitones) + PAN_SHARE * pan;
    }
  }

  // Oldest first. A map with record keys would cost the JIT more than all the drawing does.
  private Trail[] trails = new Trail[BUCKETS];
  private final @Nullable Trail[] buckets = new Trail[BUCKETS];
  private int count;
  private float crowd;

  boolean isEmpty() {
    return count == 0;
  }

  void clear() {
    count = 0;
    Arrays.fill(buckets, null);
  }

  /** Fades every trail by so much time; the next {@link #take} renews those that still sound. */
  void age(float seconds) {
    float busy = count / (MAX_TRAILS / 3f);
    float loss = Math.max(seconds / LONGEST_FADE_SECONDS * (1 + 6 * busy * busy * busy), 1e-4f);
    int before = count;
    int excess = before - MAX_TRAILS;
    clear();
    for (int i = 0; i < before; i++) {
      Trail trail = trails[i];
      boolean ended = trail.life < 1;
      trail.life -= loss;
      if (trail.life > 0 && !(ended && excess-- > 0)) {
        add(trail);
      }
    }
    crowd += (count - crowd) * Math.min(1, 5 * seconds);
  }

  void take(Scene scene) {
    for (int i = 0; i < scene.markCount; i++) {
      long start = scene.markFrame[i] - Math.round(scene.markTravel[i]);
      Trail trail = trailOf(start, scene.markSemitones[i], scene.markPan[i]);
      trail.frame = scene.markFrame[i];
      trail.level = scene.markLevel[i];
      trail.loudest = Math.max(trail.loudest, trail.level);
      trail.life = 1;
    }
  }

  private Trail trailOf(long startFrame, float semitones, float pan) {
    for (Trail old = buckets[bucketOf(startFrame)]; old != null; old = old.nextInBucket) {
      if (old.startFrame == startFrame && old.semitones == semitones && old.pan == pan) {
        return old;
      }
    }
    Trail fresh = new Trail(startFrame, semitones, pan);
    add(fresh);
    return fresh;
  }

  private void add(Trail trail) {
    if (count == trails.length) {
      trails = Arrays.copyOf(trails, 2 * count);
    }
    trails[count++] = trail;
    int bucket = bucketOf(trail.startFrame);
    trail.nextInBucket = buckets[bucket];
    buckets[bucket] = trail;
  }

  /** By an odd divisor, since grains often start a power of two of frames apart. */
  private static int bucketOf(long startFrame) {
    return Math.floorMod(startFrame, BUCKETS - 1);
  }

  /** How brightly each column of the waveform glows for having been played, from 0 to 1. */
  void warm(float[] heat, Axis axis, float scale) {
    float longest = 4 * longestPixels(scale);
    // Under a cloud the waveform steps back, so that the grains stand out from it.
    float most = 0.3f + 0.7f / (1 + crowd * crowd / 9000);
    for (int i = 0; i < count; i++) {
      Trail trail = trails[i];
      float head = axis.x((double) trail.frame);
      float tail = Math.clamp(axis.x((double) trail.startFrame), head - longest, head + longest);
      float glow = most * (0.35f + 0.65f * trail.loudest) * trail.life * (2 - trail.life);
      int end = (int) Math.min(heat.length, Math.max(head, tail) + 1);
      for (int x = (int) Math.max(0, Math.min(head, tail)); x < end; x++) {
        heat[x] = glow > heat[x] ? glow : heat[x];
      }
    }
  }

  void draw(Raster raster, Axis axis, float scale) {
    float sparse = 1 / (1 + crowd / 90);
    float half = scale * (0.5f + 1.1f * sparse);
    // In a crowd the glows would only blur together.
    float glow = Math.min(0.8f, 8 * (sparse - 0.25f));
    float longest = longestPixels(scale);
    for (int i = 0; i < count; i++) {
      Trail trail = trails[i];
      float y = raster.height * trail.depth;
      float head = axis.x((double) trail.frame);
      float tail = Math.clamp(axis.x((double) trail.startFrame), head - longest, head + longest);
      float strength = (0.3f + 0.7f * trail.loudest) * trail.life;
      if (trail.life < 1) {
        float faded = strength * (2 - trail.life);
        raster.streak(tail, head, y - half, y + half, BRIGHT, 0.1f * faded, 0.75f * faded);
        raster.dot(head, y, half + scale * (1 + sparse), BRIGHT, 0.95f * faded);
      } else {
        float bright = 0.25f + 0.75f * trail.level;
        if (glow > 0) {
          raster.glow(head, y, scale * (3 + 11 * sparse), WARM, glow * bright);
        }
        raster.streak(tail, head, y - half, y + half, BRIGHT, 0.1f * strength, 0.9f * bright);
        raster.dot(head, y, half + scale * (1.2f + 1.8f * sparse), 0xFFFFFF, bright);
      }
    }
  }

  private float longestPixels(float scale) {
    return scale * INK_POINTS / Math.max(8, crowd);
  }
}
