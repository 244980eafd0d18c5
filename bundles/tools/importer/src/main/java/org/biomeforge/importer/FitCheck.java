package org.biomeforge.importer;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.error.NoMapException;

/** Finds the tiles of an imported biome that fit nothing, and tries whether it gives maps. */
final class FitCheck {
    private static final int SEEDS = 3;
    private static final long STEPS = 300_000;

    private final Biome biome;
    private final Doubts doubts;

    FitCheck(Biome biome, Doubts doubts) {
        this.biome = biome;
        this.doubts = doubts;
    }

    void run(Engine engine) {
        Set<String> unmatched = new LinkedHashSet<>();
        Set<String> sociable = new HashSet<>();
        for (int variant = 0; variant < biome.variants().size(); variant++) {
            String tile = tileOf(variant);
            for (int side = 0; side < biome.topology().sides(); side++) {
                if (biome.allowedBeside(variant, side).findAny().isEmpty()) {
                    unmatched.add(tile);
                } else if (biome.allowedBeside(variant, side)
                        .anyMatch(other -> !tileOf(other).equals(tile))) {
                    sociable.add(tile);
                }
            }
        }
        doubts.add("nothing fits one side of these tiles, so they can stand only on a map's rim", unmatched);
        if (biome.tiles().size() > 1) {
            doubts.add(
                    "these tiles fit only themselves, so a map has nothing else or none of them",
                    biome.tiles().stream()
                            .map(Tile::name)
                            .filter(tile -> !sociable.contains(tile) && !unmatched.contains(tile))
                            .toList());
        }
        tryMaps(engine);
    }

    private String tileOf(int variant) {
        return biome.variants().get(variant).tile().name();
    }

    private void tryMaps(Engine engine) {
        for (int seed = 1; seed <= SEEDS; seed++) {
            try {
                engine.generate(Request.of(biome)
                        .seed(Integer.toString(seed))
                        .budget(STEPS)
                        .build());
                return;
            } catch (NoMapException failure) {
                if (failure.isImpossible() || seed == SEEDS) {
                    doubts.add("a trial gave no map of " + biome.extent() + ": " + failure.getMessage());
                    return;
                }
            }
        }
    }
}
