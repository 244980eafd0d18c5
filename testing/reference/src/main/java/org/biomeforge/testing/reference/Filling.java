package org.biomeforge.testing.reference;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;

/** A variant in every cell of a grid, and what can be read from that: large tiles and networks. */
record Filling(ReferenceGrid grid, Biome biome, int[] cells) {
    /** Whether a variant may link in a direction. */
    interface Network {
        boolean opens(Variant variant, int direction);
    }

    Variant at(int cell) {
        return biome.variants().get(cells[cell]);
    }

    boolean is(int cell, List<String> tiles) {
        return cell != ReferenceGrid.NONE && tiles.contains(at(cell).tile().name());
    }

    /** The part of a cell's own tile that must lie in a direction, if the tile goes on there. */
    Optional<Cell> partBeyond(int cell, int direction) {
        Part part = at(cell).part();
        int withinTile = direction;
        if (grid.topology.isHex()) {
            // On hexes a part counts in the upright tile.
            Turn turn = at(cell).turn();
            withinTile = Math.floorMod(direction - turn.degrees() / 60, grid.sides);
            withinTile = turn.mirrored() ? grid.flipped(withinTile) : withinTile;
        }
        return part.at(grid.step(part.cell(), withinTile)).map(Part::cell);
    }

    boolean isJoinedToItsTile(int cell, int direction) {
        int other = grid.neighbor(cell, direction);
        return !grid.leaves(cell, direction)
                && at(other).tile() == at(cell).tile()
                && at(other).turn().equals(at(cell).turn())
                && partBeyond(cell, direction)
                        .equals(Optional.of(at(other).part().cell()));
    }

    /** The cells of the tile that covers a cell. */
    Set<Integer> tileAt(int cell) {
        return reach(cell, this::isJoinedToItsTile);
    }

    Network passable() {
        return (variant, direction) -> {
            boolean isUp = grid.topology == Topology.STACKED && direction == ReferenceGrid.UP;
            return variant.tile().isPassable() && (!isUp || variant.tile().isClimbable());
        };
    }

    static Network labelled(String label) {
        return (variant, direction) -> variant.edge(direction).contains(label);
    }

    boolean belongs(int cell, Network network) {
        return grid.directions().anyMatch(direction -> network.opens(at(cell), direction));
    }

    boolean links(int cell, int direction, Network network) {
        int other = grid.neighbor(cell, direction);
        return other != ReferenceGrid.NONE
                && network.opens(at(cell), direction)
                && network.opens(at(other), grid.opposite(direction));
    }

    Set<Integer> joinedTo(int start, Network network) {
        return reach(start, (cell, direction) -> links(cell, direction, network));
    }

    /** How many separate parts a network has. */
    int parts(Network network) {
        Set<Integer> seen = new HashSet<>();
        int parts = 0;
        for (int cell : grid.cells().toArray()) {
            if (!seen.contains(cell) && belongs(cell, network)) {
                seen.addAll(joinedTo(cell, network));
                parts++;
            }
        }
        return parts;
    }

    private Set<Integer> reach(int start, BiPredicate<Integer, Integer> leadsOn) {
        Set<Integer> reached = new HashSet<>(Set.of(start));
        Deque<Integer> waiting = new ArrayDeque<>(reached);
        while (!waiting.isEmpty()) {
            int cell = waiting.pop();
            for (int direction = 0; direction < grid.directions; direction++) {
                if (leadsOn.test(cell, direction) && reached.add(grid.neighbor(cell, direction))) {
                    waiting.push(grid.neighbor(cell, direction));
                }
            }
        }
        return reached;
    }
}
