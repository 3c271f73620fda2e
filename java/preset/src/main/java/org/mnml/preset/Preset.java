package org.mnml.preset;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mnml.engine.Settings;
import org.mnml.sound.SampleSpec;

/**
 * A sound with a name. Control characters in its texts become spaces, but for the description's
 * line breaks; a text past its limit is refused with a {@link PresetException}.
 *
 * @param unknown what a newer version wrote, kept for the next save
 */
public record Preset(
    String name,
    String author,
    String description,
    List<String> tags,
    Settings settings,
    Optional<SampleSpec> sample,
    UnknownKeys unknown) {
  public static final int MAX_NAME_LENGTH = 200;
  public static final int MAX_DESCRIPTION_LENGTH = 4000;
  public static final int MAX_TAGS = 32;

  /** What a new instance holds. */
  public static final Preset DEFAULT = of("Init", Settings.DEFAULT);

  public Preset {
    name = limited("the name", Words.oneLine(name), MAX_NAME_LENGTH);
    author = limited("the author", Words.oneLine(author), MAX_NAME_LENGTH);
    description = limited("the description", lines(description), MAX_DESCRIPTION_LENGTH);
    tags = distinct(tags);
  }

  public static Preset of(String name, Settings settings) {
    return new Preset(name, "", "", List.of(), settings, Optional.empty(), UnknownKeys.NONE);
  }

  public Preset withName(String value) {
    return new Preset(value, author, description, tags, settings, sample, unknown);
  }

  public Preset withAuthor(String value) {
    return new Preset(name, value, description, tags, settings, sample, unknown);
  }

  public Preset withDescription(String value) {
    return new Preset(name, author, value, tags, settings, sample, unknown);
  }

  public Preset withTags(List<String> value) {
    return new Preset(name, author, description, value, settings, sample, unknown);
  }

  public Preset withSettings(Settings value) {
    return new Preset(name, author, description, tags, value, sample, unknown);
  }

  public Preset withSample(SampleSpec value) {
    return withSample(Optional.of(value));
  }

  /** A sample that could not be loaded is forgotten once the user has chosen another. */
  public Preset withSample(Optional<SampleSpec> value) {
    UnknownKeys kept = value.isPresent() ? unknown.without(SampleFormat.KEY) : unknown;
    return new Preset(name, author, description, tags, settings, value, kept);
  }

  private static String lines(String text) {
    List<String> lines = new ArrayList<>();
    for (String line : text.replace("\r\n", "\n").split("\n", -1)) {
      lines.add(Words.oneLine(line));
    }
    return String.join("\n", lines).strip();
  }

  private static List<String> distinct(List<String> tags) {
    Set<String> distinct = new LinkedHashSet<>();
    for (String tag : tags) {
      distinct.add(limited("a tag", Words.oneLine(tag), MAX_NAME_LENGTH));
    }
    distinct.remove("");
    if (distinct.size() > MAX_TAGS) {
      throw new PresetException("a preset can have at most " + MAX_TAGS + " tags");
    }
    return List.copyOf(distinct);
  }

  private static String limited(String what, String text, int maxLength) {
    if (text.length() > maxLength) {
      throw new PresetException(what + " is longer than " + maxLength + " characters");
    }
    return text;
  }
}
