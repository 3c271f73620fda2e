package org.mnml.cli.render;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.mnml.cli.UsageException;
import org.mnml.cli.options.Numbers;
import org.mnml.sound.SoundException;
import org.mnml.sound.file.Depth;
import org.mnml.sound.file.FileFormat;
import org.mnml.sound.file.SoundFile;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** {@code --bits} and {@code --rate}. */
final class OutputOptions {
  @Option(
      names = "--bits",
      paramLabel = "16|24|32|float",
      converter = Bits.class,
      description = "Sample format (default: float; 24 in AIFF and FLAC).")
  private @Nullable Depth depth;

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      converter = Rate.class,
      description = "Convert to this sample rate first. Opus needs 48000.")
  private @Nullable Integer rate;

  Output output(Path path) {
    FileFormat format = formatOf(path);
    if (depth != null && (format.isLossy() || !format.holds(depth))) {
      throw new UsageException(format.label() + " cannot be written with --bits " + depth.label());
    }
    return new Output(
        path,
        format,
        depth == null ? format.defaultDepth() : depth,
        rate == null ? OptionalInt.empty() : OptionalInt.of(rate));
  }

  private static FileFormat formatOf(Path path) {
    try {
      return FileFormat.forName(path);
    } catch (SoundException e) {
      throw new UsageException(e.getMessage());
    }
  }

  static final class Bits implements ITypeConverter<Depth> {
    @Override
    public Depth convert(String text) {
      return Arrays.stream(Depth.values())
          .filter(depth -> depth.label().equalsIgnoreCase(text))
          .findFirst()
          .orElseThrow(
              () -> new TypeConversionException("'" + text + "' is not 16, 24, 32 or float"));
    }
  }

  static final class Rate implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int)
          Math.round(Numbers.within(text, SoundFile.MIN_SAMPLE_RATE, SoundFile.MAX_SAMPLE_RATE));
    }
  }
}
