package org.mnml.sound.lazy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mnml.sound.lazy.Sound.BLOCK_FRAMES;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mnml.sound.Signals.Ramp;

class LazinessTest {
  private static final long DAY_FRAMES = 24L * 3600 * 48_000;

  private final float[][] buffer = new float[1][BLOCK_FRAMES];

  @Test
  void theFirstBlockOfADayLongSoundComputesOneBlock() {
    Ramp ramp = new Ramp(DAY_FRAMES);
    Sound sound = new Sound(ramp).reverse().fade(100, 100).gain(2).speed(1.5);
    assertThat(ramp.computedFrames).hasValue(0);
    try (SoundReader reader = sound.reader()) {
      reader.read(buffer, 1);
    }
    assertThat(ramp.computedFrames.get()).isBetween(1L, 2L * BLOCK_FRAMES);
  }

  @Test
  void readersShareBlocksEvenThroughGainAndShift() {
    Ramp ramp = new Ramp(10 * BLOCK_FRAMES);
    Sound sound = new Sound(ramp);
    try (SoundReader first = sound.reader();
        SoundReader second = sound.gain(0.5).shift(3).reader()) {
      drain(first);
      assertThat(sound.source.memory.size()).as("kept for the second reader").isEqualTo(10);
      second.read(buffer, 6);
      assertThat(buffer[0]).startsWith(0, 0, 0, 0.5f, 1, 1.5f);
      drain(second);
    }
    assertThat(ramp.computedFrames).hasValue(10 * BLOCK_FRAMES);
    assertThat(sound.source.memory.size()).isZero();
  }

  @Test
  void aStreamingReaderFreesBlocksBehindItself() {
    Sound sound = Sounds.noise(1, 100 * BLOCK_FRAMES, 48_000);
    try (SoundReader reader = sound.reader()) {
      while (reader.read(buffer, 700) > 0) {
        assertThat(sound.source.memory.size()).isEqualTo(1);
      }
    }
  }

  @Test
  void silenceIsOneSharedBlockAndSparesTheOtherFactor() {
    Ramp ramp = new Ramp(DAY_FRAMES);
    Sound gated = Sounds.multiply(List.of(Sounds.constant(0, DAY_FRAMES, 48_000), new Sound(ramp)));
    Sound late = Sounds.add(List.of(gated, new Sound(ramp).shift(1_000_000)));
    assertThat(late.speed(2).pan(0.5).reverse().reverse().run(0, 9000)).isSameAs(Block.SILENCE);
    assertThat(new Sound(ramp).gain(0).run(0, 100)).isSameAs(Block.SILENCE);
    assertThat(ramp.computedFrames).hasValue(0);
  }

  @Test
  void aSeqOfSeqsDoesNotNest() throws InterruptedException {
    Sound note = new Sound(new Ramp(10));
    Sound seq = note;
    for (int i = 1; i < 1500; i++) {
      seq = Sounds.seq(List.of(seq, note));
    }
    Sound whole = seq;
    float[][] first = new float[1][];
    Runnable read = () -> first[0] = whole.run(8, 4).channel(0);
    Thread.ofPlatform().stackSize(128 << 10).start(read).join();
    assertThat(first[0]).containsExactly(9, 10, 1, 2);
    assertThat(whole.frames()).isEqualTo(15_000);
  }

  @Test
  void aRepeatedNoteIsComputedOnce() {
    Ramp ramp = new Ramp(5000);
    Sounds.seq(Collections.nCopies(50, new Sound(ramp).stopAt(3000))).toAudio();
    assertThat(ramp.computedFrames).hasValue(5000);
  }

  private void drain(SoundReader reader) {
    int count = 1;
    while (count > 0) {
      count = reader.read(buffer, BLOCK_FRAMES);
    }
  }
}
