package org.mnml.preset;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.mnml.preset.json.Json;
import org.mnml.sound.Audio;
import org.mnml.sound.Edits;
import org.mnml.sound.Origin;
import org.mnml.sound.SampleSpec;
import org.mnml.sound.SoundException;

/** A document's "sample": a file, a recipe or a state's audio, and the edits made to it. */
final class SampleFormat {
  static final String KEY = "sample";

  private SampleFormat() {}

  static SampleSpec read(Field object, List<Audio> blocks, Findings findings) {
    Fields fields = new Fields(object);
    try {
      SampleSpec sample = new SampleSpec(origin(object, fields, blocks, findings), edits(fields));
      fields.keepRest(findings);
      return sample;
    } catch (SoundException e) {
      throw PresetException.in(KEY, e);
    }
  }

  static Json write(SampleSpec sample) {
    Map<String, Json> members = new LinkedHashMap<>();
    switch (sample.origin()) {
      case Origin.File file -> put(file, members);
      case Origin.Generated generated ->
          members.put("recipe", RecipeFormat.write(generated.recipe()));
      case Origin.Embedded embedded -> {
        members.put("audio", Json.of(0));
        members.put("name", Json.of(embedded.name()));
        Origin.File file = embedded.file();
        if (file != null) {
          put(file, members);
        }
      }
    }
    Map<String, Json> edits = write(sample.edits());
    edits.entrySet().removeAll(write(Edits.NONE).entrySet());
    members.putAll(edits);
    return new Json.Members(members);
  }

  /** The block of a state's audio that a member names. */
  static Audio block(Field index, List<Audio> blocks) {
    int wanted = index.whole(0, Integer.MAX_VALUE);
    if (wanted >= blocks.size()) {
      throw index.refusal("the audio that it names did not come with it");
    }
    return blocks.get(wanted);
  }

  private static Origin origin(Field object, Fields fields, List<Audio> blocks, Findings findings) {
    Optional<Field> path = fields.take("file");
    Optional<Field> recipe = fields.take("recipe");
    Optional<Field> audio = fields.take("audio");
    if (recipe.isPresent() == (path.isPresent() || audio.isPresent())) {
      throw object.refusal("needs either a 'file' or a 'recipe'");
    }
    if (recipe.isPresent()) {
      return new Origin.Generated(RecipeFormat.read(recipe.get(), findings));
    }
    if (audio.isEmpty()) {
      return file(path.orElseThrow(), fields);
    }
    return new Origin.Embedded(
        fields.text("name"),
        block(audio.get(), blocks),
        path.isPresent() ? file(path.get(), fields) : null);
  }

  /**
   * Only someone who has a file knows its hash. That is what keeps a stranger's preset from naming
   * one of the user's own recordings and having it copied into a song or a bank.
   */
  private static Origin.File file(Field path, Fields fields) {
    String hash = fields.text("hash").strip().toLowerCase(Locale.ROOT);
    if (!hash.matches("[0-9a-f]{64}")) {
      throw path.refusal(
          Words.quote(path.text())
              + " needs its 'hash' of 64 digits; choose the file in the editor and save the"
              + " preset, or use 'mnml preset save --sample'");
    }
    return new Origin.File(path.text(), hash);
  }

  private static void put(Origin.File file, Map<String, Json> members) {
    members.put("file", Json.of(file.path()));
    members.put("hash", Json.of(file.hash()));
  }

  private static Edits edits(Fields fields) {
    Edits none = Edits.NONE;
    return new Edits(
        fields.take("trim_start").map(f -> f.number("", 0, 1)).orElse(none.trimStart()),
        fields.take("trim_end").map(f -> f.number("", 0, 1)).orElse(none.trimEnd()),
        fields.take("reverse").map(Field::flag).orElse(none.reverse()),
        fields.take("normalise").map(Field::flag).orElse(none.normalise()),
        fields.take("fade_in").map(Field::seconds).orElse(none.fadeInSeconds()),
        fields.take("fade_out").map(Field::seconds).orElse(none.fadeOutSeconds()));
  }

  private static Map<String, Json> write(Edits edits) {
    Map<String, Json> members = new LinkedHashMap<>();
    members.put("trim_start", Json.of(edits.trimStart()));
    members.put("trim_end", Json.of(edits.trimEnd()));
    members.put("reverse", Json.of(edits.reverse()));
    members.put("normalise", Json.of(edits.normalise()));
    members.put("fade_in", Json.of(edits.fadeInSeconds()));
    members.put("fade_out", Json.of(edits.fadeOutSeconds()));
    return members;
  }
}
