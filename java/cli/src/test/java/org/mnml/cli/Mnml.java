package org.mnml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One run of the command in this process, with what it printed. */
public record Mnml(int exitCode, String out, String err) {
  public static Mnml run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int code = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Mnml(code, out.toString(), err.toString());
  }

  /** Checks for exit code 0 and nothing on standard error, and returns the output. */
  public String succeeds() {
    assertThat(err).isEmpty();
    assertThat(exitCode).isZero();
    return out;
  }

  /** Checks for one line on standard error that names the cause, and no output. */
  public void fails(int code, String... cause) {
    assertThat(err)
        .hasLineCount(1)
        .startsWith("mnml: ")
        .contains(cause)
        .doesNotContain("Exception");
    assertThat(out).isEmpty();
    assertThat(exitCode).as(err).isEqualTo(code);
  }
}
