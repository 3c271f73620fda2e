package org.mnml.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.mnml.sound.lazy.Sound;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PlaybackTest {
  private static final SampleSpec TEN_MINUTES =
      SampleSpec.of(new Origin.Generated(new Recipe.Noise(5, 600)));

  @TempDir Path folder;

  private final float[] left = new float[256];
  private final float[] right = new float[256];

  @Test
  void editsApplyInOrderAndLeaveTheOriginAlone() {
    float[] eight = {8, 1, 2, 3, 4, 2, 8, 8};
    SampleSpec spec = SampleSpec.capture("take", new Audio(new float[][] {eight}, 1000));
    Edits edits =
        Edits.NONE.withTrim(0.125, 0.75).withReverse(true).withNormalise(true).withFades(0.002, 0);
    try (Playback playback = Playback.open(spec.with(edits))) {
      playback.read(-1, 7, left, right, 0, false);
      assertThat(playback.sampleRate()).isEqualTo(1000);
    }
    assertThat(left).startsWith(0, 0, 0.5f, 0.75f, 0.5f, 0.25f, 0).isEqualTo(right);
    assertThat(eight).containsExactly(8, 1, 2, 3, 4, 2, 8, 8);
  }

  @Test
  void realTimeGetsSilenceWhereOfflineWaits() {
    float[] expected = noise().run(3_000_000, 256).channel(0);
    try (Playback playback = Playback.open(TEN_MINUTES, 0.5)) {
      assertThat(playback.isReady(playback.frames() / 2 - 4000, 8000)).isTrue();
      Arrays.fill(left, 1);
      playback.read(6_000_000, 256, left, right, 0, false); // far outside what workers keep
      assertThat(left).containsOnly(0);
      playback.read(3_000_000, 256, left, right, 0, true);
      assertThat(left).isEqualTo(expected);
    }
  }

  /** A stress test of the pages and requests: the worker publishes and drops while this reads. */
  @Test
  void aReaderThatJumpsAboutGetsTheRightFramesAndAllocatesNothing() {
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Random random = new Random(3);
    Sound reference = noise();
    long allocated = 0;
    Rehearsal.startReads().join();
    try (Playback playback = Playback.open(TEN_MINUTES)) {
      for (int jump = 0; jump < 600; jump++) {
        long frame = random.nextLong(playback.frames() - 256);
        long aim = jump % 3 == 0 ? random.nextLong(playback.frames()) : frame;
        boolean arrived = false;
        while (!arrived) {
          LockSupport.parkNanos(100_000);
          long before = thread.getCurrentThreadAllocatedBytes();
          playback.aim(aim);
          arrived = playback.isReady(frame, 256);
          playback.read(frame, 256, left, right, 0, false);
          allocated += jump < 10 ? 0 : thread.getCurrentThreadAllocatedBytes() - before;
          // A far page may be dropped between the two calls.
          arrived &= left[0] != 0 && left[255] != 0;
        }
        assertThat(left).isEqualTo(reference.run(frame, 256).channel(0));
      }
    }
    assertThat(allocated).isZero();
  }

  @Test
  void aRecipeThatOverflowsPlaysAsSilence() {
    Recipe loud = new Recipe.Constant(1000, 1);
    for (int i = 0; i < 14; i++) {
      loud = new Recipe.Gain(1000, loud);
    }
    try (Playback playback = Playback.open(SampleSpec.of(new Origin.Generated(loud)))) {
      playback.read(0, 256, left, right, 0, true);
    }
    assertThat(left).containsOnly(0);
  }

  @Test
  void aSmallFileIsCopiedAndOutlivesItself() throws IOException {
    Path file = folder.resolve("small.wav");
    Audio audio = Signals.tones(44_100, 5000, 440, 660);
    AudioFiles.write(file, audio);
    SampleSpec spec = SampleSpec.choose(file);
    Files.delete(file);
    try (Playback playback = Playback.open(spec)) {
      playback.read(0, 256, left, right, 0, false);
    }
    assertThat(audio.right()).startsWith(right);
    assertThatThrownBy(() -> Playback.open(spec.referenced()))
        .hasMessage("Cannot read " + file + ": no such file or folder");
  }

  @Test
  void aLargeFileIsReferredToAndRefusedOnceItChanges() {
    Path file = folder.resolve("large.wav");
    float[][] samples = new float[1][Origin.Embedded.MAX_SAMPLES + 1];
    AudioFiles.write(file, new Audio(samples, 48_000));
    SampleSpec spec = SampleSpec.choose(file);
    assertThat(spec.origin()).isInstanceOf(Origin.File.class);
    Arrays.fill(samples[0], 2_000_000, 2_200_000, 0.5f);
    AudioFiles.write(file, new Audio(samples, 48_000));
    assertThatThrownBy(() -> Playback.open(spec)).hasMessageContaining("large.wav has changed");
  }

  @Test
  void aFileStaysOpenForOnePlaybackWhenAnotherOfItCloses() throws InterruptedException {
    Path file = folder.resolve("shared.wav");
    AudioFiles.write(file, noise().slice(0, 480_000).toAudio());
    Origin.File reference = Origin.File.of(file);
    Playback.open(SampleSpec.of(reference)).close();
    Sound sound;
    try (OpenSample open = OpenSample.of(reference)) {
      sound = open.whole();
      Thread.sleep(1200);
      assertThat(sound.run(400_000, 9).channel(0)).isEqualTo(noise().run(400_000, 9).channel(0));
    }
    while (catchThrowable(() -> sound.run(0, 1)) == null) {
      Thread.sleep(50);
    }
    assertThatThrownBy(() -> sound.run(0, 1)).hasMessageContaining("closed");
  }

  @Test
  void damageFurtherInIsSilenceWithAReason() throws IOException {
    Path file = folder.resolve("cut.flac");
    AudioFiles.write(file, noise().slice(0, 480_000).toAudio());
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 500_000));
    try (Playback playback = Playback.open(SampleSpec.of(Origin.File.of(file)))) {
      playback.read(400_000, 256, left, right, 0, true);
      assertThat(left).containsOnly(0);
      assertThat(playback.problem().orElseThrow()).contains("cut.flac", "cut short");
    }
  }

  @Test
  void theOverviewHoldsEachColumnsExtremes() {
    float[][] samples = {{0.5f, 0, 0, 0, -1, 0}, {0, -0.25f, 0, 0, 0, 0.75f}};
    Overview overview = Overview.of(SampleSpec.capture("take", new Audio(samples, 1000)), 3);
    assertThat(new float[] {overview.min(0), overview.min(1), overview.min(2)})
        .containsExactly(-0.25f, 0, -1);
    assertThat(new float[] {overview.max(0), overview.max(1), overview.max(2)})
        .containsExactly(0.5f, 0, 0.75f);
  }

  private static Sound noise() {
    return ((Origin.Generated) TEN_MINUTES.origin()).recipe().toSound();
  }
}
