package org.mnml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  @Test
  void helpAndVersionSucceedOnEveryLevel() {
    assertThat(Mnml.run("--version").succeeds()).matches("MNML Granular \\d+\\.\\d+\\.\\d+\n");
    assertThat(Mnml.run("--help").succeeds()).contains("render", "params", "doctor");
    assertThat(Mnml.run("render", "--help").succeeds()).contains("--preset", "--tail");
  }

  @Test
  void wrongUseIsOneLineAndExitCodeTwo() {
    Mnml.run().fails(2, "Missing", "mnml --help");
    Mnml.run("rendr").fails(2, "Unknown command 'rendr'", "did you mean 'render'?");
    Mnml.run("params", "--mark\ndown\u001b[2J").fails(2, "--mark down?[2J");
  }

  @Test
  void bashCompletesCommandsOptionsAndKeys(@TempDir Path folder) throws Exception {
    Path script = Files.writeString(folder.resolve("mnml.bash"), Mnml.run("completion").succeeds());
    assertThat(complete(script, "ren")).isEqualTo("render");
    assertThat(complete(script, "render --me")).isEqualTo("--meter");
    assertThat(complete(script, "render --set pan_s")).startsWith("pan_spread=");
  }

  private static String complete(Path script, String typed) throws IOException {
    String program =
        """
        source "$1"
        COMP_LINE="mnml $2"
        read -ra COMP_WORDS <<< "$COMP_LINE"
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _complete_mnml 2> /dev/null
        echo "${COMPREPLY[*]}"
        """;
    Process bash =
        new ProcessBuilder("bash", "-c", program, "bash", script.toString(), typed).start();
    return bash.inputReader().readLine();
  }
}
