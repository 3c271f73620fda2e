package org.mnml.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mnml.engine.param.Parameter.ALIGN;
import static org.mnml.engine.param.Parameter.DIVISION;
import static org.mnml.engine.param.Parameter.FILTER;
import static org.mnml.engine.param.Parameter.GATE;
import static org.mnml.engine.param.Parameter.INTERVAL;
import static org.mnml.engine.param.Parameter.JITTER;
import static org.mnml.engine.param.Parameter.PITCH;
import static org.mnml.engine.param.Parameter.SHAPE;
import static org.mnml.engine.param.Parameter.SIZE;
import static org.mnml.engine.param.Parameter.SPRAY;
import static org.mnml.engine.param.Parameter.STRETCH;
import static org.mnml.learn.Sounds.BPM;
import static org.mnml.learn.Sounds.cut;
import static org.mnml.learn.Sounds.learn;
import static org.mnml.learn.Sounds.read;
import static org.mnml.learn.Sounds.steps;
import static org.mnml.learn.Sounds.withSteps;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mnml.engine.Renderer;
import org.mnml.engine.Settings;
import org.mnml.learn.Statement.Kind;
import org.mnml.sound.Audio;
import org.mnml.sound.AudioFiles;

/** Targets with no waveform in common with any result: other audio, or another shifter's output. */
class LikenessTest {
  private static final Audio PAD = read("ambi_sauna", 4);
  private static final String BAR = "x . x x . r2 . x x . . x x . x .";

  @Test
  void takesTheRhythmOfOtherAudioAtTheSongsTempo() {
    Settings chop = withSteps("division=1/16 size_mode=Gate gate=60 shape=20", BAR);
    Audio target = Renderer.render(chop, read("ambi_haunted_hum", 5), 103);

    LearnResult result = learn(LearnRequest.of(PAD, target).withTempo(BPM));

    Settings learned = result.best().settings();
    assertThat(result.method()).isEqualTo(Method.RHYTHM);
    assertThat(learned.get(DIVISION)).isEqualTo(chop.get(DIVISION));
    assertThat(learned.pattern(0).steps().stream().map(it -> it.isRest() ? it : it.withLevel(100)))
        .containsExactlyElementsOf(steps(BAR).steps());
    assertThat(learned.get(GATE)).isCloseTo(60, within(8.0));
    assertThat(result.best().match()).isGreaterThan(0.8);
  }

  @Test
  void aLoopOfOneBarIsHeardAtItsOwnTempo() {
    LearnRequest request = LearnRequest.of(cut(PAD, 0, 2, 1), read("loop_breakbeat", 2));

    assertThat(learn(request.withTempo(BPM)).statements())
        .anyMatch(it -> it.text().matches(".*as heard at 12[56].*"));
  }

  @Test
  void aLikenessWithTheWrongRhythmScoresBadly() {
    Audio target =
        Renderer.render(
            withSteps("division=1/16 size_mode=Gate gate=60", BAR),
            read("ambi_haunted_hum", 4),
            BPM);
    Settings even = Sounds.settings("division=1/16 size=75");

    LearnResult result =
        learn(
            LearnRequest.of(cut(PAD, 0, 2, 1), target)
                .withTempo(BPM)
                .withBase(even)
                .withBudget(Sounds.BRIEF)
                .withFree(Set.of(SHAPE)));

    assertThat(result.method()).isEqualTo(Method.TEXTURE);
    assertThat(result.best().match()).isLessThan(0.4);
    assertThat(result.statements())
        .anyMatch(it -> it.kind() == Kind.OUT_OF_REACH && it.text().contains("rhythm"));
  }

  @Test
  void answersAnotherShifterWithThePlainOneAndAlign(@TempDir Path folder) throws Exception {
    Path shifted = folder.resolve("shifted.wav");
    Process sox =
        new ProcessBuilder(
                "sox",
                "-v",
                "0.5",
                Sounds.path("loop_amen_full").toString(),
                shifted.toString(),
                "trim",
                "0",
                "2.5",
                "pitch",
                "-430")
            .inheritIO()
            .start();
    assertThat(sox.waitFor()).isZero();

    Settings learned =
        learn(LearnRequest.of(Sounds.DRUMS, AudioFiles.read(shifted))).best().settings();

    assertThat(learned.get(PITCH)).isCloseTo(-4.3, within(0.05));
    assertThat(learned.isOn(ALIGN)).isTrue();
    assertThat(learned.get(SIZE)).isEqualTo(2 * learned.get(INTERVAL));
    assertThat(List.of(FILTER, STRETCH, JITTER, SPRAY)).noneMatch(learned::isOn);
  }
}
