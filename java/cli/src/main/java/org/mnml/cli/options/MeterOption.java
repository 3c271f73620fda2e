package org.mnml.cli.options;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** {@code --meter 7/8}. */
public final class MeterOption {
  private static final int MAX_BEATS = 64;
  private static final Pattern FORM = Pattern.compile("([1-9]\\d?)\\s*/\\s*(1|2|4|8|16|32|64)");

  @Option(
      names = "--meter",
      paramLabel = "N/D",
      converter = Reader.class,
      description = "Time signature, such as 7/8 (default: 4/4).")
  private Meter meter = new Meter(4, 4);

  public int numerator() {
    return meter.numerator();
  }

  public int denominator() {
    return meter.denominator();
  }

  record Meter(int numerator, int denominator) {}

  static final class Reader implements ITypeConverter<Meter> {
    @Override
    public Meter convert(String text) {
      Matcher parts = FORM.matcher(text.strip());
      if (!parts.matches() || Integer.parseInt(parts.group(1)) > MAX_BEATS) {
        throw new TypeConversionException(
            "'%s' is not a meter: write 1 to %s beats over 1, 2, 4, 8, 16, 32 or 64, as in 7/8"
                .formatted(text, MAX_BEATS));
      }
      return new Meter(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }
  }
}
