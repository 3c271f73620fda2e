package org.mnml.editor.display;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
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

  /** A scene does not name its grains, but a grain keeps these for its life. */
  private record Key(double startFrame, float semitones, float pan) {}

  private static final class Trail {
    double frame;
    float level;
    float loudest;

    /** 1 while it sounds, then falling to 0. */
    float life;
  }

  private final Map<Key, Trail> trails = new LinkedHashMap<>();
  private float crowd;

  boolean isEmpty() {
    return trails.isEmpty();
  }

  void clear() {
    trails.clear();
  }

  /** Fades every trail by so much time; the next {@link #take} renews those that still sound. */
  void age(float seconds) {
    float busy = trails.size() / (MAX_TRAILS / 3f);
    float loss = seconds / LONGEST_FADE_SECONDS * (1 + 6 * busy * busy * busy);
    int excess = trails.size() - MAX_TRAILS;
    for (Iterator<Trail> all = trails.values().iterator(); all.hasNext(); ) {
      Trail trail = all.next();
      boolean ended = trail.life < 1;
      trail.life -= Math.max(loss, 1e-4f);
      if (trail.life <= 0 || (ended && excess-- > 0)) {
        all.remove();
      }
    }
    crowd += (trails.size() - crowd) * Math.min(1, 5 * seconds);
  }

  void take(Scene scene) {
    for (int i = 0; i < scene.markCount; i++) {
      long start = scene.markFrame[i] - Math.round(scene.markTravel[i]);
      Trail trail =
          trails.computeIfAbsent(
              new Key((double) start, scene.markSemitones[i], scene.markPan[i]),
              key -> new Trail());
      trail.frame = (double) scene.markFrame[i];
      trail.level = scene.markLevel[i];
      trail.loudest = Math.max(trail.loudest, trail.level);
      trail.life = 1;
    }
  }

  /** How brightly each column of the waveform glows for having been played, from 0 to 1. */
  void warm(float[] heat, Axis axis, float scale) {
    float longest = 4 * longestPixels(scale);
    // Under a cloud the waveform steps back, so that the grains stand out from it.
    float most = 0.3f + 0.7f / (1 + crowd * crowd / 9000);
    trails.forEach(
        (key, trail) -> {
          float head = axis.x(trail.frame);
          float tail = Math.clamp(axis.x(key.startFrame), head - longest, head + longest);
          float glow = most * (0.35f + 0.65f * trail.loudest) * trail.life * (2 - trail.life);
          int end = (int) Math.min(heat.length, Math.max(head, tail) + 1);
          for (int x = (int) Math.max(0, Math.min(head, tail)); x < end; x++) {
            heat[x] = glow > heat[x] ? glow : heat[x];
          }
        });
  }

  void draw(Raster raster, Axis axis, float scale) {
    float sparse = 1 / (1 + crowd / 90);
    float half = scale * (0.5f + 1.1f * sparse);
    // In a crowd the glows would only blur together.
    float glow = Math.min(0.8f, 8 * (sparse - 0.25f));
    float longest = longestPixels(scale);
    trails.forEach(
        (key, trail) -> {
          float y = raster.height * (LiveDisplay.depthOf(key.semitones) + PAN_SHARE * key.pan);
          float head = axis.x(trail.frame);
          float tail = Math.clamp(axis.x(key.startFrame), head - longest, head + longest);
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
        });
  }

  private float longestPixels(float scale) {
    return scale * INK_POINTS / Math.max(8, crowd);
  }
}
