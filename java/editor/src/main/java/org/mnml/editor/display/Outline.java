package org.mnml.editor.display;

import java.util.Arrays;
import org.mnml.engine.Scene;
import org.mnml.engine.Scope;
import org.mnml.sound.Edits;
import org.mnml.sound.Overview;

/** A waveform's peak and body, one value a pixel. Live audio is read once, as it arrives. */
final class Outline {
  /** A column is judged with its neighbours, or a bass note would draw as a comb. */
  private static final double WINDOW_SECONDS = 0.008;

  private static final int CHUNK_FRAMES = 1024;

  final float[] peaks;
  final float[] bodies;
  private final float[] left = new float[CHUNK_FRAMES];
  private final float[] right = new float[CHUNK_FRAMES];
  private long endColumn;
  private int framesPerColumn;
  private int bufferSerial;

  Outline(int columns) {
    peaks = new float[columns];
    bodies = new float[columns];
  }

  /** Makes the next call of {@link #follow} read everything. */
  void forget() {
    framesPerColumn = 0;
  }

  /** Scrolls so that the last column ends at {@code newEnd} columns from the buffer's frame 0. */
  void follow(Scope scope, Scene scene, long newEnd, int newFramesPerColumn) {
    boolean same = newFramesPerColumn == framesPerColumn && scene.bufferSerial == bufferSerial;
    int fresh =
        same && newEnd >= endColumn
            ? (int) Math.min(newEnd - endColumn, peaks.length)
            : peaks.length;
    framesPerColumn = newFramesPerColumn;
    bufferSerial = scene.bufferSerial;
    endColumn = newEnd;
    System.arraycopy(peaks, fresh, peaks, 0, peaks.length - fresh);
    System.arraycopy(bodies, fresh, bodies, 0, peaks.length - fresh);
    int window = Math.max(framesPerColumn, (int) (WINDOW_SECONDS * scene.sampleRate));
    for (int column = peaks.length - fresh; column < peaks.length; column++) {
      long end = (newEnd - (peaks.length - 1 - column)) * framesPerColumn;
      measure(scope, end - window, window, column);
    }
  }

  /** Shows a sample as it is trimmed and reversed. */
  void show(Overview overview, Edits edits) {
    forget();
    double first = edits.trimStart() * overview.columns();
    double each = (edits.trimEnd() - edits.trimStart()) * overview.columns() / peaks.length;
    double reach = Math.max(each, WINDOW_SECONDS / overview.seconds() * overview.columns());
    for (int i = 0; i < peaks.length; i++) {
      int from = Math.min((int) (first + i * each), overview.columns() - 1);
      int to = Math.clamp((long) (first + i * each + reach), from + 1, overview.columns());
      float peak = 0;
      float sum = 0;
      for (int c = from; c < to; c++) {
        float level = Math.max(overview.max(c), -overview.min(c));
        peak = Math.max(peak, level);
        sum += level;
      }
      int column = edits.reverse() ? peaks.length - 1 - i : i;
      peaks[column] = peak;
      bodies[column] = 0.6f * sum / (to - from);
    }
  }

  void clear() {
    forget();
    Arrays.fill(peaks, 0);
    Arrays.fill(bodies, 0);
  }

  float loudest() {
    float loudest = 0;
    for (float peak : peaks) {
      loudest = peak > loudest ? peak : loudest;
    }
    return loudest;
  }

  private void measure(Scope scope, long fromFrame, int frames, int column) {
    float peak = 0;
    float power = 0;
    for (int done = 0; done < frames; done += CHUNK_FRAMES) {
      int count = Math.min(CHUNK_FRAMES, frames - done);
      scope.read(fromFrame + done, count, left, right);
      for (int i = 0; i < count; i++) {
        float a = left[i] * left[i];
        float b = right[i] * right[i];
        float louder = a > b ? a : b;
        peak = louder > peak ? louder : peak;
        power += louder;
      }
    }
    // Anything past +12 dB is a fault upstream, and would flatten the rest of the picture.
    peaks[column] = (float) Math.min(4, Math.sqrt(peak));
    bodies[column] = (float) Math.min(4, Math.sqrt(power / frames));
  }
}
