package org.mnml.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mnml.engine.param.Parameter.DIVISION;
import static org.mnml.engine.param.Parameter.OUTPUT;
import static org.mnml.engine.param.Parameter.PITCH;
import static org.mnml.engine.param.Parameter.SHAPE;
import static org.mnml.learn.Sounds.*;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.learn.LiveStatus.State;
import org.mnml.sound.Audio;
import org.mnml.sound.AudioFiles;

@Isolated("It looks for the threads of a search")
@Timeout(600)
class LiveLearningTest {
  private static final Audio INPUT = cut(DRUMS, 0, 1.5, 1);
  private static final Settings UP = settings("division=1/16 size=70 pitch=7");
  private static final Settings DOWN = settings("division=1/8 size=250 shape=90 pitch=-12");

  /** A budget that a busy machine cannot use up. An exact match ends the search anyway. */
  private static final Duration UNHURRIED = Duration.ofHours(1);

  private final Track track = new Track();
  private final LiveLearning learning = new LiveLearning(track, 10, UNHURRIED);

  private static final class Track implements LiveTrack {
    final BlockingQueue<Settings> applied = new LinkedBlockingQueue<>();
    final AtomicInteger looks = new AtomicInteger();
    volatile Optional<Audio> sidechain = Optional.empty();
    volatile Settings settings = Settings.DEFAULT;
    volatile int niceness;
    volatile BooleanSupplier holds = () -> false;
    volatile Audio input = INPUT;
    volatile double endBeats = Double.NaN;

    @Override
    public Audio input(double seconds) {
      niceness = niceness();
      return input;
    }

    @Override
    public double inputEndBeats() {
      return endBeats;
    }

    @Override
    public Optional<Audio> sidechain(double seconds) {
      looks.incrementAndGet();
      return sidechain;
    }

    @Override
    public Settings settings() {
      return settings;
    }

    @Override
    public double tempoBpm() {
      return BPM;
    }

    @Override
    public void betweenSteps() {
      while (holds.getAsBoolean()) {
        LockSupport.parkNanos(1_000_000);
      }
    }

    @Override
    public void apply(Settings learned) {
      applied.add(learned);
    }
  }

  @AfterEach
  void close() {
    learning.close();
  }

  @Test
  void learnsFromAFileAtLowPriorityAndKeepsWhatIsLocked(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("target.wav");
    AudioFiles.write(file, play(UP, INPUT));
    track.settings = settings("shape=14 output=-3");
    learning.setOptions(LiveOptions.DEFAULT.withFile(file).withLocks(Set.of(SHAPE)));
    int ownNiceness = niceness();

    learning.start();
    Settings learned = track.applied.take();

    assertThat(learned.get(PITCH)).isEqualTo(7);
    assertThat(learned.get(DIVISION)).isEqualTo(UP.get(DIVISION));
    assertThat(learned.get(SHAPE)).isEqualTo(14);
    assertThat(learned.get(OUTPUT)).isEqualTo(-3);
    assertThat(track.niceness).isGreaterThanOrEqualTo(10);
    assertThat(niceness()).isEqualTo(ownNiceness);
    await(() -> learning.status().state() == State.DONE);
    assertThat(learning.status().outcome().orElseThrow().candidates()).isNotEmpty();
  }

  @Test
  void showsThatAFileIsCutShort(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("target.wav");
    AudioFiles.write(file, INPUT);
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, bytes.length / 2));
    learning.setOptions(LiveOptions.DEFAULT.withFile(file));

    learning.start();
    await(() -> learning.status().state() != State.RUNNING);

    assertThat(learning.status().outcome().orElseThrow().result().statements().getFirst().text())
        .contains("target.wav", "cut short");
  }

  @Test
  void saysThatFeedbackIsInTheInput() throws Exception {
    track.sidechain = Optional.of(INPUT);
    track.settings = settings("feedback=40");

    learning.start();
    await(() -> learning.status().state() != State.RUNNING);

    assertThat(learning.status().outcome().orElseThrow().result().statements().getFirst().text())
        .startsWith("Feedback was on");
  }

  @Test
  void aPatternHeardFromMidBarLandsOnTheSongsBarsInAnEmptySlot() throws Exception {
    String steps = "x . r2 x . x < x x . x r3 x x . x";
    Settings hidden = Sounds.withSteps("division=1/16 size_mode=Gate gate=70", steps);
    track.input = DRUMS;
    track.sidechain = Optional.of(play(hidden, DRUMS, 9.37));
    track.endBeats = 9.37 + DRUMS.seconds() * BPM / 60;
    track.settings = Sounds.withSteps("output=-3", "x x .");

    learning.start();

    Settings learned = track.applied.take();
    assertThat(learned.patterns())
        .isEqualTo(track.settings.patterns().with(1, Sounds.steps(steps)));
    assertThat(learned.withPatterns(hidden.patterns()))
        .isEqualTo(hidden.with(Parameter.PATTERN, "B").with(OUTPUT, -3));
  }

  @Test
  void aCancelledSearchEndsItsWorkersAndAppliesNothing() throws Exception {
    track.sidechain = Optional.of(GUITAR);
    track.holds = () -> learning.status().progress() > 0.04;
    learning.start();
    await(track.holds);
    assertThat(learning.heard().orElseThrow().target().seconds()).isEqualTo(GUITAR.seconds());

    learning.cancel();
    assertThat(learning.heard()).isEmpty();

    await(
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().matches("mnml-learn-\\d+")));
    assertThat(learning.status().state()).isEqualTo(State.IDLE);
    assertThat(track.applied).isEmpty();
  }

  @Test
  void saysWhyItCannotStart() throws Exception {
    assertFails("sidechain");
    track.sidechain = Optional.of(cut(INPUT, 0, 1, 0));
    assertFails("silent");
    learning.setOptions(LiveOptions.DEFAULT.withFile(Path.of("missing.wav")));
    assertFails("missing.wav");
    track.sidechain = Optional.of(INPUT);
    learning.setOptions(LiveOptions.DEFAULT.withLocks(Learnable.USUAL));
    assertFails("locked");
  }

  @Test
  void followLearnsAgainOnlyWhenTheSidechainSoundsDifferent() throws Exception {
    track.sidechain = Optional.of(play(UP, INPUT));
    learning.setOptions(LiveOptions.DEFAULT.withFollow(true));
    assertThat(track.applied.take().get(PITCH)).isEqualTo(7);

    for (float gain : new float[] {0.5f, 0}) {
      track.sidechain = Optional.of(cut(play(UP, INPUT), 0, 1.5, gain));
      int looks = track.looks.get();
      await(() -> track.looks.get() > looks + 10);
    }
    assertThat(track.applied).isEmpty();

    track.sidechain = Optional.of(play(DOWN, INPUT));
    assertThat(track.applied.take().get(PITCH)).isEqualTo(-12);
  }

  private void assertFails(String cause) throws InterruptedException {
    learning.start();
    await(() -> learning.status().state() != State.RUNNING);
    assertThat(learning.status().state()).isEqualTo(State.FAILED);
    assertThat(learning.status().message()).contains(cause);
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Thread.sleep(5);
    }
  }

  /** The calling thread's, as the kernel reports it. */
  private static int niceness() {
    try {
      String stat = Files.readString(Path.of("/proc/thread-self/stat"));
      return Integer.parseInt(stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1)[16]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
