package org.mnml.sound.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Makes files with SoX, so that the reader is tried on what another program wrote. */
final class Sox {
  private Sox() {}

  static Path convert(Path from, String options, Path to) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("sox", "-V1", "--no-dither", from.toString()));
    if (!options.isBlank()) {
      command.addAll(List.of(options.split(" ", -1)));
    }
    command.add(to.toString());
    Process sox = new ProcessBuilder(command).redirectErrorStream(true).start();
    List<String> output = sox.inputReader().lines().toList();
    assertThat(sox.waitFor()).as("%s: %s", command, output).isZero();
    return to;
  }
}
