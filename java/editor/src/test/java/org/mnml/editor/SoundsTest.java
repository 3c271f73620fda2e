package org.mnml.editor;

import static java.awt.event.KeyEvent.VK_ENTER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mnml.engine.param.Parameter.DELAY;
import static org.mnml.engine.param.Parameter.PITCH;
import static org.mnml.engine.param.Parameter.POSITION;
import static org.mnml.engine.param.Parameter.SOURCE;
import static org.mnml.engine.param.Parameter.SPRAY;

import java.awt.Point;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javax.accessibility.AccessibleValue;
import org.junit.jupiter.api.Test;
import org.mnml.editor.display.LiveDisplay;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.preset.Preset;
import org.mnml.preset.PresetFile;
import org.mnml.sound.Audio;
import org.mnml.sound.AudioFiles;
import org.mnml.sound.DemoLoop;
import org.mnml.sound.Edits;
import org.mnml.sound.Playback;

/** The parts of the editor that deal in audio: the display and the sample. */
final class SoundsTest extends OnScreen {
  private static final Audio LOOP = DemoLoop.audio(TestDevice.RATE);

  @Test
  void aGrainIsDrawnAtItsPitchAndDelay() {
    device.automate(PITCH, -12);
    device.automate(DELAY, 2000);
    device.automate(Parameter.SIZE, 400);
    device.automate(Parameter.DIVISION, Parameter.DIVISION.parse("1/4"));
    Audio tenth = new Audio(new float[1][TestDevice.RATE / 10], TestDevice.RATE);
    device.play(LOOP);
    device.play(tenth);
    pass(Duration.ofMillis(16));
    BufferedImage picture = user.see("Live display");
    Point mark = brightest(picture);
    assertThat(mark).as("a grain").isNotNull();
    assertThat((double) mark.y / picture.getHeight())
        .isCloseTo(LiveDisplay.depthOf(-12), within(0.03));
    assertThat((double) mark.x / picture.getWidth()).isCloseTo(0.48, within(0.03));
  }

  @Test
  void draggingInTheDisplaySetsDelayOrPosition() {
    user.drag(user.at("Live display", 0.6, 0.5), -68, 0);
    assertThat(device.get(DELAY)).isCloseTo(2000, within(30.0));
    assertThat(device.gestures).startsWith("begin delay").endsWith("end delay");
    user.choose("Source", 1, 2);
    user.drag(user.at("Live display", 0.2, 0.5), 28, 0);
    assertThat(device.get(POSITION)).isCloseTo(25, within(0.5));
  }

  @Test
  void aFileIsChosenTrimmedAndReversed() {
    AudioFiles.write(home.resolve("loop.wav"), LOOP);
    openFiles();

    user.click(user.at("Files", 0.5, 0.03), 2);
    User.await("the sample", () -> device.preset().sample().isPresent());
    assertThat(device.get(SOURCE)).isEqualTo(1);

    user.drag(user.at("Trim", 0.02, 0.5), 191, 0);
    user.click("Reverse sample");
    Edits edits = device.preset().sample().orElseThrow().edits();
    assertThat(edits.trimStart()).isCloseTo(0.25, within(0.005));
    assertThat(edits.reverse()).isTrue();
  }

  @Test
  void aNewSampleStartsWhereSprayReachesOnlySound() {
    float[] late = new float[4 * TestDevice.RATE];
    System.arraycopy(LOOP.left(), 0, late, TestDevice.RATE, 2 * TestDevice.RATE);
    AudioFiles.write(home.resolve("late.wav"), new Audio(new float[][] {late}, TestDevice.RATE));
    device.automate(SPRAY, 400);
    openFiles();
    user.type("late\n");
    User.await("the sample", () -> device.preset().sample().isPresent());
    assertThat(device.get(POSITION))
        .as("1 s of silence and 0.4 s of Spray, in 4 s")
        .isCloseTo(35, within(0.2));
  }

