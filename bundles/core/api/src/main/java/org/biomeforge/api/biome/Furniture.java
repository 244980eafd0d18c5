package org.biomeforge.api.biome;

import java.util.Set;

/**
 * A piece of furniture at one turn. It stands on a tile, and fits wherever that tile does. It is not among its biome's
 * variants, so the search, its policies and its rules never meet it; but a map holds it like any tile.
 *
 * @param variant how it looks on its tile, and whether it is passable
 * @param base the index of the biome's variant that it stands on
 * @param flat whether it is passable and in nobody's way, so that it may lie before a door or under an object
 * @param avoids the names of tiles and furniture that are kept from its sides when a room is furnished
 */
public record Furniture(Variant variant, int base, boolean flat, Set<String> avoids, Stairs stairs) {
    /** Where it leads in a map of {@linkplain Biome#withFloors several floors}. */
    public enum Stairs {
        NONE,
        UP,
        DOWN
    }

    public Furniture {
        avoids = Set.copyOf(avoids);
    }

    /** What a map calls it, as it calls a tile. */
    public String name() {
        return variant.tile().name();
    }
}
