package org.mnml.sound;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mnml.sound.file.FileHash;
import org.mnml.sound.file.FileNames;

/** Where a sample's audio comes from. */
public sealed interface Origin {
  /** What to call the sample in the editor and in messages. */
  String name();

  /** An audio file, which need not exist now. {@code hash} is its {@link FileHash}. */
  record File(String path, String hash) implements Origin {
    public File {
      if (path.isEmpty() || path.indexOf('\0') >= 0) {
        throw new SoundException("A sample's path is empty or holds a null character");
      }
    }

    /** Refers to a file as it is now, by its absolute path. */
    public static File of(Path path) {
      return new File(FileNames.text(path.toAbsolutePath()), FileHash.of(path));
    }

    @Override
    public String name() {
      return path.substring(path.lastIndexOf('/') + 1);
    }
  }

  /** Audio that travels with the song: a capture, or a copy of the small {@code file}. */
  record Embedded(String name, Audio audio, @Nullable File file) implements Origin {
    /** The largest file that is copied, in frames times channels: 43 s of stereo at 48 kHz. */
    public static final int MAX_SAMPLES = 1 << 22;

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Embedded that
          && name.equals(that.name)
          && Objects.equals(file, that.file)
          && audio.sampleRate() == that.audio.sampleRate()
          && Arrays.deepEquals(audio.channels(), that.audio.channels());
    }

    @Override
    public int hashCode() {
      return Objects.hash(name, audio.frames(), file);
    }
  }

  /** A sound computed from a recipe, which is within the limits. */
  record Generated(Recipe recipe) implements Origin {
    public Generated {
      RecipeBuilder.build(recipe);
    }

    @Override
    public String name() {
      return recipe.equals(DemoLoop.RECIPE) ? "Demo loop" : "Generated sound";
    }
  }
}
