package org.biomeforge.web.internal.view;

import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Generator;
import org.biomeforge.api.Kind;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.web.internal.table.Limits;
import org.biomeforge.web.internal.table.Shelf;

/** What is installed, and what of it works together, for pickers. */
public final class CatalogJson {
    /** For a biome that cannot be read. */
    private static final int UNKNOWN_SIDE = 15;

    private final Shelf shelf;
    private final Catalog catalog;

    private CatalogJson(Shelf shelf) {
        this.shelf = shelf;
        catalog = shelf.engine().catalog();
    }

    public static JsonObject of(Shelf shelf) {
        return new CatalogJson(shelf).build();
    }

    private JsonObject build() {
        return Json.of(
                        "biomes",
                        shelf.biomeIds().stream()
                                .sorted(Comparator.comparing(shelf::hasGame))
                                .map(this::biome)
                                .toList())
                .and(
                        "generators",
                        catalog.ids(Kind.GENERATOR).stream()
                                .map(this::generator)
                                .toList())
                .and(
                        "formats",
                        catalog.ids(Kind.RENDERER).stream().map(this::format).toList())
                .and("kinds", MapObject.KINDS)
                .and(
                        "limits",
                        Json.of("side", Limits.CELLS_A_SIDE)
                                .and("fileBytes", Limits.MAP_FILE_BYTES)
                                .build())
                .build();
    }

    private JsonObject generator(String id) {
        Generator generator = catalog.get(Kind.GENERATOR, id);
        return Json.of("id", id)
                .and("options", ask(() -> new TreeMap<>(generator.options()), Map.of()))
                .and("dial", ask(generator::hasDial, false))
                .build();
    }

    private JsonObject format(String id) {
        return Json.of("id", id)
                .and("ending", ask(() -> Export.ending(catalog, id), ""))
                .build();
    }

    /** One that cannot be read is listed bare; choosing it tells why. */
    private JsonObject biome(String id) {
        Optional<Biome> biome = shelf.find(id);

        Set<String> kinds = new LinkedHashSet<>(MapObject.KINDS);
        biome.ifPresent(known -> kinds.addAll(known.objects().keySet()));
        return Json.of("id", id)
                .and("name", biome.map(Biome::name).orElse(id))
                .and("builtIn", shelf.isBuiltIn(id))
                .and("game", biome.flatMap(Biome::game).orElse(""))
                .and("width", Limits.nearestSide(biome.map(Biome::width).orElse(UNKNOWN_SIDE)))
                .and("height", Limits.nearestSide(biome.map(Biome::height).orElse(UNKNOWN_SIDE)))
                .and("generator", biome.map(Biome::generator).orElse(""))
                .and("generators", biome.map(this::generatorsOf).orElse(List.of()))
                .and(
                        "tiles",
                        biome.stream()
                                .flatMap(known -> known.tiles().stream())
                                .map(Tile::name)
                                .toList())
                .and("kinds", kinds)
                .build();
    }

    private List<JsonObject> generatorsOf(Biome biome) {
        return catalog.generatorsFor(biome).stream()
                .map(id -> generatorOf(biome, id))
                .toList();
    }

    /** Its usual policy is the biome's, or else the one that is named after both, as pcgrl-wide-zelda is. */
    private JsonObject generatorOf(Biome biome, String id) {
        List<String> policies = catalog.policiesFor(biome, id);
        Optional<String> usual = Stream.of(biome.policy(), id)
                .flatMap(name -> catalog.findPolicy(name, biome).stream())
                .filter(policies::contains)
                .findFirst();
        return Json.of("id", id)
                .and("policy", usual.orElse(""))
                .and("policies", policies.stream().map(this::policy).toList())
                .build();
    }

    private JsonObject policy(String id) {
        return Json.of("id", id)
                .and("dial", ask(catalog.get(Kind.POLICY, id)::hasDial, false))
                .build();
    }

    /** A plugin that breaks when asked must not keep the others from being listed. */
    private static <T> T ask(Supplier<T> question, T otherwise) {
        try {
            return PluginException.guard("a plugin", question::get);
        } catch (InputException | PluginException broken) {
            return otherwise;
        }
    }
}
