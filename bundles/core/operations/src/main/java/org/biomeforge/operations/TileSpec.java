package org.biomeforge.operations;

import java.util.Optional;
import java.util.OptionalInt;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;

/**
 * A tile as a user names it.
 *
 * @param name it may end in a turn, such as {@code @90} or {@code @90m}
 * @param rotation in degrees; if it is given, it and {@code mirrored} outrank a turn in the name
 */
public record TileSpec(String name, OptionalInt rotation, boolean mirrored) {
    public static TileSpec of(String name) {
        return new TileSpec(name, OptionalInt.empty(), false);
    }

    public TileSpec turned(int degrees, boolean flipped) {
        return new TileSpec(name, OptionalInt.of(degrees), flipped);
    }

    /** @throws InputException if the grid has no such turn */
    Optional<Turn> turn(Topology topology) {
        return rotation.isPresent() ? Optional.of(topology.turn(rotation.getAsInt(), mirrored)) : Optional.empty();
    }
}
