package org.mnml.sound.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mnml.sound.AudioFiles;
import org.mnml.sound.Origin;
import org.mnml.sound.Playback;
import org.mnml.sound.SampleSpec;
import org.mnml.sound.Signals;

class FileNamesTest {
  private static final String NAME = "Björk 100% 太鼓 🥁";

  @Test
  void nonAsciiNamesWorkInAProcessWithTheCLocale(@TempDir Path folder) throws Exception {
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "--enable-native-access=ALL-UNNAMED",
            "--class-path=" + System.getProperty("java.class.path"),
            Child.class.getName());
    java.environment().put("LC_ALL", "C");
    Process child = java.directory(folder.toFile()).redirectErrorStream(true).start();
    List<String> lines = child.inputReader(UTF_8).lines().toList();
    assertThat(child.waitFor()).as("%s", lines).isZero();
    assertThat(lines).endsWith(NAME + ".wav 4800", NAME + ".mp3 4800", NAME + ".mp3");
    Process ls = new ProcessBuilder("ls", "--literal", folder.toString()).start();
    assertThat(ls.inputReader(UTF_8).lines()).containsExactly(NAME + ".mp3", NAME + ".wav");
  }

  static final class Child {
    private Child() {}

    static void main() {
      for (String ending : List.of(".wav", ".mp3")) {
        Path relative = FileNames.path(NAME + ending);
        AudioFiles.write(relative, Signals.tones(48_000, 4800, 440));
        SampleSpec spec = SampleSpec.of(Origin.File.of(relative));
        try (Playback playback = Playback.open(spec)) {
          print(spec.name() + " " + playback.frames());
        }
      }
      print(FileNames.text(FileNames.path(NAME + ".mp3")));
    }

    private static void print(String line) {
      System.out.writeBytes((line + "\n").getBytes(UTF_8));
    }
  }
}
