package org.mnml.preset;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.sound.Audio;
import org.mnml.sound.AudioFiles;
import org.mnml.sound.Origin;
import org.mnml.sound.SampleSpec;

/** Small things that several tests need. */
final class Examples {
  private Examples() {}

  static Audio noise(long seed, int channels, int frames) {
    Random random = new Random(seed);
    float[][] samples = new float[channels][frames];
    for (float[] channel : samples) {
      for (int i = 0; i < frames; i++) {
        channel[i] = random.nextFloat(-0.5f, 0.5f);
      }
    }
    return new Audio(samples, 48_000);
  }

  /** Writes a sound file and refers to it. */
  static SampleSpec file(Path path, Audio audio) throws IOException {
    Files.createDirectories(path.getParent());
    AudioFiles.write(path, audio);
    return SampleSpec.of(Origin.File.of(path));
  }

  static Preset playing(String name, SampleSpec sample) {
    return Preset.of(name, Settings.DEFAULT.with(Parameter.SOURCE, "Sample")).withSample(sample);
  }

  static Audio audioOf(Preset preset) {
    return ((Origin.Embedded) preset.sample().orElseThrow().embedded().origin()).audio();
  }

  static Library libraryIn(Path home) {
    return Library.of(Map.of("HOME", home.toString()));
  }

  /** Reads the members of a document, in which ' stands for ". */
  static Loaded<Preset> parse(String members) {
    String document = "{'format': 'mnml-preset', " + members + "}";
    return PresetFile.parse(document.replace('\'', '"').getBytes(UTF_8), "test.mnml");
  }

  static List<Path> filesUnder(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
