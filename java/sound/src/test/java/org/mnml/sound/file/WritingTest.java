package org.mnml.sound.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mnml.sound.Signals.differenceDb;
import static org.mnml.sound.Signals.middle;
import static org.mnml.sound.Signals.tones;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mnml.sound.Audio;
import org.mnml.sound.AudioFiles;
import org.mnml.sound.file.AudioFileWriter.Layout;

class WritingTest {
  private static final Audio TONES = tones(48_000, 24_001, 440, 1000);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "WAV,-300",
    "rf64,-300",
    "aif,-138",
    "caf,-300",
    "Flac,-138",
    "ogg,-30",
    "opus,-30",
    "mp3,-30"
  })
  void everyFormatKeepsLengthAndTiming(String ending, double limitDb) {
    Path file = folder.resolve("x." + ending);
    AudioFiles.write(file, TONES);
    Audio read = AudioFiles.read(file);
    assertThat(read.frames()).isEqualTo(TONES.frames());
    assertThat(differenceDb(middle(read.right()), middle(TONES.right()))).isLessThan(limitDb);
  }

  @ParameterizedTest
  @CsvSource({"wav", "rf64", "caf"})
  void theTimeOfDayIsNotInTheFile(String ending) throws IOException {
    Path file = folder.resolve("x." + ending);
    AudioFiles.write(file, TONES);
    assertThat(Files.readString(file, ISO_8859_1).substring(0, 200))
        .doesNotContainIgnoringCase("peak");
  }

  @Test
  void integersAreRoundedAndClippedNotWrapped() {
    Path file = folder.resolve("x.wav");
    float step = 0x1p-15f;
    try (var writer =
        AudioFileWriter.create(file, FileFormat.WAV, Depth.INT_16, new Layout(1, 8000, 4))) {
      writer.write(new float[][] {{3, -3, 0.6f * step, -0.4f * step}}, 4);
      writer.commit();
    }
    assertThat(AudioFiles.read(file).left()).containsExactly(1 - step, -1, step, 0);
  }

  @Test
  void aWavOfMoreThanFourGigabytesIsRf64() throws IOException {
    Path file = folder.resolve("x.wav");
    try (var writer =
        AudioFileWriter.create(
            file, FileFormat.WAV, Depth.FLOAT, new Layout(2, 48_000, 1L << 29))) {
      writer.commit();
    }
    assertThat(Files.readString(file, ISO_8859_1)).startsWith("RF64");
  }

  @Test
  void anUnfinishedFileLeavesTheOldOneAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("x.wav"), "old");
    try (var writer =
        AudioFileWriter.create(file, FileFormat.WAV, Depth.FLOAT, new Layout(2, 48_000, 9000))) {
      writer.write(TONES.channels(), 9000);
    }
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("x.wav");
  }

  @Test
  void whatCannotBeWrittenIsNamed() {
    refuses("x.m4a", TONES, "ending must be one of .wav, ");
    refuses("no/x.wav", TONES, "no such file or folder");
    refuses("x.opus", tones(44_100, 10, 1), "Opus cannot hold a sample rate of 44100 Hz");
    refuses("x.mp3", tones(44_100, 10, 1, 2, 3), "MP3 cannot hold more than 2 channels");
    assertThat(folder).isEmptyDirectory();
  }

  private void refuses(String name, Audio audio, String cause) {
    assertThatThrownBy(() -> AudioFiles.write(folder.resolve(name), audio))
        .hasMessageContaining(cause);
  }
}
