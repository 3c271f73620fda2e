package org.mnml.cli.render;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mnml.cli.Mnml;
import org.mnml.engine.Renderer;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.preset.Preset;
import org.mnml.preset.PresetFile;
import org.mnml.sound.Audio;
import org.mnml.sound.AudioFiles;
import org.mnml.sound.DemoLoop;
import org.mnml.sound.lazy.Sounds;

class RenderCommandTest {
  private static final Path AMEN = Path.of("/usr/share/sonic-pi/samples/loop_amen.flac");

  @TempDir Path folder;

  private Path in;
  private Path out;

  @BeforeEach
  void writeInput() {
    in = write("in.wav", Sounds.constant(0.5, 96_000, 48_000).toAudio());
    out = folder.resolve("out.wav");
  }

  @Test
  void streamingGivesWhatTheEngineGivesForTheWholeFile() {
    Mnml.run("render", AMEN, out, "--bpm", "136,5", "--set", "Pitch=+7 st", "--set", "spray=0.1s")
        .succeeds();
    Settings settings = Settings.DEFAULT.with(Parameter.PITCH, 7).with(Parameter.SPRAY, 100);
    Audio expected = Renderer.render(settings, AudioFiles.read(AMEN), 136.5);
    assertThat(AudioFiles.read(out).channels()).isDeepEqualTo(expected.channels());
    assertThat(AudioFiles.read(out).sampleRate()).isEqualTo(44_100);
  }

  @Test
  void tempoAndMeterPlaceTheGrains() {
    Audio chopped =
        render("--bpm", 240, "--meter", "7/8", "--set", "division=1/2", "--set", "shape=0");
    float[] left = chopped.left();
    List<Integer> onsets =
        IntStream.range(0, left.length)
            .filter(i -> left[i] != 0 && (i == 0 || left[i - 1] == 0))
            .boxed()
            .toList();
    int[] expected = {0, 24_000, 42_000, 66_000, 84_000};
    assertThat(onsets).hasSize(expected.length);
    for (int i = 0; i < expected.length; i++) {
      assertThat(onsets.get(i)).isCloseTo(expected[i], within(1));
    }
  }

  @Test
  void anLfosRateMayBeGivenOnTheGrid() {
    String[] depth = {"lfo1_target=output", "lfo1_depth=20"};
    float[] locked = render("--set", depth[0], "--set", depth[1], "--set", "lfo1_sync=1/4").left();
    assertThat(render("--set", depth[0], "--set", depth[1], "--set", "lfo1_rate=1/4").left())
        .isEqualTo(locked)
        .isNotEqualTo(render("--set", depth[0], "--set", depth[1]).left());
  }

  @Test
  void theTailHoldsWhatWasStillToSound() {
    Audio delayed = render("--tail", "0.5", "--set", "delay=400");
    assertThat(delayed.frames()).isEqualTo(120_000);
    assertThat(delayed.left()[110_000]).isCloseTo(0.5f, within(0.01f));
  }

  @ParameterizedTest
  @CsvSource({"1", "2", "5", "6"})
  void everyChannelIsKeptAndChoppedAlike(int channels) {
    float[][] samples = new float[channels][20_000];
    for (int c = 0; c < channels; c++) {
      Arrays.fill(samples[c], (c + 1) / 8f);
    }
    in = write("many.wav", new Audio(samples, 22_050));
    Audio result = render("--set", "jitter=50");
    assertThat(result.channelCount()).isEqualTo(channels);
    assertThat(result.left()).contains(0f, 1 / 8f);
    for (int i = 0; i < 20_000; i += 7) {
      assertThat(result.channel(channels - 1)[i])
          .isCloseTo(channels * result.left()[i], within(1e-5f));
    }
  }

  @Test
  void aSampleAtAnotherRatePlaysAtItsOwnPitch() {
    Path sample = write("tone.flac", Sounds.sine(1000, 64_000, 32_000).gain(0.5).toAudio());
    float[] left = render("--sample", sample, "--set", "position=30", "--set", "size=200").left();
    long risingCrossings =
        IntStream.range(13_000, 17_800).filter(i -> left[i - 1] < 0 && left[i] >= 0).count();
    assertThat(risingCrossings).isBetween(99L, 101L);
  }