  @Test
  void theDisplayShowsSprayWrappingRoundASample() {
    device.load(
        Preset.of("Wrapped", Settings.DEFAULT.with(SOURCE, 1).with(SPRAY, LOOP.seconds() * 250))
            .withSample(DemoLoop.SPEC));
    try (Playback playback = Playback.open(DemoLoop.SPEC)) {
      device.engine.setSample(playback);
      device.play(LOOP);
      User.await("Spray's bar at the far end", () -> greyAt(user.see("Live display"), 0.85) > 80);
      assertThat(greyAt(user.see("Live display"), 0.65)).isLessThan(30);
    }
  }

  private static int greyAt(BufferedImage picture, double across) {
    return picture.getRGB((int) (across * picture.getWidth()), 1) & 0xFF;
  }

  @Test
  void typingNarrowsTheFilesAndAFolderCanBeKept() throws IOException {
    Path kit = Files.createDirectory(home.resolve("kit"));
    for (String name : List.of("Big Kick.wav", "Big Snare.wav", "Hat.wav")) {
      AudioFiles.write(kit.resolve(name), LOOP);
    }
    openFiles();
    user.type("ki\n");
    awaitWork();
    awaitWork();
    // A click on the list takes the keyboard from the name field, and typing brings it back.
    user.click(user.at("Files", 0.5, 0.9), 1);
    user.type("big");
    assertThat(user.textOf("File name")).isEqualTo("big");
    assertThat(rowsOf("Files")).isEqualTo(2);
    int places = rowsOf("Places");
    user.click("Keep folder");
    User.await("the new place", () -> rowsOf("Places") == places + 1);
    user.click(user.at("Files", 0.5, 0.1), 2);
    User.await("the sample", () -> device.preset().sample().isPresent());
    assertThat(device.preset().sample().orElseThrow().name()).contains("Big Snare");
    replaceEditor(Optional.empty());
    openFiles();
    User.await("the place in another editor", () -> rowsOf("Places") == places + 1);
  }

  private int rowsOf(String list) {
    AccessibleValue value = user.find(list).getAccessibleContext().getAccessibleValue();
    return User.onSwing(value::getMaximumAccessibleValue).intValue() + 1;
  }

  private void openFiles() {
    openTab("Sample");
    user.click("Choose sample");
    user.pick("Choose sample", 0, 3);
    user.paste(home.toString());
    user.press(VK_ENTER);
    awaitWork();
    awaitWork();
  }

  @Test
  void captureTakesTheLastBarOrSaysThatThereIsNone() {
    openTab("Sample");
    user.click("Capture");
    user.pick("Capture", 0, 4);
    user.awaitText("Message", "Nothing to capture");
    device.play(LOOP);
    user.click("Capture");
    user.pick("Capture", 0, 4);
    user.awaitText("Trim", "0.00 – 2.00 s");
  }

  @Test
  void aDroppedFileIsASampleATargetAPresetOrAComplaint() throws IOException {
    Path audio = home.resolve("loop.wav");
    AudioFiles.write(audio, LOOP);
    Path preset = home.resolve("low.mnml");
    PresetFile.write(preset, Preset.of("Low", Settings.DEFAULT.with(PITCH, -5)));
    try (FileManager files = new FileManager(user)) {
      files.drop(Files.writeString(home.resolve("notes.wav"), "not audio"));
      user.awaitText("Message", "notes.wav");
      assertThat(device.preset()).isEqualTo(Preset.DEFAULT);
      files.drop(preset);
      User.await("the preset", () -> device.get(PITCH) == -5);
      files.drop(audio);
      User.await("the sample", () -> device.preset().sample().isPresent());
      openTab("Learn");
      files.drop(audio);
      User.await("the target", () -> device.learning().options().targetFile().isPresent());
    }
  }

  /** The bluest pixel below the read point's arrow, if it is as pale as only a grain is. */
  private static Point brightest(BufferedImage picture) {
    Point best = null;
    int most = 160;
    for (int y = 8; y < picture.getHeight(); y++) {
      for (int x = 0; x < picture.getWidth(); x++) {
        if ((picture.getRGB(x, y) & 0xFF) > most) {
          most = picture.getRGB(x, y) & 0xFF;
          best = new Point(x, y);
        }
      }
    }
    return best;
  }
}
