package org.mnml.sound.file;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The formats that can be written, and what each can hold. */
public enum FileFormat {
  WAV("WAV", Sndfile.WAV, "wav wave"),
  RF64("RF64", Sndfile.RF64, "rf64"),
  AIFF("AIFF", Sndfile.AIFF, "aiff aif aifc"),
  CAF("CAF", Sndfile.CAF, "caf"),
  FLAC("FLAC", Sndfile.FLAC, "flac"),
  OGG("Ogg Vorbis", Sndfile.OGG | Sndfile.VORBIS, "ogg oga"),
  OPUS("Opus", Sndfile.OGG | Sndfile.OPUS, "opus"),
  MP3("MP3", Sndfile.MPEG | Sndfile.MPEG_LAYER_3, "mp3");

  /** WAV and AIFF count bytes in 32 bits, headers included. */
  private static final long MAX_SMALL_BYTES = (1L << 32) - (1 << 16);

  private static final List<Integer> OPUS_RATES = List.of(8000, 12_000, 16_000, 24_000, 48_000);
  private static final List<Integer> MP3_RATES =
      List.of(8000, 11_025, 12_000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000);

  private final String label;
  private final int code;
  private final String endings;

  FileFormat(String label, int code, String endings) {
    this.label = label;
    this.code = code;
    this.endings = endings;
  }

  /** The format that a name's ending stands for, in any letter case. */
  public static FileFormat forName(Path path) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    for (FileFormat format : values()) {
      if (format.endings().stream().anyMatch(ending -> name.endsWith("." + ending))) {
        return format;
      }
    }
    String known =
        Arrays.stream(values())
            .map(format -> "." + format.endings().getFirst())
            .collect(Collectors.joining(", "));
    throw FileErrors.writing(path, "its ending must be one of " + known);
  }

  public String label() {
    return label;
  }

  public boolean isLossy() {
    return (code & Sndfile.CODEC_MASK) != 0;
  }

  /** Float where every program reads it, and otherwise 24 bits. */
  public Depth defaultDepth() {
    return this == AIFF || this == FLAC ? Depth.INT_24 : Depth.FLOAT;
  }

  /** A lossy format has no depth of its own, and takes floats. */
  public boolean holds(Depth depth) {
    return isLossy() ? depth == Depth.FLOAT : this != FLAC || depth.bits <= 24;
  }

  /** Whether this format can hold audio at a sample rate. */
  public boolean holdsRate(int sampleRate) {
    return switch (this) {
      case OPUS -> OPUS_RATES.contains(sampleRate);
      case MP3 -> MP3_RATES.contains(sampleRate);
      case OGG -> sampleRate <= 200_000;
      case FLAC -> sampleRate <= 655_350;
      default -> true;
    };
  }

  /** libsndfile's code for this audio in this format. WAV becomes RF64 past 4 GB. */
  int code(Path path, Depth depth, AudioFileWriter.Layout layout) {
    int maxChannels = this == MP3 ? 2 : this == FLAC ? 8 : SoundFile.MAX_CHANNELS;
    boolean large = layout.frames() * layout.channels() * (depth.bits / 8) > MAX_SMALL_BYTES;
    if (layout.channels() > maxChannels) {
      throw cannotHold(path, "more than " + maxChannels + " channels");
    } else if (!holdsRate(layout.wholeRate())) {
      throw cannotHold(path, "a sample rate of " + layout.wholeRate() + " Hz");
    } else if (!holds(depth)) {
      throw cannotHold(path, "a depth of " + depth.label());
    } else if (large && this == AIFF) {
      throw cannotHold(path, "more than 4 GB");
    }
    return isLossy() ? code : (large && this == WAV ? Sndfile.RF64 : code) | depth.codec;
  }

  private List<String> endings() {
    return List.of(endings.split(" ", -1));
  }

  private RuntimeException cannotHold(Path path, String what) {
    return FileErrors.writing(path, label + " cannot hold " + what);
  }
}
