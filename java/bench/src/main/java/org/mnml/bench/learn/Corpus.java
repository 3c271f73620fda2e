package org.mnml.bench.learn;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.StreamSupport;
import org.mnml.sound.Audio;
import org.mnml.sound.AudioFiles;

/** The CC0 recordings of Sonic Pi that last at least a case, split into two halves. */
record Corpus(Path folder, List<String> names, String drums) {
  static final double CASE_SECONDS = 4;

  /** The learner's thresholds were set on these. */
  static Corpus tuning(Path folder) {
    String names =
        "ambi_drone ambi_haunted_hum ambi_sauna bass_voxy_c drum_roll guit_e_fifths loop_amen_full"
            + " loop_compus loop_garzul loop_weirdo perc_bell2";
    return new Corpus(folder, words(names), "loop_amen_full");
  }

  static Corpus heldOut(Path folder) {
    String names =
        "ambi_glass_hum ambi_lunar_land guit_e_slide guit_em9 loop_3d_printer loop_drone_g_97"
            + " loop_mika loop_safari loop_tabla misc_cineboom perc_bell vinyl_hiss";
    return new Corpus(folder, words(names), "loop_safari");
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  /** The files of a folder whose names fit a glob, in order. */
  static List<Path> files(Path folder, String glob) {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
      return StreamSupport.stream(files.spliterator(), false).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Audio whole(String name) {
    return AudioFiles.read(folder.resolve(name + ".flac"));
  }

  /** A recording's first seconds, or all of a shorter one. */
  Audio lead(String name, double seconds) {
    return AudioFiles.read(folder.resolve(name + ".flac"), seconds);
  }

  String name(int index) {
    return names.get(index % names.size());
  }

  /** An excerpt from the first half of what the recording has to spare, where it still sounds. */
  Audio excerpt(String name, RandomGenerator random) {
    Audio whole = whole(name);
    int frames = (int) (CASE_SECONDS * whole.sampleRate());
    int from = random.nextInt((whole.frames() - frames) / 2 + 1);
    return Cuts.part(whole, from, frames);
  }
}
