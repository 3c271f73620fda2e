package org.mnml.bench.editor;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.mnml.editor.EditorSize;
import org.mnml.editor.widget.Theme;
import org.mnml.engine.Renderer;
import org.mnml.engine.Settings;
import org.mnml.engine.pattern.Pattern;
import org.mnml.learn.LiveLearning;
import org.mnml.learn.LiveOptions;
import org.mnml.learn.LiveStatus;
import org.mnml.preset.Preset;
import org.mnml.sound.AudioFiles;

/** Photographs the running editor for the manual. The argument is the folder to write to. */
public final class Screenshots {
  private static final int SCALE = 2;
  private static final int MAX_TRIES = 1000;

  /** Long enough to fill the display. */
  private static final int PLAY_MILLIS = 5000;

  private final Rig rig;
  private final Path folder;
  private final Robot robot = new Robot();

  private Screenshots(Rig rig, Path folder) throws AWTException {
    this.rig = rig;
    this.folder = folder;
  }

  public static void main(String[] args) throws AWTException, IOException, InterruptedException {
    try (Rig rig = new Rig()) {
      rig.editor.setScale(SCALE);
      rig.editor.embed(0).join();
      new Screenshots(rig, Files.createDirectories(Path.of(args[0]))).takeAll();
    }
  }

  private void takeAll() throws IOException, InterruptedException {
    play(chop());
    point(338, 338);
    take("editor", Screenshots::showsThePlayhead);

    click(133, 410);
    play(rig.session.library().resolve("Chord Cloud").value());
    take("editor-cloud");

    click(350, 26);
    take("editor-presets");
    robot.keyPress(KeyEvent.VK_ESCAPE);
    robot.keyRelease(KeyEvent.VK_ESCAPE);

    click(523, 410);
    learn();
    take("editor-learn");
  }

  /** A sound that uses enough of the instrument to show it. */
  private static Preset chop() {
    Settings settings =
        Rig.with(
            Settings.DEFAULT.withPattern(0, Pattern.PLAIN.dice(5)),
            "pattern=A",
            "division=1/16",
            "size=85",
            "shape=32",
            "pitch=5",
            "pitch_spread=16",
            "scale=Fifths",
            "mix=85",
            "lfo1_target=Shape",
            "lfo1_shape=Square",
            "lfo1_depth=25");
    return Preset.of("Broken Fifths", settings);
  }

  private void play(Preset preset) throws InterruptedException {
    rig.session.load(preset);
    Thread.sleep(PLAY_MILLIS);
  }

  private void learn() throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory("mnml-screenshot");
    Path target = scratch.resolve("target.wav");
    try {
      Settings hidden = Rig.with(Settings.DEFAULT, "division=1/8", "size=110", "pitch=-5");
      AudioFiles.write(target, Renderer.render(hidden, AudioFiles.read(Rig.LOOP), Rig.BPM));
      rig.session.load(Preset.DEFAULT);
      LiveLearning learning = rig.session.learning();
      learning.setOptions(LiveOptions.DEFAULT.withFile(target));
      Thread.sleep(PLAY_MILLIS);
      click(116, 543);
      while (learning.status().state() == LiveStatus.State.RUNNING) {
        Thread.sleep(100);
      }
      if (learning.status().state() != LiveStatus.State.DONE) {
        throw new IllegalStateException("Learning failed: " + learning.status().message());
      }
    } finally {
      Files.deleteIfExists(target);
      Files.delete(scratch);
    }
  }

  private void point(int x, int y) {
    robot.mouseMove(SCALE * x, SCALE * y);
  }

  private void click(int x, int y) {
    point(x, y);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    robot.waitForIdle();
  }

  /** Whether the seventh step is lit: a picture taken during a rest looks as if nothing played. */
  private static boolean showsThePlayhead(BufferedImage picture) {
    return picture.getRGB(SCALE * 393, SCALE * 530) == Theme.WARM.getRGB();
  }

  private void take(String name) throws IOException, InterruptedException {
    take(name, picture -> true);
  }

  private void take(String name, Predicate<BufferedImage> isGood)
      throws IOException, InterruptedException {
    Thread.sleep(500);
    EditorSize size = rig.editor.size();
    BufferedImage picture =
        Stream.generate(() -> robot.createScreenCapture(new Rectangle(size.width(), size.height())))
            .limit(MAX_TRIES)
            .filter(isGood)
            .findFirst()
            .orElseThrow(() -> new IllegalStateException("No good moment for " + name));
    Path file = folder.resolve(name + ".png");
    ImageIO.write(picture, "png", file.toFile());
    System.out.println(file);
  }
}
