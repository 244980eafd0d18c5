package org.biomeforge.web.internal.table;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Clause;
import org.biomeforge.json.Fields;
import org.biomeforge.operations.GoalSpec;
import org.biomeforge.operations.MapSpec;
import org.biomeforge.operations.PinSpec;
import org.biomeforge.operations.RandomSeeds;
import org.biomeforge.operations.Selection;

/** What map to make, with its biome by id, so that it can be made again after the biome has changed. */
public final class Recipe {
    private static final List<String> KEYS = List.of(
            "biome",
            "preset",
            "width",
            "height",
            "levels",
            "seed",
            "policy",
            "generator",
            "difficulty",
            "options",
            "pins",
            "rules",
            "goals",
            "attempts",
            "wrap",
            "fallback",
            "playable");

    private final Fields fields;

    /** Takes a copy of the fields, with a seed added if they have none. */
    public Recipe(Fields given) {
        KnownKeys.check(given, KEYS);
        fields = new Fields(given.json().deepCopy(), given.path());
        if (!fields.has("biome")) {
            throw new InputException("'biome' is missing: give an installed biome's id");
        }
        fields.json().addProperty("seed", fields.has("seed") ? fields.text("seed") : RandomSeeds.phrase());
    }

    static Recipe of(String biome) {
        JsonObject json = new JsonObject();
        json.addProperty("biome", biome);
        return new Recipe(new Fields(json, ""));
    }

    Recipe withBiome(String id) {
        JsonObject json = json();
        json.addProperty("biome", id);
        return new Recipe(new Fields(json, ""));
    }

    public JsonObject json() {
        return fields.json().deepCopy();
    }

    public MapSpec spec() {
        MapSpec spec = MapSpec.of(fields.text("biome"))
                .withPreset(fields.has("preset") ? fields.text("preset") : null)
                .withSeed(fields.text("seed"))
                .withGenerator(fields.has("generator") ? fields.text("generator") : null)
                .withPolicy(fields.has("policy") ? fields.text("policy") : null)
                .withOptions(options(fields.object("options")))
                .withPins(fields.objects("pins").stream().map(Recipe::pin).toList())
                .withRules(fields.texts("rules").stream().map(Clause::parse).toList())
                .withGoals(GoalSpec.parse(fields.texts("goals")))
                .withAttempts(fields.whole("attempts", 0))
                .withWrap(fields.flag("wrap", false))
                .withFallback(fields.flag("fallback", false))
                .withPlayable(fields.flag("playable", false));
        spec = fields.has("difficulty") ? spec.withDifficulty(fields.number("difficulty", 0)) : spec;
        spec = fields.has("width") ? spec.withWidth(fields.whole("width")) : spec;
        spec = fields.has("height") ? spec.withHeight(fields.whole("height")) : spec;
        return fields.has("levels") ? spec.withLevels(fields.whole("levels")) : spec;
    }

    /** A number or a flag counts as its text. */
    private static Map<String, String> options(Fields given) {
        Map<String, String> options = new TreeMap<>();
        given.json()
                .asMap()
                .forEach((name, value) ->
                        options.put(name, value.isJsonPrimitive() ? value.getAsString() : given.text(name)));
        return options;
    }

    private static PinSpec pin(Fields pin) {
        KnownKeys.check(pin, List.of("x", "y", "z", "tile", "rotation", "mirrored"));
        int x = pin.whole("x");
        int y = pin.whole("y");
        return PinSpec.of(
                pin.has("z") ? Selection.cell(x, y, pin.whole("z")) : Selection.cell(x, y), EditJson.tile(pin));
    }
}
