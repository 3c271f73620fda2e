package org.mnml.clap.host;

import java.lang.foreign.Arena;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.mnml.clap.Description;
import org.mnml.clap.Garbage;
import org.mnml.clap.Instance;
import org.mnml.clap.Log;
import org.mnml.clap.Parameter;
import org.mnml.clap.Plugin;
import org.mnml.clap.Rehearsal;

/** Runs a plugin's warm-up hook, and takes every branch between the shim and its processor. */
final class WarmUp implements Rehearsal {
  /** Few, since it is the number of calls that gets the path of a block compiled. */
  private static final int FRAMES = 8;

  private static final int BLOCKS_TO_LINK = 4;
  private static final int MOVES_TO_LINK = Layout.MAX_EVENTS / 4;

  /** The JIT's first tier takes a method whose profile is in the start-up cache after 128 calls. */
  private static final int BLOCKS_TO_PRIME = 136;

  private static final int BLOCKS_TO_RELINK = 8;

  /** The JIT's last tier takes a method after 5000 calls. */
  private static final int INSTANCES_TO_COMPILE = 2;

  private static final int BLOCKS_AN_INSTANCE = 2750;
  private static final int BLOCKS_A_SCENE = 250;
  private static final int ALL_FLAGS = 2 * Layout.FLAG_SIDECHAIN - 1;

  /** A share of a knob's travel, too small to turn a light scene into a heavy one. */
  private static final double NUDGE = 0.02;

  private static final int MIDDLE_C = 60;
  private static final double TEMPO_BPM = 120;

  /** Each kind of channel message, and the controllers for wheel, pedal, timbre and panic. */
  private static final int[][] MIDI_MESSAGES = {
    {0x90, MIDDLE_C}, {0xA0, MIDDLE_C}, {0xB0, 1}, {0xB0, 64}, {0xB1, 74}, {0xD1, 64},
    {0xE0, 0}, {0xE1, 0}, {0x80, MIDDLE_C}, {0xB0, 120}, {0xB0, 121}, {0xB0, 123}
  };

  private static boolean isRelinked;

  private final Plugin plugin;
  private final Description description;
  private final Random random = new Random(0);

  WarmUp(Plugin plugin) {
    this.plugin = plugin;
    this.description = plugin.description();
  }

  /**
   * Primes the audio path, and leaves the rest to another thread. The priming stays on this one,
   * since two threads that initialise the same classes can wait for each other for ever.
   */
  static Thread start(Plugin plugin) {
    attempt(() -> new WarmUp(plugin).prime());
    return Thread.ofPlatform()
        .name("mnml-rehearsal")
        .daemon()
        .start(
            () -> {
              attempt(() -> plugin.warmUp(new WarmUp(plugin)));
              Garbage.collectSoon();
            });
  }

  /** Loads and links the audio path, and has the JIT begin on what every block runs. */
  private void prime() {
    try (OfflineHost host = new OfflineHost(plugin)) {
      host.activate(SAMPLE_RATE);
      for (int block = 0; block < BLOCKS_TO_LINK; block++) {
        write(host, block);
        host.process();
      }
      playPlainly(host, BLOCKS_TO_PRIME);
    }
  }

  /**
   * Each call in compiled code is linked when it is first made. This makes those of the code that
   * has been compiled since the priming, which takes a third off a process's first block.
   */
  static synchronized void relink(Plugin plugin) {
    if (!isRelinked) {
      isRelinked = true;
      attempt(
          () -> {
            try (OfflineHost host = new OfflineHost(plugin)) {
              host.activate(SAMPLE_RATE);
              playPlainly(host, BLOCKS_TO_RELINK);
            }
          });
    }
  }

  private static void playPlainly(OfflineHost host, int blocks) {
    for (int block = 0; block < blocks; block++) {
      host.begin(FRAMES, 0);
      host.input(block % FRAMES, 1);
      host.transport(beatsAt(block), TEMPO_BPM);
      host.process();
    }
  }

