package org.mnml.preset;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.mnml.engine.param.Parameter;
import org.mnml.preset.code.CodeText;
import org.mnml.preset.code.PackedJson;
import org.mnml.preset.json.Json;
import org.mnml.preset.json.JsonException;
import org.mnml.sound.Origin;
import org.mnml.sound.SampleSpec;

/** A whole preset, exactly, as one line of letters and digits. */
public final class ShareCode {
  private ShareCode() {}

  /**
   * A sample file travels as its name and hash only.
   *
   * @throws PresetException if the preset plays captured audio, which only a bank can carry
   */
  public static String encode(Preset preset) {
    Map<String, Json> members =
        new LinkedHashMap<>(
            PresetFormat.write(withoutPathOrAudio(preset), PresetFormat.Detail.BRIEF).map());
    members.remove("format");
    members.remove("version", Json.of(1));
    try {
      return CodeText.write(PackedJson.pack(new Json.Members(members)));
    } catch (JsonException e) {
      throw new PresetException(e.getMessage() + "; share the preset as a file or a bank", e);
    }
  }

  /** What the sender should be told: that the code needs a file which it does not carry. */
  public static Optional<String> caveat(Preset preset) {
    return SampleFolder.fileOf(withoutPathOrAudio(preset))
        .filter(_ -> preset.settings().isOn(Parameter.SOURCE))
        .map(
            file ->
                "the code names the sample " + file.name() + " but does not carry it; a bank does");
  }

  /** Whether the text holds the start of a code, whole or damaged. */
  public static boolean isIn(String text) {
    return CodeText.isIn(text);
  }

  /**
   * Reads the first whole code in a text, and looks for its sample in the user's library.
   *
   * @throws PresetException if there is no code, or it is damaged
   */
  public static Loaded<Preset> decode(String text) {
    return Library.standard().decode(text);
  }

  /** Reads a code without looking for its sample. */
  static Loaded<Preset> parse(String text) {
    try {
      if (!(PackedJson.unpack(CodeText.read(text)) instanceof Json.Members members)) {
        throw new PresetException("the share code holds no preset");
      }
      Findings findings = new Findings();
      return findings.about(
          PresetFormat.read(members.with("format", Json.of(PresetFormat.FORMAT)), findings));
    } catch (JsonException e) {
      throw new PresetException(String.valueOf(e.getMessage()), e);
    }
  }

  private static Preset withoutPathOrAudio(Preset preset) {
    Preset referring = preset.withSample(preset.sample().map(SampleSpec::referenced));
    return switch (referring.sample().map(SampleSpec::origin).orElse(null)) {
      case Origin.File file ->
          SampleFolder.withFile(referring, SampleFolder.nameOf(file), file.hash());
      case Origin.Embedded _ when preset.settings().isOn(Parameter.SOURCE) ->
          throw new PresetException(
              "a share code cannot carry captured audio; share the preset as a bank");
      case Origin.Embedded _ -> referring.withSample(Optional.empty());
      case Origin.Generated _ -> referring;
      case null -> referring;
    };
  }
}