  @Test
  void aPresetsGeneratedSoundNeedsNoFileAndSetWinsOverThePreset() {
    Settings settings = Settings.DEFAULT.with(Parameter.SOURCE, "Sample").with(Parameter.MIX, 0);
    Path preset = folder.resolve("demo.mnml");
    PresetFile.write(preset, Preset.of("Demo", settings).withSample(DemoLoop.SPEC));
    float[] left = render("--preset", preset, "--set", "mix=100").left();
    assertThat(left[2000]).isCloseTo(DemoLoop.audio(48_000).left()[2000], within(0.02f));
  }

  @ParameterizedTest
  @CsvSource({
    "x.WAV,RIFF",
    "x.aiff,FORM",
    "x.caf,caff",
    "x.flac,fLaC",
    "x.ogg,OggS",
    "x.opus,OggS"
  })
  void theEndingNamesTheFormat(String name, String mark) throws IOException {
    out = folder.resolve(name);
    assertThat(render().frames()).isEqualTo(96_000);
    assertThat(new String(Files.readAllBytes(out), 0, 4, ISO_8859_1)).isEqualTo(mark);
  }

  @Test
  void depthAndRateCanBeChosen() throws IOException {
    assertThat(render("--bits", 16, "--rate", 24_000).frames()).isEqualTo(48_000);
    assertThat(Files.size(out)).isEqualTo(44 + 2 * 48_000);
    Mnml loud = Mnml.run("render", in, out, "--bits", 24, "--set", "output=12");
    assertThat(loud.exitCode()).isZero();
    assertThat(loud.err()).hasLineCount(1).contains("warning", "+5.98 dB were clipped");
  }

  @Test
  void neitherInputNorSampleIsEverWrittenOver() throws IOException {
    byte[] before = Files.readAllBytes(in);
    Path link = Files.createSymbolicLink(folder.resolve("link.wav"), in);
    Path hard = Files.createLink(folder.resolve("hard.wav"), in);
    for (Path alias : List.of(in, folder.resolve(".").resolve(in.getFileName()), link, hard)) {
      Mnml.run("render", in, alias).fails(2, "Refusing to write over the input");
    }
    Mnml.run("render", AMEN, link, "--sample", in).fails(2, "Refusing to write over the sample");
    assertThat(in).hasBinaryContent(before);
  }

  @Test
  void aFailureHalfwayLeavesTheOldOutputAndNothingElse() throws IOException {
    Path cut =
        Files.write(folder.resolve("cut.flac"), Arrays.copyOf(Files.readAllBytes(AMEN), 120_000));
    Files.writeString(out, "old");
    Mnml.run("render", cut, out).fails(1, "cut.flac", "cut short");
    Mnml.run("render", in, out, "--sample", cut, "--set", "stretch=on", "--set", "speed=100")
        .fails(1, "cut.flac", "cut short");
    assertThat(out).hasContent("old");
    assertThat(folder.toFile().list()).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --set=sise=1        | 2 | no parameter 'sise'
          --set=size          | 2 | key=value
          --set=size=5 s      | 2 | is outside
          --set=timing=later  | 2 | timing
          --bpm=0             | 2 | from 1 to 999
          --bpm=NaN           | 2 | from 1 to 999
          --meter=7/9         | 2 | not a meter
          --tail=-1           | 2 | --tail
          --bits=12           | 2 | --bits
          --preset=Nonesuch   | 1 | Nonesuch
          --sample=absent.wav | 1 | absent.wav: no such file
          """)
  void aBadOptionIsNamedAndWritesNothing(String option, int exitCode, String cause) {
    Mnml.run("render", in, out, option).fails(exitCode, cause);
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void aBadFileIsNamedAndWritesNothing() {
    Mnml.run("render", in).fails(2, "OUT");
    Mnml.run("render", folder.resolve("absent.wav"), out).fails(1, "absent.wav: no such file");
    Mnml.run("render", in, folder.resolve("x.m4a")).fails(2, "ending must be one of");
    Mnml.run("render", in, folder.resolve("no/x.wav")).fails(1, "no such file or folder");
    Mnml.run("render", in, folder.resolve("x.flac"), "--bits=float").fails(2, "FLAC");
    Mnml.run("render", AMEN, folder.resolve("x.opus")).fails(1, "--rate 48000");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  private Audio render(Object... options) {
    Mnml.run(Stream.concat(Stream.of("render", in, out), Arrays.stream(options)).toArray())
        .succeeds();
    return AudioFiles.read(out);
  }

  private Path write(String name, Audio audio) {
    AudioFiles.write(folder.resolve(name), audio);
    return folder.resolve(name);
  }
}
