package org.biomeforge.api.settlement;

import java.util.List;

/**
 * The ways and prefabs of a biome, each in the order in which they are laid out.
 *
 * @param ground the edge label of open ground, which lies wherever no way does and all round each prefab
 */
public record Settlement(String ground, List<Way> ways, List<Prefab> prefabs) {
    public Settlement {
        ways = List.copyOf(ways);
        prefabs = List.copyOf(prefabs);
    }
}
