package org.mnml.cli.render;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.mnml.cli.JobException;
import org.mnml.engine.Renderer;
import org.mnml.engine.Settings;
import org.mnml.engine.Warmup;
import org.mnml.sound.Playback;
import org.mnml.sound.file.AudioFileWriter;
import org.mnml.sound.lazy.Sound;
import org.mnml.sound.lazy.SoundReader;

/**
 * Streams a sound through the engine a block at a time. Each pair of channels has an engine of its
 * own; they share settings and seed, so their grains fall together.
 */
final class RenderJob {
  /** Compiling the vector kernel takes seconds and memory, which only a dense cloud repays. */
  private static final double SLOW_TIMES_REAL_TIME = 20;

  private final Sound input;
  private final @Nullable Playback sample;
  private final List<Renderer> pairs = new ArrayList<>();
  private final float[][] block;
  private final float[] unusedRight = new float[Sound.BLOCK_FRAMES];

  RenderJob(Sound input, @Nullable Playback sample) {
    this.input = input;
    this.sample = sample;
    this.block = new float[input.channels()][Sound.BLOCK_FRAMES];
    for (int left = 0; left < input.channels(); left += 2) {
      Renderer renderer = new Renderer(input.sampleRate());
      renderer.setMono(left + 1 == input.channels());
      renderer.setSample(sample);
      pairs.add(renderer);
    }
  }

  void start(Settings settings, double bpm, int meterNumerator, int meterDenominator) {
    pairs.forEach(pair -> pair.start(settings, bpm, meterNumerator, meterDenominator, 0));
  }

  /** Writes and commits the whole output, and returns its peak. */
  float writeTo(AudioFileWriter writer, DoubleConsumer progress) {
    // For Ctrl-C. After a commit it finds nothing to remove.
    Runtime.getRuntime().addShutdownHook(new Thread(writer::abandon));
    long startNanos = System.nanoTime();
    float peak = 0;
    try (SoundReader reader = input.reader()) {
      while (reader.position() < input.frames()) {
        int frames = reader.read(block, Sound.BLOCK_FRAMES);
        process(frames);
        peak = Math.max(peak, peakOf(frames));
        writer.write(block, frames);
        progress.accept((double) reader.position() / input.frames());
        double seconds = (System.nanoTime() - startNanos) / 1e9;
        if (seconds > 1
            && reader.position() / input.sampleRate() < SLOW_TIMES_REAL_TIME * seconds) {
          Warmup.start();
        }
      }
      writer.commit();
    }
    return peak;
  }

  private void process(int frames) {
    for (int left = 0; left < block.length; left += 2) {
      boolean mono = left + 1 == block.length;
      float[] inRight = block[mono ? left : left + 1];
      float[] outRight = mono ? unusedRight : inRight;
      pairs.get(left / 2).process(block[left], inRight, block[left], outRight, 0, frames);
    }
    if (sample != null && sample.problem().isPresent()) {
      throw new JobException(sample.problem().get());
    }
  }

  private float peakOf(int frames) {
    float peak = 0;
    for (float[] channel : block) {
      for (int i = 0; i < frames; i++) {
        peak = Math.max(peak, Math.abs(channel[i]));
      }
    }
    return peak;
  }
}
