package org.biomeforge.shared.settlement;

import java.util.List;
import java.util.Optional;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;

/**
 * The ways and prefabs of a biome, each in the order in which they are laid out.
 *
 * @param ground the edge label of open ground, which lies wherever no way does and all round each prefab
 * @param smallest on a map with a shorter side than this, whatever does not fit is left out, even if it is required
 */
public record Settlement(String ground, int smallest, List<Way> ways, List<Prefab> prefabs) {
    public Settlement {
        ways = List.copyOf(ways);
        prefabs = List.copyOf(prefabs);
    }

    public static Optional<Settlement> of(Biome biome) {
        return biome.section(Settlement.class);
    }

    /** Whether it is one of those with which the solver fills the ground between ways and prefabs. */
    public boolean isOpenGround(Variant variant) {
        return variant.weight() > 0
                && variant.edges().values().stream().flatMap(List::stream).allMatch(ground::equals);
    }

    /** Whether a plan or a path names the tile, which then needs no weight to be placed. */
    public boolean places(String tile) {
        return prefabs.stream()
                .anyMatch(prefab -> prefab.path().contains(tile)
                        || prefab.plans().stream()
                                .flatMap(plan -> plan.marks().values().stream())
                                .anyMatch(mark -> mark.tiles().contains(tile)));
    }
}
