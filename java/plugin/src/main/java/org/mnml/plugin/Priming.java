package org.mnml.plugin;

import java.lang.foreign.Arena;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.engine.pattern.Pattern;
import org.mnml.preset.Preset;
import org.mnml.sound.Audio;
import org.mnml.sound.SampleSpec;

/**
 * Takes every branch between the shim and the engine on a scratch instance. The first run of a line
 * loads classes and allocates, and compiled code that meets a branch for the first time is thrown
 * away under the JVM's locks. The audio thread must not be the one to do either.
 */
final class Priming {
  /** Low, so that the engine's buffer is small and soon wraps. */
  private static final double SAMPLE_RATE = 4000;

  private static final int FRAMES = 64;
  private static final int BLOCKS_TO_LINK = 4;

  /** The JIT's last tier takes a method after 5000 calls, or more while it is busy. */
  private static final int BLOCKS_TO_COMPILE = 12_000;

  private static final int BLOCKS_A_PATH = 4000;
  private static final int MIDDLE_C = 60;
  private static final int ALL_FLAGS = 2 * Layout.FLAG_SIDECHAIN - 1;

  private static boolean isLinked;

  private final Random random = new Random(0);
  private final BlockWriter writer = new BlockWriter();

  private Priming() {}

  /** Quick, and needed before the first block. */
  static synchronized void link() {
    if (!isLinked) {
      new Priming().play(BLOCKS_TO_LINK);
      isLinked = true;
    }
  }

  /** Slow, and for a background thread. */
  static void compile() {
    // Code that reads a direct buffer is compiled for the kinds of arena that exist so far, and the
    // first audio file would bring more.
    try (var _ = Arena.ofConfined()) {
      var _ = Arena.ofAuto();
    }
    for (int done = 0; done < BLOCKS_TO_COMPILE; done += BLOCKS_A_PATH) {
      new Priming().play(BLOCKS_A_PATH);
    }
  }

  private void play(int blocks) {
    try (Session session = new Session(new SharedValues(writer.memory()), () -> {})) {
      AudioPath path = session.activate(SAMPLE_RATE);
      BlockReader reader = new BlockReader(writer.memory(), path);
      for (int block = 0; block < blocks; block++) {
        if (block == blocks / 2) {
          path.recordSidechainInto(new SidechainRecorder(SAMPLE_RATE, 1));
        }
        if (block % 16 == 1) {
          session.edit(Parameter.SPRAY, 20 * random.nextDouble());
        }
        if (block % 1000 == 700) {
          session.restore(withSample(block / 1000));
        } else if (block % 1000 == 999) {
          session.restore(Preset.DEFAULT);
        }
        write(block);
        reader.play();
      }
    }
  }

  /** The engine's own rehearsal has neither a real sample nor a pattern of every length. */
  private static Preset withSample(int variant) {
    float[] tone = new float[3000];
    Arrays.fill(tone, 0.1f);
    Settings settings =
        Settings.DEFAULT
            .with(Parameter.SOURCE, 1 - variant % 2)
            .with(Parameter.STRETCH, 1)
            .with(Parameter.PATTERN, 1)
            .withPattern(0, Pattern.PLAIN.dice(variant).withLength(1 + variant));
    return Preset.of("", settings)
        .withSample(Optional.of(SampleSpec.capture("", new Audio(new float[][] {tone}, 48_000))));
  }

  private void write(int block) {
    int flags = block % 1000 == 0 ? ALL_FLAGS : random.nextInt(ALL_FLAGS + 1) & ~Layout.FLAG_RESET;
    int frames = block % 50 == 49 ? 0 : FRAMES;
    writer.begin(frames, block % 4 == 2 ? flags | Layout.FLAG_SIDECHAIN : flags);
    writer.sample(Layout.INPUT, block % FRAMES, block % 500 < 400 ? 1 : 0);
    writer.transport(block * FRAMES * 2 / SAMPLE_RATE, block % 40 == 39 ? 0 : 120);
    if (block % 4 == 0 && frames > 0) {
      writer.event(1, Layout.VALUE, Parameter.SIZE.id(), random.nextDouble(0.5));
      writer.event(1, Layout.VALUE, Parameter.DIVISION.id(), 2 + random.nextInt(12));
      writer.event(1, Layout.MODULATE, Parameter.PITCH.id(), 0.1);
      for (int type = Layout.NOTE_ON; type <= Layout.BEND; type++) {
        writer.event(2, type, MIDDLE_C, random.nextInt(2));
      }
    }
  }
}
