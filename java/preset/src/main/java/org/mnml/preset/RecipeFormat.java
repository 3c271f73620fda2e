package org.mnml.preset;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.mnml.preset.json.Json;
import org.mnml.sound.DemoLoop;
import org.mnml.sound.Recipe;
import org.mnml.sound.SoundException;

/** A generated sound, as nested objects that each have a "type". */
final class RecipeFormat {
  static final List<String> TYPES =
      List.of(
          "sine",
          "noise",
          "constant",
          "envelope",
          "fm",
          "add",
          "multiply",
          "seq",
          "repeat",
          "stop",
          "shift",
          "slice",
          "reverse",
          "resample",
          "gain",
          "fade",
          "pan",
          "demo");

  private final Fields fields;
  private final Findings findings;

  private RecipeFormat(Field object, Findings findings) {
    this.fields = new Fields(object);
    this.findings = findings;
  }

  static Recipe read(Field object, Findings findings) {
    RecipeFormat node = new RecipeFormat(object, findings);
    try {
      Recipe recipe = node.recipe();
      node.fields.keepRest(findings);
      return recipe;
    } catch (SoundException e) {
      throw PresetException.in(object.place(), e);
    }
  }

  static Json write(Recipe recipe) {
    if (recipe.equals(DemoLoop.RECIPE)) {
      return type("demo");
    }
    return switch (recipe) {
      case Recipe.Sine r -> type("sine", "hz", r.hz()).with("seconds", Json.of(r.seconds()));
      case Recipe.Noise r -> type("noise", "seconds", r.seconds()).with("seed", Json.of(r.seed()));
      case Recipe.Constant r ->
          type("constant", "level", r.level()).with("seconds", Json.of(r.seconds()));
      case Recipe.Envelope r ->
          type("envelope")
              .with(
                  "points",
                  new Json.Items(r.points().stream().map(RecipeFormat::writePoint).toList()));
      case Recipe.Fm r -> type("fm", "hz", r.hz()).with("modulator", write(r.modulator()));
      case Recipe.Add r -> group("add", r.parts());
      case Recipe.Multiply r -> group("multiply", r.parts());
      case Recipe.Seq r -> group("seq", r.parts());
      case Recipe.Repeat r -> around(type("repeat", "times", r.times()), r.of());
      case Recipe.Stop r -> around(type("stop", "seconds", r.seconds()), r.of());
      case Recipe.Shift r -> around(type("shift", "seconds", r.seconds()), r.of());
      case Recipe.Slice r ->
          around(type("slice", "from", r.fromSeconds()).with("to", Json.of(r.toSeconds())), r.of());
      case Recipe.Reverse r -> around(type("reverse"), r.of());
      case Recipe.Resample r -> around(type("resample", "speed", r.speed()), r.of());
      case Recipe.Gain r -> around(type("gain", "factor", r.factor()), r.of());
      case Recipe.Fade r ->
          around(type("fade", "in", r.inSeconds()).with("out", Json.of(r.outSeconds())), r.of());
      case Recipe.Pan r -> around(type("pan", "position", r.position()), r.of());
    };
  }

  private Recipe recipe() {
    Field type = fields.require("type");
    return switch (Words.fold(type.text())) {
      case "sine" -> new Recipe.Sine(hz(), seconds("seconds"));
      case "noise" ->
          new Recipe.Noise(
              fields.take("seed").map(Field::wholeLong).orElse(0L), seconds("seconds"));
      case "constant" -> new Recipe.Constant(number("level"), seconds("seconds"));
      case "envelope" -> new Recipe.Envelope(points());
      case "fm" -> new Recipe.Fm(hz(), part("modulator"));
      case "add" -> new Recipe.Add(parts());
      case "multiply" -> new Recipe.Multiply(parts());
      case "seq" -> new Recipe.Seq(parts());
      case "repeat" ->
          new Recipe.Repeat(fields.require("times").whole(1, Recipe.MAX_NODES), part("of"));
      case "stop" -> new Recipe.Stop(seconds("seconds"), part("of"));
      case "shift" -> new Recipe.Shift(seconds("seconds"), part("of"));
      case "slice" -> new Recipe.Slice(seconds("from"), seconds("to"), part("of"));
      case "reverse" -> new Recipe.Reverse(part("of"));
      case "resample" -> new Recipe.Resample(number("speed"), part("of"));
      case "gain" -> new Recipe.Gain(number("factor"), part("of"));
      case "fade" -> new Recipe.Fade(seconds("in"), seconds("out"), part("of"));
      case "pan" -> new Recipe.Pan(number("position"), part("of"));
      case "demo" -> DemoLoop.RECIPE;
      default ->
          throw type.refusal(
              Words.quote(type.text())
                  + " is no kind of sound"
                  + Words.suggestion(type.text(), TYPES));
    };
  }

  private double hz() {
    return fields.require("hz").number("hz");
  }

  private double number(String key) {
    return fields.require(key).number("");
  }

  private double seconds(String key) {
    return fields.require(key).seconds();
  }

  private Recipe part(String key) {
    return read(fields.require(key), findings);
  }

  private List<Recipe> parts() {
    List<Recipe> parts = new ArrayList<>();
    for (Field part : fields.require("parts").items()) {
      parts.add(read(part, findings));
    }
    return parts;
  }

  private List<Recipe.Point> points() {
    List<Recipe.Point> points = new ArrayList<>();
    for (Field item : fields.require("points").items()) {
      RecipeFormat point = new RecipeFormat(item, findings);
      double curve = point.fields.take("curve").map(field -> field.number("")).orElse(0.0);
      points.add(new Recipe.Point(point.seconds("seconds"), point.number("level"), curve));
      point.fields.keepRest(findings);
    }
    return points;
  }

  private static Json writePoint(Recipe.Point point) {
    Json.Members corner =
        new Json.Members(Map.of("seconds", Json.of(point.seconds())))
            .with("level", Json.of(point.level()));
    return point.curve() == 0 ? corner : corner.with("curve", Json.of(point.curve()));
  }

  private static Json.Members type(String type) {
    return new Json.Members(Map.of("type", Json.of(type)));
  }

  private static Json.Members type(String type, String key, double value) {
    return type(type).with(key, Json.of(value));
  }

  private static Json group(String type, List<Recipe> parts) {
    return type(type)
        .with("parts", new Json.Items(parts.stream().map(RecipeFormat::write).toList()));
  }

  private static Json around(Json.Members node, Recipe inner) {
    return node.with("of", write(inner));
  }
}
