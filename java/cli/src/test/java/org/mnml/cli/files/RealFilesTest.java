package org.mnml.cli.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mnml.cli.files.Bytes.ID3V1;
import static org.mnml.cli.files.Bytes.ape;
import static org.mnml.cli.files.Bytes.big;
import static org.mnml.cli.files.Bytes.chunk;
import static org.mnml.cli.files.Bytes.format;
import static org.mnml.cli.files.Bytes.id3v2;
import static org.mnml.cli.files.Bytes.little;
import static org.mnml.cli.files.Bytes.wave;
import static org.mnml.cli.files.Bytes.with;
import static org.mnml.cli.files.Takes.assertTone;
import static org.mnml.cli.files.Takes.seconds;
import static org.mnml.cli.files.Takes.tones;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mnml.cli.Mnml;
import org.mnml.sound.Audio;
import org.mnml.sound.AudioFiles;

/** A file is read whole, or the command says why not. */
class RealFilesTest {
  private static final Audio HALF_SECOND = tones(48_000, 0.5, 440);

  @TempDir Path folder;
  private Takes takes;

  @BeforeEach
  void setUp() {
    takes = new Takes(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ogg", "opus", "flac", "wav", "aiff", "mp3"})
  void chainedStreamsAllPlayWhateverTheirRateAndChannels(String ending) {
    String first = takes.encoded(ending, tones(24_000, 0.5, 440));
    String second = takes.encoded(ending, tones(48_000, 0.5, 660, 880));
    Audio read = takes.read(first + ID3V1 + id3v2() + second + first + second + first);

    assertThat(read.sampleRate()).isEqualTo(48_000);
    assertThat(read.frames()).isEqualTo(120_000);
    for (int channel = 0; channel < 2; channel++) {
      assertTone(read, channel, 0.2, 440);
      assertTone(read, channel, 0.7, 660 + 220 * channel);
      assertTone(read, channel, 2.35, 440);
    }
    assertThat(seconds(takes.read(first + first))).isBetween(1.0, 1.1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"wav", "rf64", "aiff", "caf", "flac", "ogg", "opus", "mp3"})
  void tagsBeforeAndAfterAreNotHeard(String ending) {
    String file = takes.encoded(ending, HALF_SECOND);
    float[] plain = takes.read(file).left();
    assertThat(plain).hasSize(24_000);
    for (String tagged :
        List.of(
            id3v2() + file + ID3V1,
            id3v2() + id3v2("", 0) + "\0".repeat(999) + file + ape(false),
            ape(true) + file + ape(true) + ID3V1,
            id3v2("x".repeat(500), 100) + file + id3v2(),
            file + "\0".repeat(700))) {
      assertSame(takes.read(tagged).left(), plain);
    }
  }

  @ParameterizedTest
  @CsvSource({"wav,data", "aiff,SSND", "caf,data", "w64,data", "rf64,ds64"})
  void aWrongSizeLosesNothingAndAddsNothing(String ending, String id) {
    String wav = takes.encoded("wav", HALF_SECOND);
    String file =
        ending.equals("w64")
            ? takes.converted(wav, "-c pcm_s16le", ending)
            : takes.encoded(ending, HALF_SECOND);
    float[] plain = takes.read(file).left();
    int field =
        file.indexOf(id)
            + (ending.equals("caf") ? 8 : id.equals("ds64") || ending.equals("w64") ? 16 : 4);
    int bytes = file.length() - field;
    for (long size : new long[] {0, 1000, bytes - 1000, 0x7FFF_FFFF, 0xFFFF_FFFFL}) {
      String wrong = with(file, field, ending.matches("aiff|caf") ? big(size) : little(size));
      assertSame(takes.read(wrong).left(), plain);
      assertSame(takes.read(wrong + ape(true) + ID3V1).left(), plain);
    }
  }

  @Test
  void chunksMayComeInAnyOrderAndMisstateThemselves() {
    String samples =
        takes.converted(takes.encoded("wav", tones(44_100, 0.1, 440)), "-f s16le", "raw");
    String data = chunk("data", samples);
    String list = chunk("LIST", "INFOISFT" + little(2) + "x\0");
    String pcm = format(1, "");
    for (String file :
        List.of(
            wave(data, pcm),
            wave(chunk("JUNK", "j".repeat(100_001)), data, list, pcm),
            wave(with(data, 4, little(0)), pcm),
            wave(pcm, with(data, 4, little(-1)), list),
            wave(pcm, with(data, 4, little(20_000)), list),
            wave(pcm, "odd " + little(3) + "abc", data),
            wave(with(list, 4, little(5)), pcm, data),
            with(wave(pcm, data, list), 4, little(0)),
            "BW64" + wave(pcm, data).substring(4))) {
      Audio read = takes.read(file);
      assertThat(read.frames()).isEqualTo(4410);
      assertTone(read, 0, 0, 440);
    }
    takes.readWithWarning(wave(pcm, data, data), "second chunk of audio");
    assertThat(
            takes
                .readWithWarning(wave(pcm, data) + "\377\1".repeat(50), "100 bytes after")
                .frames())
        .isEqualTo(4410);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 100, 23_999, 24_001, 480_000, 0xFFFF_FFFFL})
  void aFlacFileIsAsLongAsItsFrames(long stated) {
    String flac = takes.encoded("flac", HALF_SECOND);
    assertThat(takes.read(with(flac, 22, big(stated))).frames()).isEqualTo(24_000);
  }

  @Test
  void anMp3IsAsLongAsItsPackets() {
    String mp3 = takes.encoded("mp3", tones(48_000, 2, 440));
    int count = mp3.indexOf("Xing") + 8;
    for (long stated : new long[] {0, 10, 0xFFFF_FFFFL}) {
      assertThat(seconds(takes.read(with(mp3, count, big(stated))))).isBetween(1.99, 2.1);
    }
    String damaged = mp3.substring(0, 3000) + "\1".repeat(5000) + mp3.substring(3000);
    assertThat(seconds(takes.readWithWarning(damaged, "damaged"))).isBetween(1.9, 2.1);
    assertThat(seconds(takes.read(mp3.substring(1001)))).isBetween(1.5, 2.1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"wav", "rf64", "aiff", "caf", "ogg", "opus", "mp3"})
  void aCutFileGivesWhatIsThereAndAWarning(String ending) {
    String file = takes.encoded(ending, tones(48_000, 5, 440, 660));
    String cut = file.substring(0, file.length() * 3 / 4);
    Audio read = takes.readWithWarning(cut, "cut short");

    assertThat(seconds(read)).isBetween(2.0, 4.0);
    assertTone(read, 1, 1.8, 660);
    Path silence = folder.resolve("silence.wav");
    AudioFiles.write(silence, tones(48_000, 0.1, 0));
    assertThat(
            Mnml.run("render", silence, folder.resolve("x.wav"), "--sample", takes.file(cut)).err())
        .contains("warning", "cut short");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pcm_s16le", "pcm_u8"})
  void aVocFileOfManyBlocksHasNoClicks(String codec) {
    String wav = takes.converted(takes.encoded("wav", tones(10_000, 2, 440)), "-c " + codec, "wav");
    String voc = takes.converted(wav, "-c " + codec, "voc");
    assertSame(takes.read(voc).left(), takes.read(wav).left());
    takes.readWithWarning(voc.substring(0, voc.length() * 3 / 4), "cut short");
  }

  @ParameterizedTest
  @ValueSource(strings = {"voc", "8svx", "avr", "sph"})
  void aCutFileOfAnOldFormatIsReported(String ending) {
    String file = takes.convertedBySox(takes.encoded("wav", tones(22_050, 1, 440)), ending);
    assertThat(takes.read(file).frames()).isEqualTo(22_050);
    assertTone(
        takes.readWithWarning(file.substring(0, file.length() * 3 / 4), "cut short"), 0, 0.5, 440);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ogg", "opus"})
  void damageToTheFirstOrLastPageOfAudioIsReported(String ending) {
    String whole = takes.encoded(ending, tones(48_000, 5, 440));
    int first = whole.indexOf("OggS", whole.indexOf("OggS", 1) + 1);
    for (int place : new int[] {first, whole.indexOf("OggS", first + 1) - 1, whole.length() - 1}) {
      StringBuilder damaged = new StringBuilder(whole);
      damaged.setCharAt(place, (char) (whole.charAt(place) ^ 1));
      assertThat(seconds(takes.readWithWarning(damaged.toString(), "damaged"))).isLessThan(5);
    }
  }

  @Test
  void aCutFlacFileOrAMissingOggPageIsReported() {
    String flac = takes.encoded("flac", HALF_SECOND);
    String cut = flac.substring(0, flac.length() * 3 / 4);
    takes.render(takes.file(cut)).fails(1, "cut short at");
    takes.readWithWarning(with(cut, 22, big(0)), "cut short");

    String ogg = takes.encoded("ogg", tones(48_000, 5, 440));
    int page = ogg.indexOf("OggS", ogg.length() * 2 / 3);
    String holed = ogg.substring(0, ogg.lastIndexOf("OggS", page - 1)) + ogg.substring(page);
    assertThat(takes.render(takes.file(holed)).err()).contains("damaged");
    assertThat(seconds(takes.readWithWarning(ogg + ogg.substring(0, 200), "cut short")))
        .isEqualTo(5);
    assertThat(seconds(takes.readWithWarning(ogg.substring(0, page + 99) + ogg, "cut short")))
        .isGreaterThan(6);
  }

  @ParameterizedTest
  @ValueSource(ints = {0x674F, 0x6750, 0x6751, 0x676F, 0x6770, 0x6771})
  void oggInsideWav(int tag) {
    String ogg = takes.encoded("ogg", tones(44_100, 0.5, 440));
    int audio = ogg.indexOf("OggS", ogg.indexOf("\5vorbis"));
    String versions = "\10\0" + "\0".repeat(8);
    String padding = "OggS\0\0" + "\0".repeat(8) + little(-1) + "\0".repeat(8) + "\1\3pad";
    float[] plain = takes.read(ogg).left();
    for (String file :
        List.of(
            wave(format(tag, versions), chunk("data", ogg)),
            wave(
                format(tag, versions),
                chunk("data", ogg.substring(0, audio) + padding + ogg.substring(audio))),
            wave(
                format(tag, versions + ogg.substring(0, audio)),
                chunk("data", ogg.substring(audio))))) {
      assertSame(takes.read(file).left(), plain);
    }
    takes
        .render(takes.file(wave(format(tag, versions), chunk("data", ogg.substring(audio)))))
        .fails(1, "without the headers");
  }

  /** ffmpeg is the independent witness. The fourth channel may be the one for bass. */
  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 6, 7, 8})
  void vorbisAndOpusKeepEachChannelOnItsSpeaker(int channels) {
    double[] hz =
        IntStream.range(0, channels).mapToDouble(c -> c == 3 ? 60 : 300 + 200 * c).toArray();
    Audio surround = tones(48_000, 0.4, hz);
    String wav = takes.encoded("wav", surround);
    for (String ending : List.of("ogg", "opus")) {
      Path ours = folder.resolve("ours." + ending);
      Mnml.run("render", takes.file(wav), ours, "--set", "mix=0").succeeds();
      Audio read = takes.read(Takes.bytes(ours));
      Audio written = takes.read(takes.converted(Takes.bytes(ours), "-c pcm_f32le", "wav"));
      for (int c = 0; c < channels; c++) {
        assertTone(read, c, 0.2, hz[c]);
        assertTone(written, c, 0.2, hz[c]);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"ogg,9", "opus,9", "opus,16"})
  void moreThanEightChannelsKeepTheirOrder(String ending, int channels) {
    double[] hz = IntStream.range(0, channels).mapToDouble(c -> 300 + 200 * c).toArray();
    Audio read = takes.read(takes.encoded(ending, tones(48_000, 0.3, hz)));
    IntStream.range(0, channels).forEach(c -> assertTone(read, c, 0.1, hz[c]));
  }

  @ParameterizedTest
  @CsvSource({
    "m4a,-c aac",
    "m4a,-c alac",
    "aac,-c aac",
    "webm,-c libopus",
    "wma,-c wmav2 -b:a 128k",
    "wv,-c wavpack",
    "wav,-c ac3",
    "wav,-c libmp3lame",
    "oga,-c flac",
    "ogv,-f lavfi -i color=d=0.5:s=16x16 -c:a libvorbis"
  })
  void whatOtherProgramsWrite(String ending, String options) throws IOException {
    String file = takes.converted(takes.encoded("wav", HALF_SECOND), options, ending);
    Path named =
        Files.move(takes.file(id3v2() + file + ID3V1), folder.resolve("-i concat;x %d." + ending));
    takes.render(named).succeeds();

    assertThat(seconds(takes.rendered())).isCloseTo(0.5, within(0.06));
    assertTone(takes.rendered(), 0, 0.2, 440);
  }

  @Test
  void anAuFileIsAsLongAsItsAudio() {
    String au = takes.converted(takes.encoded("wav", HALF_SECOND), "-c pcm_s16be", "au");
    assertThat(takes.read(with(au, 8, big(100)) + ID3V1).frames()).isEqualTo(24_000);
    takes.readWithWarning(au.substring(0, 9000), "cut short");
  }

  @Test
  void aCutM4aIsReported() {
    String wav = takes.encoded("wav", tones(48_000, 3, 440));
    String streamable = takes.converted(wav, "-movflags faststart", "m4a");
    takes.readWithWarning(streamable.substring(0, streamable.length() * 2 / 3), "cut short");
    takes
        .render(takes.file(takes.converted(wav, "-c aac", "m4a").substring(0, 9000)))
        .fails(1, "damaged");
  }

  @Test
  void aPlaylistIsNeverFollowed() {
    takes.encoded("wav", HALF_SECOND);
    takes.render(takes.file("ffconcat version 1.0\nfile made.wav\n")).fails(1, "it is not a WAV");
    takes.render(takes.file("#EXTM3U\n#EXTINF:1,\nmade.wav\n")).fails(1, "it is not a WAV");
  }

  private static void assertSame(float[] read, float[] plain) {
    assertThat(read.length).isEqualTo(plain.length);
    assertThat(Arrays.mismatch(read, plain)).as("the first frame that differs").isNegative();
  }
}
