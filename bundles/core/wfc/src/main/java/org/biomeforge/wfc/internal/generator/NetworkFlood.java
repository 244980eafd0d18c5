package org.biomeforge.wfc.internal.generator;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.wfc.internal.rules.Network;

/** Follows a network through the cells of a large map, at a bit a cell. It visits no cell twice, and serves one thread. */
final class NetworkFlood {
    private final Grid grid;
    private final VariantBuffer buffer;
    private final VariantSet members;
    private final VariantSet[] ports;
    private final VariantSet[] portsBack;
    private final BitSet visited = new BitSet();

    /** @param grid covers the buffer */
    NetworkFlood(Grid grid, VariantBuffer buffer, Network network) {
        this.grid = grid;
        this.buffer = buffer;
        members = network.members();
        ports = network.ports().toArray(new VariantSet[0]);
        portsBack = IntStream.range(0, ports.length)
                .mapToObj(direction -> ports[grid.topology().opposite(direction)])
                .toArray(VariantSet[]::new);
    }

    boolean isMember(int cell) {
        int variant = buffer.get(cell);
        return variant != VariantBuffer.UNDECIDED && members.contains(variant);
    }

    boolean hasVisited(int cell) {
        return visited.get(cell);
    }

    /** An undecided cell may link in any direction. */
    boolean mayLink(int cell, int direction) {
        return mayBe(cell, ports[direction]);
    }

    private boolean mayBe(int cell, VariantSet variants) {
        int variant = buffer.get(cell);
        return variant == VariantBuffer.UNDECIDED || variants.contains(variant);
    }

    /**
     * Visits what is joined to a cell, and returns how many cells that is.
     *
     * @param enters is asked of each unvisited cell that a link may lead to, undecided ones too
     */
    int fill(int start, IntPredicate enters) {
        CellList ring = new CellList();
        CellList nextRing = new CellList();
        visited.set(start);
        ring.add(start);
        int count = 0;
        while (ring.size() > 0) {
            count += ring.size();
            for (int index = 0; index < ring.size(); index++) {
                spread(ring.get(index), enters, nextRing);
            }
            CellList spent = ring;
            ring = nextRing;
            nextRing = spent;
            nextRing.clear();
        }
        return count;
    }

    private void spread(int cell, IntPredicate enters, CellList found) {
        for (int direction = 0; direction < ports.length; direction++) {
            int next = mayLink(cell, direction) ? grid.neighbor(cell, direction) : Grid.OUTSIDE;
            if (next != Grid.OUTSIDE && !visited.get(next) && mayBe(next, portsBack[direction]) && enters.test(next)) {
                visited.set(next);
                found.add(next);
            }
        }
    }
}
