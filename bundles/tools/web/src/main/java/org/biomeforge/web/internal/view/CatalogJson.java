package org.biomeforge.web.internal.view;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Topology;
import org.biomeforge.operations.Choices;
import org.biomeforge.operations.MapSize;
import org.biomeforge.operations.Operations;
import org.biomeforge.web.internal.table.RequestLimits;

/** What is installed, and what of it works together, for pickers. */
public final class CatalogJson {
    /** For a biome that cannot be read. */
    private static final MapSize UNKNOWN_SIZE = new MapSize(15, 15);

    private CatalogJson() {}

    public static JsonObject of(Operations operations) {
        Choices choices = operations.choices();
        Stream<Choices.BiomeChoice> unreadable =
                choices.unreadableBiomes().stream().map(CatalogJson::unreadable);
        List<JsonObject> biomes = Stream.concat(choices.biomes().stream(), unreadable)
                .map(CatalogJson::biome)
                .toList();
        JsonObject limits = JsonBuilder.of("side", operations.limits().cellsASide())
                .and("cells", operations.limits().cells())
                .and("fileBytes", RequestLimits.MAP_FILE_BYTES)
                .build();
        return JsonBuilder.of("biomes", biomes)
                .and(
                        "generators",
                        choices.generators().stream()
                                .map(CatalogJson::generator)
                                .toList())
                .and(
                        "formats",
                        choices.formats().stream().map(CatalogJson::format).toList())
                .and("kinds", MapObject.KINDS)
                .and("limits", limits)
                .build();
    }

    /** It is listed bare; choosing it tells what is wrong. */
    private static Choices.BiomeChoice unreadable(String id) {
        return new Choices.BiomeChoice(
                id,
                id,
                false,
                "",
                Topology.SQUARE,
                UNKNOWN_SIZE,
                List.of(),
                "",
                List.of(),
                List.of(),
                MapObject.KINDS,
                false,
                List.of(),
                List.of());
    }

    private static JsonObject biome(Choices.BiomeChoice biome) {
        return JsonBuilder.of("id", biome.id())
                .and("name", biome.name())
                .and("builtIn", biome.isBuiltIn())
                .and("game", biome.game())
                .and("grid", biome.topology().id())
                .and("width", biome.size().width())
                .and("height", biome.size().height())
                .and("levels", biome.size().levels().orElse(1))
                .and(
                        "presets",
                        biome.presets().stream().map(CatalogJson::preset).toList())
                .and("generator", biome.generator())
                .and(
                        "generators",
                        biome.generators().stream()
                                .map(CatalogJson::generatorOfBiome)
                                .toList())
                .and("tiles", biome.tiles())
                .and("kinds", biome.objectKinds())
                .and("hasGoals", biome.hasGoals())
                .and(
                        "measures",
                        biome.measures().stream().map(CatalogJson::measure).toList())
                .and("formats", biome.formats())
                .build();
    }

    private static JsonObject preset(Choices.PresetChoice preset) {
        return JsonBuilder.of("id", preset.id())
                .and("name", preset.name())
                .and("description", preset.about())
                .and("width", preset.size().width())
                .and("height", preset.size().height())
                .and("levels", preset.size().levels().orElse(1))
                .and("generator", preset.generator())
                .and("difficulty", preset.difficulty())
                .build();
    }

    private static JsonObject generatorOfBiome(Choices.GeneratorChoice generator) {
        List<JsonObject> policies = generator.policies().stream()
                .map(policy -> JsonBuilder.of("id", policy.id())
                        .and("dial", policy.hasDial())
                        .build())
                .toList();
        return JsonBuilder.of("id", generator.id())
                .and("policy", generator.policy())
                .and("policies", policies)
                .build();
    }

    private static JsonObject generator(Choices.GeneratorChoice generator) {
        return JsonBuilder.of("id", generator.id())
                .and("options", generator.options())
                .and("dial", generator.hasDial())
                .build();
    }

    private static JsonObject measure(Choices.MeasureChoice measure) {
        return JsonBuilder.of("name", measure.id())
                .and("description", measure.description())
                .and("min", measure.span().min())
                .and("max", measure.span().max())
                .and("count", measure.isCount())
                .build();
    }

    private static JsonObject format(Choices.FormatChoice format) {
        return JsonBuilder.of("id", format.id()).and("ending", format.ending()).build();
    }
}
