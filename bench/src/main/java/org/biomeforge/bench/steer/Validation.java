package org.biomeforge.bench.steer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.train.steer.GeneratedBiome;
import org.biomeforge.train.steer.Targets;

/** The biomes and targets on which runs, rewards and gains are chosen. Training and the published figures use none of them. */
final class Validation {
    private static final int GENERATED = 30;
    private static final int PLAIN_DRAWS = 101;
    /** A generated biome that needs more steps a cell than this is left out, as it would take most of the time. */
    private static final int MOST_STEPS_A_CELL = 100;

    private Validation() {}

    /** @param tilesets the folder of mxgmn/WaveFunctionCollapse, whose tilesets say nothing of passability */
    static List<HardTargets> targets(Engine engine, Path tilesets, int each) throws IOException {
        List<Biome> biomes = new ArrayList<>(List.of(
                withPassable(engine, tilesets, "Castle", "bridge ground road roadturn t wallroad"),
                withPassable(engine, tilesets, "Summer", "grass grasscorner road roadturn"),
                withPassable(engine, tilesets, "Circuit", "bridge connection t track transition turn viad vias wire"),
                withPassable(engine, tilesets, "Knots", "corner cross line t")));
        IntStream.range(0, GENERATED).forEach(number -> biomes.add(GeneratedBiome.of("validation-" + number)));
        List<HardTargets> all = new ArrayList<>();
        for (int index = 0; index < biomes.size(); index++) {
            for (int side : index % 5 == 0 ? List.of(15, 24, 48) : List.of(15, 24)) {
                Request plain = HardTargets.plainRequest(biomes.get(index), side, "validation");
                Request.Builder quick = plain.toBuilder()
                        .budget((long) MOST_STEPS_A_CELL * plain.extent().size());
                if (Targets.draw(engine, quick).isPresent()) {
                    Request limited = quick.budget(
                                    5L * MOST_STEPS_A_CELL * plain.extent().size())
                            .build();
                    if (!TargetFiles.has(limited)) {
                        TargetFiles.write(HardTargets.find(engine, limited, each, PLAIN_DRAWS));
                    }
                    all.add(TargetFiles.read(limited));
                }
            }
        }
        all.removeIf(found -> found.targets().isEmpty());
        return all;
    }

    private static Biome withPassable(Engine engine, Path tilesets, String name, String passableTiles) {
        Biome original = engine.biome(tilesets.resolve(name + ".xml").toString());
        Set<String> passable = Set.of(passableTiles.split(" "));
        Map<String, Tile> tiles = new HashMap<>();
        List<Variant> variants = new ArrayList<>();
        for (Variant variant : original.variants()) {
            Tile tile = tiles.computeIfAbsent(variant.tile().name(), tileName -> Tile.builder(tileName)
                    .passable(passable.contains(tileName))
                    .build());
            variants.add(new Variant(tile, variant.orientation(), variant.weight(), variant.look(), variant.edges()));
        }
        return Biome.gridBuilder(original.id(), variants, original::allows)
                .name(name)
                .build();
    }
}
