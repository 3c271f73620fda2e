package org.mnml.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mnml.learn.Sounds.BPM;
import static org.mnml.learn.Sounds.cut;
import static org.mnml.learn.Sounds.map;
import static org.mnml.learn.Sounds.play;
import static org.mnml.learn.Sounds.read;
import static org.mnml.learn.Sounds.settings;

import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.mnml.engine.Settings;
import org.mnml.learn.job.Job;
import org.mnml.learn.job.Problem;
import org.mnml.sound.Audio;

/** Which parts of two sounds are learned from, and where in the song they are taken to be. */
class ExcerptsTest {
  private static final double FRAME = 1 / 44_100.0;
  private static final Settings CHOP = settings("division=1/16 size=80");
  private static final Audio LOOP = read("loop_amen_full", 10);

  /** A recording from 12 s on. */
  private static final Audio SONG = map(cut(LOOP, -12, 18, 1), ExcerptsTest::afterClick);

  @Test
  void aTrackThatRepeatsIsLookedForAtItsOwnPlaceInABounce() {
    Audio song = map(cut(LOOP, 0, 2, 1), loop -> repeated(loop, 9));
    LearnRequest request = LearnRequest.of(cut(song, 13.3, 3, 1), play(CHOP, song));

    Problem problem = problem(request.withSongPlaces(13.3 * BPM / 60, 0));

    assertThat(problem.targetSeconds()).isCloseTo(13.3, within(FRAME));
    assertThat(problem.songSeconds()).isCloseTo(13.3, within(FRAME));
  }

  @Test
  void aTrackThatIsNotPlayingTakesItsPlaceFromTheBounce() {
    LearnRequest request = LearnRequest.of(cut(SONG, 13.3, 3, 1), play(CHOP, SONG));

    Problem problem = problem(request.withSongPlaces(Double.NaN, 0));

    assertThat(problem.songSeconds()).isCloseTo(13.3, within(2 * FRAME));
  }

  @Test
  void aShortTargetIsLookedForAllThroughALongInput() {
    Problem problem = problem(LearnRequest.of(SONG, cut(play(CHOP, SONG), 13.3, 3, 1)));

    assertThat(problem.songSeconds()).isCloseTo(13.3, within(2 * FRAME));
  }

  @Test
  void aCaptureIsRepeatedIfABlockIsPlayedInTheMiddleOfIt() {
    Capture capture = Capture.of(new PlayingTrack(), true);

    assertThat(capture.input().seconds()).isEqualTo(capture.endBeats());
    assertThat(capture.sidechain().orElseThrow().seconds()).isEqualTo(capture.endBeats());
  }

  /** Plays a second, which is a beat, after each of the first few times that it is read. */
  private static final class PlayingTrack implements LiveTrack {
    private int readings;

    private int secondsPlayed() {
      return Math.min(++readings, 5);
    }

    @Override
    public Audio input(double seconds) {
      return cut(LOOP, 0, secondsPlayed(), 1);
    }

    @Override
    public Optional<Audio> sidechain(double seconds) {
      return Optional.of(input(seconds));
    }

    @Override
    public double inputEndBeats() {
      return secondsPlayed();
    }

    @Override
    public Settings settings() {
      return Settings.DEFAULT;
    }

    @Override
    public double tempoBpm() {
      return 60;
    }

    @Override
    public void apply(Settings learned) {}
  }

  private static Problem problem(LearnRequest request) {
    try (Job job = new Job(Duration.ofHours(1), 1, Thread::new, (_, _) -> {}, () -> {})) {
      return new Excerpts(request.withTempo(BPM), job).problem();
    }
  }

  /** The click keeps the silence before the recording from being skipped. */
  private static float[] afterClick(float[] channel) {
    channel[100] = 0.5f;
    return channel;
  }

  private static float[] repeated(float[] loop, int times) {
    float[] song = new float[times * loop.length];
    for (int i = 0; i < times; i++) {
      System.arraycopy(loop, 0, song, i * loop.length, loop.length);
    }
    return song;
  }
}
