package org.mnml.cli.preset;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mnml.cli.Main;
import org.mnml.sound.AudioFiles;
import org.mnml.sound.DemoLoop;

class PresetCommandTest {
  @TempDir Path folder;

  private record Result(int code, String out, String err) {}

  @Test
  void listsSearchesAndMarksFavourites() {
    assertThat(ok("me", "list")).containsPattern("(?m)^Eighth Chop +factory +chop");
    ok("me", "save", "Mine", "--tag", "zither,chop");
    ok("me", "favourite", "mine");

    assertThat(ok("me", "list", "--names", "ZITH")).isEqualTo("Mine\n");
    assertThat(ok("me", "list", "--names", "--tag", "chop")).contains("Mine\n", "Eighth Chop\n");
    assertThat(ok("me", "list", "--favourites")).matches("Mine +\\* user +zither,chop\n");
  }

  @Test
  void aCodePastedWithoutQuotesArrivesWhole() {
    ok("me", "save", "Mine", "--set", "size=87,5 ms", "--author", "Me");
    String code = ok("me", "share", "Mine").strip();

    assertThat(ok("friend", "import", "try", "this:", code.substring(0, 20), code.substring(20)))
        .startsWith("Added Mine");
    assertThat(ok("friend", "show", "Mine"))
        .isEqualTo(ok("me", "show", "Mine"))
        .contains("\"size\": 87.5");
    assertThat(ok("friend", "import", code)).startsWith("Already there: Mine");
    assertFails(run("third", "import", code.substring(0, 30)), 1, "cut off");
    assertThat(folder.resolve("third")).doesNotExist();
  }

  @Test
  void aBankCarriesItsSample() throws IOException {
    Path sample = folder.resolve("loop.wav");
    AudioFiles.write(sample, DemoLoop.audio(8000));
    ok("me", "save", "Looped", "--sample", sample.toString());
    String bank = folder.resolve("bank.zip").toString();
    ok("me", "pack", bank);
    Files.delete(sample);

    assertThat(ok("friend", "check", bank)).isEqualTo("ok: Looped\n");
    ok("friend", "import", bank);
    assertThat(ok("friend", "check", "--strict")).isEqualTo("ok: Looped\n");
  }

  @Test
  void packNeverWritesOverAPreset() {
    String file = folder.resolve("a.mnml").toString();
    ok("me", "save", file);

    assertFails(run("me", "pack", file, "Eighth Chop"), 2, ".zip");
    assertFails(run("me", "pack", "--output", file, "Eighth Chop"), 1, "is not a bank");
    assertThat(ok("me", "check", file)).isEqualTo("ok: a\n");
  }

  @Test
  void checkWarnsOfAMisspeltKeyAndFailsOnABadValue() throws IOException {
    String misspelt = write("misspelt.mnml", "\"pithc\": 7");
    String tooLong = write("long.mnml", "\"size\": 9000");

    Result warned = run("me", "check", misspelt);
    assertThat(warned.code).isZero();
    assertThat(warned.err).contains("did you mean 'pitch'?");
    assertFails(run("me", "check", "--strict", misspelt), 1, "did you mean 'pitch'?");
    assertFails(
        run("me", "check", tooLong, "Eighth Chop"), 1, "long.mnml: size: '9000' is outside");
  }

  private String write(String name, String parameters) throws IOException {
    String document = "{\"format\": \"mnml-preset\", \"parameters\": {" + parameters + "}}";
    return Files.writeString(folder.resolve(name), document).toString();
  }

  private static void assertFails(Result result, int code, String cause) {
    assertThat(result.code).isEqualTo(code);
    assertThat(result.err).contains(cause).hasLineCount(1);
  }

  private String ok(String user, String... args) {
    Result result = run(user, args);
    assertThat(result.err).isEmpty();
    assertThat(result.code).isZero();
    return result.out;
  }

  private Result run(String user, String... args) {
    List<String> all = new ArrayList<>(List.of("preset"));
    all.addAll(List.of(args));
    all.addAll(List.of("--library", folder.resolve(user).toString()));
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code = Main.run(new PrintWriter(out), new PrintWriter(err), all.toArray(String[]::new));
    return new Result(code, out.toString(), err.toString());
  }
}
