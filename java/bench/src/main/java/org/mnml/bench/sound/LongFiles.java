package org.mnml.bench.sound;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.mnml.sound.AudioFiles;
import org.mnml.sound.DemoLoop;
import org.mnml.sound.Recipe;
import org.mnml.sound.lazy.Sound;
import org.mnml.sound.lazy.Sounds;

/** Writes ten minutes of stereo to each file named, for {@link LongSampleBenchmark}. */
public final class LongFiles {
  private LongFiles() {}

  /** The demo loop over a quiet tone, so that any silence in the output is a fault. */
  public static void main(String[] files) {
    Sound loop = Sounds.of(DemoLoop.audio(Recipe.SAMPLE_RATE));
    Sound loops = Sounds.seq(Collections.nCopies((int) (600 / loop.seconds()), loop));
    Sound tone = Sounds.sine(330, loops.frames(), loops.sampleRate()).gain(0.05);
    var audio = Sounds.add(List.of(loops, tone)).toAudio();
    List.of(files).parallelStream().forEach(file -> AudioFiles.write(Path.of(file), audio));
  }
}