  private static double beatsAt(int block) {
    return block * FRAMES * TEMPO_BPM / 60 / SAMPLE_RATE;
  }

  @Override
  public void play(List<Consumer<Instance>> scenes) {
    // Code that reads a direct buffer is compiled for the kinds of arena that exist so far, and a
    // plugin's first use of a native library would bring more.
    try (var _ = Arena.ofConfined()) {
      var _ = Arena.ofAuto();
    }
    for (int instance = 0; instance < INSTANCES_TO_COMPILE; instance++) {
      play(BLOCKS_AN_INSTANCE, scenes);
    }
  }

  /** Plays each scene once. */
  void playEach(List<Consumer<Instance>> scenes) {
    play(BLOCKS_A_SCENE * scenes.size(), scenes);
  }

  /** A real instance may still work, as at a rate that suits it better. */
  private static void attempt(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException e) {
      Log.error("The warm-up failed, so early blocks may be late", e);
    }
  }

  private void play(int blocks, List<Consumer<Instance>> scenes) {
    try (OfflineHost host = new OfflineHost(plugin)) {
      host.activate(SAMPLE_RATE);
      for (int block = 0; block < blocks; block++) {
        if (block % BLOCKS_A_SCENE == 0 && !scenes.isEmpty()) {
          scenes.get(block / BLOCKS_A_SCENE % scenes.size()).accept(host.instance());
        }
        write(host, block);
        if (block % 100 == 7) {
          host.hosted().values().whileWriting(host::process);
        } else {
          host.process();
        }
      }
    }
  }

  private void write(OfflineHost host, int block) {
    int flags = block % 1000 == 0 ? ALL_FLAGS : random.nextInt(ALL_FLAGS + 1) & ~Layout.FLAG_RESET;
    int frames = block % 50 == 3 ? 0 : FRAMES;
    host.sleep(block % 100 == 1 ? FRAMES : 0);
    host.begin(frames, block % 100 == 1 ? flags | Layout.FLAG_RESUME : flags);
    float level = block % 500 < 400 ? 1 : 0;
    host.input(block % FRAMES, level);
    host.sidechain(block % FRAMES, level);
    host.transport(beatsAt(block), block % 40 == 39 ? 0 : TEMPO_BPM);
    int count = description.parameters().size();
    // The first block has to link it all, so it moves every one that its events have room for.
    int moves = Math.min(count, block == 0 ? MOVES_TO_LINK : 1);
    for (int move = 0; block % 4 == 0 && move < moves; move++) {
      move(host, description.parameters().get((block / 4 + move) % count), block % 16 == 0);
    }
    if (block % 4 == 2 && description.hasNotes()) {
      playNotes(host, block / 4);
    }
  }

  /** Moves a parameter in every way that it can be moved. */
  private void move(OfflineHost host, Parameter parameter, boolean isEditedToo) {
    double plain = host.host().value(parameter);
    host.automate(1, parameter, plain);
    if (isEditedToo) {
      host.host().edit(parameter, plain);
    }
    if (parameter.steps() == 0) {
      double nudge = random.nextDouble(-NUDGE, NUDGE);
      double moved = Math.clamp(parameter.toHost(plain) + nudge, 0, 1);
      host.ramp(1, FRAMES - 1, parameter, parameter.fromHost(moved));
      host.modulate(1, parameter, random.nextBoolean() ? nudge : 0);
    }
  }

  private void playNotes(OfflineHost host, int turn) {
    host.noteOn(2, MIDDLE_C, random.nextInt(2));
    for (int type = Layout.NOTE_BRIGHTNESS; type > Layout.NOTE_ON; type--) {
      if (turn == 0 || random.nextBoolean()) {
        host.note(2, type, MIDDLE_C, random.nextInt(2));
      }
    }
    for (int[] message : MIDI_MESSAGES) {
      if (turn == 0 || random.nextInt(4) == 0) {
        host.midi(3, message[0], message[1], 127 * random.nextInt(2));
      }
    }
  }
}
