package org.biomeforge.web.internal.table;

import com.google.gson.JsonObject;
import java.security.SecureRandom;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.biomeforge.api.Pin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Clause;
import org.biomeforge.json.Fields;

/** What map to make, with its biome by id, so that it can be made again after the biome has changed. */
public final class Recipe {
    private static final List<String> KEYS = List.of(
            "biome",
            "width",
            "height",
            "seed",
            "policy",
            "generator",
            "difficulty",
            "options",
            "pins",
            "rules",
            "wrap",
            "fallback",
            "playable");
    private static final SecureRandom CHANCE = new SecureRandom();

    private final Fields fields;

    /** Takes a copy of the fields, with a seed added if they have none. */
    public Recipe(Fields given) {
        Keys.check(given, KEYS);
        fields = new Fields(given.json().deepCopy(), given.path());
        if (!fields.has("biome")) {
            throw new InputException("'biome' is missing: give an installed biome's id");
        }
        fields.json().addProperty("seed", seedIn(fields));
    }

    static Recipe of(String biome) {
        JsonObject json = new JsonObject();
        json.addProperty("biome", biome);
        return new Recipe(new Fields(json, ""));
    }

    /** A chosen seed can be read out, yet has too many bits for a player to find it by trying and so lift the fog. */
    static String seedIn(Fields fields) {
        if (fields.has("seed")) {
            return fields.text("seed");
        }
        StringBuilder seed = new StringBuilder();
        for (int syllable = 0; syllable < 8; syllable++) {
            seed.append(syllable > 0 && syllable % 2 == 0 ? "-" : "")
                    .append("bdfghjklmnprstvz".charAt(CHANCE.nextInt(16)))
                    .append("aeiou".charAt(CHANCE.nextInt(5)));
        }
        return seed.toString();
    }

    String biome() {
        return fields.text("biome");
    }

    Recipe withBiome(String id) {
        JsonObject json = json();
        json.addProperty("biome", id);
        return new Recipe(new Fields(json, ""));
    }

    public JsonObject json() {
        return fields.json().deepCopy();
    }

    Request.Builder request(Biome biome) {
        Fields given = fields.object("options");
        Map<String, String> options = new TreeMap<>();
        given.json()
                .entrySet()
                .forEach(option -> options.put(
                        option.getKey(),
                        option.getValue().isJsonPrimitive()
                                ? option.getValue().getAsString()
                                : given.text(option.getKey())));

        int width = fields.whole("width", Limits.nearestSide(biome.width()));
        int height = fields.whole("height", Limits.nearestSide(biome.height()));
        Limits.checkSize(width, height);
        return Request.of(biome)
                .size(width, height)
                .generator(fields.text("generator", biome.generator()))
                .seed(fields.text("seed"))
                .policy(fields.text("policy", biome.policy()))
                .difficulty(fields.number("difficulty", Request.USUAL_DIFFICULTY))
                .options(options)
                .pins(fields.objects("pins").stream()
                        .map(pin -> pin(pin, biome))
                        .toList())
                .rules(fields.texts("rules").stream().map(Clause::parse).toList())
                .wrap(fields.flag("wrap", false))
                .fallback(fields.flag("fallback", false))
                .playable(fields.flag("playable", false));
    }

    private static Pin pin(Fields pin, Biome biome) {
        Keys.check(pin, List.of("x", "y", "tile", "rotation", "mirrored"));
        Pin named = Pin.of(pin.whole("x"), pin.whole("y"), pin.text("tile"), biome);
        return new Pin(
                named.x(), named.y(), named.tile(), Edits.orientation(pin).or(named::orientation));
    }
}
