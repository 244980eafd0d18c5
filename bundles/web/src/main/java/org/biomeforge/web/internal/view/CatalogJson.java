package org.biomeforge.web.internal.view;

import com.google.gson.JsonObject;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.web.internal.table.Limits;
import org.biomeforge.web.internal.table.Shelf;

/** What is installed, for pickers. */
public final class CatalogJson {
    private CatalogJson() {}

    public static JsonObject of(Shelf shelf) {
        Catalog catalog = shelf.engine().catalog();
        return Json.of(
                        "biomes",
                        shelf.biomeIds().stream().map(id -> biome(id, shelf)).toList())
                .and(
                        "generators",
                        catalog.ids(Kind.GENERATOR).stream()
                                .map(id -> generator(id, catalog))
                                .toList())
                .and(
                        "formats",
                        catalog.ids(Kind.RENDERER).stream()
                                .map(id -> Json.of("id", id)
                                        .and("ending", Export.ending(catalog, id))
                                        .build())
                                .toList())
                .and("kinds", MapObject.KINDS)
                .and(
                        "limits",
                        Json.of("side", Limits.CELLS_A_SIDE)
                                .and("fileBytes", Limits.MAP_FILE_BYTES)
                                .build())
                .build();
    }

    private static JsonObject generator(String id, Catalog catalog) {
        Map<String, String> options = new TreeMap<>();
        try {
            options.putAll(
                    PluginException.guard(Kind.GENERATOR.describe(id), catalog.get(Kind.GENERATOR, id)::options));
        } catch (InputException | PluginException broken) {
            // It is listed with no help, and the other plugins are unaffected.
        }
        return Json.of("id", id).and("options", options).build();
    }

    /** One that cannot be read is listed bare; choosing it tells why. */
    private static JsonObject biome(String id, Shelf shelf) {
        Json json = Json.of("id", id).and("builtIn", shelf.isBuiltIn(id));
        try {
            Biome biome = shelf.biome(id);
            Catalog catalog = shelf.engine().catalog();
            Set<String> kinds = new LinkedHashSet<>(MapObject.KINDS);
            kinds.addAll(biome.objects().keySet());
            json.and("name", biome.name())
                    .and("policy", catalog.findPolicy(biome.policy(), biome).orElse(biome.policy()))
                    .and("generator", Request.of(biome).build().generator())
                    .and(
                            "policies",
                            catalog.ids(Kind.POLICY).stream()
                                    .filter(policy -> fits(policy, biome, catalog))
                                    .toList())
                    .and("tiles", biome.tiles().stream().map(Tile::name).toList())
                    .and("kinds", kinds);
        } catch (InputException | PluginException unreadable) {
            json.and("name", id).and("policy", "").and("generator", "");
            List.of("policies", "tiles", "kinds").forEach(key -> json.and(key, List.of()));
        }
        return json.build();
    }

    private static boolean fits(String policy, Biome biome, Catalog catalog) {
        try {
            return catalog.misfit(policy, biome).isEmpty();
        } catch (InputException | PluginException broken) {
            return false;
        }
    }
}
