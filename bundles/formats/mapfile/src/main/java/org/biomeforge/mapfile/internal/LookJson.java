package org.biomeforge.mapfile.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.Form;
import org.biomeforge.api.look.Light;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Shape;
import org.biomeforge.api.look.Solid;
import org.biomeforge.api.look.Vary;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.input.Colors;
import org.biomeforge.json.Fields;
import org.jspecify.annotations.Nullable;

/** A tile's look, to and from JSON. */
final class LookJson {
    private LookJson() {}

    static JsonObject write(Look look, ModelJson models) {
        JsonObject json = new JsonObject();
        json.addProperty("color", Colors.format(look.color()));
        json.addProperty("glyph", look.glyph());
        if (!look.hasGround()) {
            json.addProperty("ground", false);
        }
        look.image().ifPresent(art -> {
            JsonObject image = write(art);
            image.addProperty("turned", look.isImageTurned());
            json.add("image", image);
        });
        if (!look.shapes().isEmpty()) {
            JsonArray shapes = new JsonArray();
            look.shapes().forEach(shape -> shapes.add(write(shape)));
            json.add("shapes", shapes);
        }
        models.write(look, json);
        addUnlessUsual(json, "unitsPerCell", look.unitsPerCell(), 1);
        look.light().ifPresent(light -> json.add("light", write(light)));
        if (look.vary().movesAnything()) {
            JsonObject vary = new JsonObject();
            vary.addProperty("rotate", look.vary().rotate());
            vary.addProperty("mirror", look.vary().mirror());
            vary.add("minScale", number(look.vary().minScale()));
            vary.add("maxScale", number(look.vary().maxScale()));
            json.add("vary", vary);
        }
        return json;
    }

    static Look read(Fields json, ModelJson models) {
        Fields vary = json.object("vary");
        Look look = Look.plain("?", true)
                .withColor(Colors.parse(json.text("color")))
                .withGlyph(json.text("glyph"))
                .withShapes(
                        json.objects("shapes").stream().map(LookJson::readShape).collect(Collectors.toList()))
                .withUnitsPerCell(json.number("unitsPerCell", 1))
                .withVary(new Vary(
                        vary.flag("rotate", false),
                        vary.flag("mirror", false),
                        vary.number("minScale", 1),
                        vary.number("maxScale", 1)));
        look = models.read(json, look).withLight(readLight(json));
        Fields image = json.object("image");
        return json.has("image") ? look.withImage(readArt(image), image.flag("turned", false)) : look;
    }

    private static JsonObject write(Light light) {
        JsonObject json = new JsonObject();
        json.addProperty("color", Colors.format(light.color()));
        json.add("range", number(light.range()));
        json.add("at", numbers(light.at().x(), light.at().y(), light.at().z()));
        return json;
    }

    /** In version 1.0 the key was free for other tools, so what is not a light of ours is kept as an unknown key. */
    private static @Nullable Light readLight(Fields look) {
        if (!(look.json().get("light") instanceof JsonObject json)
                || !json.keySet().containsAll(List.of("color", "range", "at"))) {
            return null;
        }
        Fields light = look.object("light");
        return new Light(Colors.parse(light.text("color")), light.number("range", 0), vector(light, "at"));
    }

    static Vec3 vector(Fields json, String key) {
        double[] numbers = json.numbers(key, 0, 0, 0);
        return new Vec3(numbers[0], numbers[1], numbers[2]);
    }

    static JsonObject write(Art art) {
        JsonObject json = new JsonObject();
        json.addProperty("name", art.name());
        json.addProperty("data", Base64.getEncoder().encodeToString(art.bytes()));
        return json;
    }

    static Art readArt(Fields json) {
        return Art.image(json.text("name"), json.bytes("data"));
    }

    private static JsonObject write(Shape shape) {
        Form form = shape.form();
        JsonObject json = new JsonObject();
        json.addProperty("solid", form.solid().id());
        json.add("at", numbers(shape.at().x(), shape.at().y(), shape.at().z()));
        json.add(
                "size", numbers(shape.size().x(), shape.size().y(), shape.size().z()));
        json.addProperty("color", Colors.format(shape.color()));
        addUnlessUsual(json, "turn", shape.turn(), 0);
        addUnlessUsual(json, "sides", form.sides(), Form.usualSides(form.solid()));
        addUnlessUsual(json, "taper", form.taper(), 1);
        addUnlessUsual(json, "hole", form.hole(), 0);
        addUnlessUsual(json, "sweep", form.sweep(), 360);
        if (!form.outline().isEmpty()) {
            JsonArray outline = new JsonArray();
            form.outline().forEach(corner -> outline.addAll(numbers(corner.x(), corner.y())));
            json.add("outline", outline);
        }
        if (shape.fixed()) {
            json.addProperty("fixed", true);
        }
        return json;
    }

    private static Shape readShape(Fields json) {
        Solid solid = Solid.of(json.text("solid"));
        double[] corners = json.numbers("outline");
        List<Vec3> outline = new ArrayList<>();
        for (int i = 0; i + 1 < corners.length; i += 2) {
            outline.add(new Vec3(corners[i], corners[i + 1], 0));
        }
        Form form = new Form(
                solid,
                json.whole("sides", Form.usualSides(solid)),
                json.number("taper", 1),
                json.number("hole", 0),
                json.number("sweep", 360),
                outline);
        int color = Colors.parse(json.text("color"));
        return new Shape(
                form,
                vector(json, "at"),
                vector(json, "size"),
                json.number("turn", 0),
                color,
                json.flag("fixed", false));
    }

    private static void addUnlessUsual(JsonObject json, String key, double value, double usual) {
        if (value != usual) {
            json.add(key, number(value));
        }
    }

    static JsonArray numbers(double... values) {
        JsonArray array = new JsonArray();
        Arrays.stream(values).forEach(value -> array.add(number(value)));
        return array;
    }

    static JsonPrimitive number(double value) {
        return value == (int) value ? new JsonPrimitive((int) value) : new JsonPrimitive(value);
    }
}
