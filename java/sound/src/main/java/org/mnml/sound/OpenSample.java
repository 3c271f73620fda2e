package org.mnml.sound;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mnml.sound.file.FileHash;
import org.mnml.sound.file.FileNames;
import org.mnml.sound.file.SoundFile;
import org.mnml.sound.lazy.Sound;
import org.mnml.sound.lazy.Sounds;

/** An origin as a mono or stereo lazy sound, with the file that has to stay open for it. */
record OpenSample(Sound whole, @Nullable SoundFile file) implements AutoCloseable {
  /** Below -120 dB there is only dither, which nobody wants at full scale. */
  private static final float QUIETEST_PEAK = 1e-6f;

  static OpenSample of(Origin origin) {
    return switch (origin) {
      case Origin.Generated generated -> new OpenSample(generated.recipe().toSound(), null);
      case Origin.Embedded embedded -> new OpenSample(Sounds.of(embedded.audio()).downmix(), null);
      case Origin.File reference -> {
        Path path = FileNames.path(reference.path());
        if (!FileHash.of(path).equals(reference.hash())) {
          throw new SoundException(
              reference.path() + " has changed since it was chosen; choose it again to use it");
        }
        SoundFile file = SoundFile.open(path);
        if (file.sound().frames() == 0) {
          file.close();
          throw new SoundException(reference.path() + " holds no audio");
        }
        yield new OpenSample(file.sound().downmix(), file);
      }
    };
  }

  /** The sound as it plays. Only normalising reads any audio, as it has to find the peak. */
  Sound edited(Edits edits) {
    long from = Math.min(Math.round(edits.trimStart() * whole.frames()), whole.frames() - 1);
    long to = Math.max(Math.round(edits.trimEnd() * whole.frames()), from + 1);
    Sound sound = whole.slice(Math.max(0, from), to);
    float peak = edits.normalise() ? sound.peak() : 1;
    if (edits.reverse()) {
      sound = sound.reverse();
    }
    return sound
        .gain(peak > QUIETEST_PEAK ? 1.0 / peak : 1)
        .fade(
            Math.round(edits.fadeInSeconds() * sound.sampleRate()),
            Math.round(edits.fadeOutSeconds() * sound.sampleRate()));
  }

  @Override
  public void close() {
    if (file != null) {
      file.close();
    }
  }
}
