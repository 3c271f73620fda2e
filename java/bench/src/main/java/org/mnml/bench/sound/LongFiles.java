package org.mnml.bench.sound;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.mnml.sound.AudioFiles;
import org.mnml.sound.DemoLoop;
import org.mnml.sound.Recipe;
import org.mnml.sound.lazy.Sound;
import org.mnml.sound.lazy.Sounds;

/** Ten minutes of stereo in each format, for {@link LongSampleBenchmark}. */
public final class LongFiles {
  private LongFiles() {}

  /** Another process writes them, which leaves this one's decoders as cold as a user's. */
  static List<Path> create() throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("mnml-long");
    List<Path> files =
        Stream.of("wav", "flac", "mp3", "ogg", "opus")
            .map(ending -> folder.resolve("ten." + ending))
            .toList();
    folder.toFile().deleteOnExit();
    files.forEach(file -> file.toFile().deleteOnExit());
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "--enable-native-access=ALL-UNNAMED",
            "--class-path=" + System.getProperty("java.class.path"),
            LongFiles.class.getName());
    files.forEach(file -> java.command().add(file.toString()));
    if (java.inheritIO().start().waitFor() != 0) {
      throw new IOException("the long files could not be written");
    }
    return files;
  }

  /** The demo loop over a quiet tone, so that any silence in the output is a fault. */
  public static void main(String[] files) {
    Sound loop = Sounds.of(DemoLoop.audio(Recipe.SAMPLE_RATE));
    Sound loops = Sounds.seq(Collections.nCopies((int) (600 / loop.seconds()), loop));
    Sound tone = Sounds.sine(330, loops.frames(), loops.sampleRate()).gain(0.05);
    var audio = Sounds.add(List.of(loops, tone)).toAudio();
    List.of(files).parallelStream().forEach(file -> AudioFiles.write(Path.of(file), audio));
  }
}
