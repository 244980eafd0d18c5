package org.biomeforge.wfc.internal.generator;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Grid;
import org.biomeforge.wfc.internal.rules.Network;

/** Sorts the cells that may link into a block by which of them a network joins outside it, as far as an area shows. */
final class OuterLinks {
    /** The groups whose part of the network lies wholly in the area, and is decided. */
    private final List<int[]> closed = new ArrayList<>();

    /** The groups whose part goes on beyond the area, or into undecided cells. */
    private final List<int[]> open = new ArrayList<>();

    private final Grid grid;
    private final VariantBuffer buffer;
    private final Area block;
    private final Area known;
    private final Network network;
    private final NetworkFlood flood;
    private final BitSet entrances = new BitSet();
    private final CellList undecided = new CellList();
    private final CellList group = new CellList();
    private boolean goesOn;

    /**
     * @param grid covers the buffer
     * @param known no cell further than one beyond it is read
     */
    OuterLinks(Grid grid, VariantBuffer buffer, Network network, Area block, Area known) {
        this.grid = grid;
        this.buffer = buffer;
        this.network = network;
        this.block = block;
        this.known = known;
        flood = new NetworkFlood(grid, buffer, network);
        findEntrances();
        entrances.stream().forEach(this::follow);
    }

    private void findEntrances() {
        Area ring = block.grown(1).within(buffer.area);
        for (int z = 0; z < grid.levels(); z++) {
            for (int y = ring.north(); y <= ring.south(); y++) {
                for (int x = ring.west(); x <= ring.east(); x++) {
                    int cell = grid.extent().number(x, y, z);
                    if (!block.contains(x, y) && mayLinkIn(cell)) {
                        entrances.set(cell);
                    }
                }
            }
        }
    }

    private boolean mayLinkIn(int cell) {
        for (int direction = 0; direction < grid.directions(); direction++) {
            int other = grid.neighbor(cell, direction);
            if (other != Grid.OUTSIDE
                    && flood.mayLink(cell, direction)
                    && block.contains(grid.x(other), grid.y(other))) {
                return true;
            }
        }
        return false;
    }

    private void follow(int entrance) {
        if (buffer.get(entrance) == VariantBuffer.UNDECIDED) {
            undecided.add(entrance);
        } else if (!flood.hasVisited(entrance)) {
            group.clear();
            group.add(entrance);
            goesOn = false;
            flood.fill(entrance, this::enters);
            (goesOn ? open : closed).add(group.stream().toArray());
        }
    }

    private boolean enters(int cell) {
        int x = grid.x(cell);
        int y = grid.y(cell);
        if (block.contains(x, y)) {
            return false;
        }
        if (!known.contains(x, y) || buffer.get(cell) == VariantBuffer.UNDECIDED) {
            goesOn = true;
            return false;
        }
        if (entrances.get(cell)) {
            group.add(cell);
        }
        return true;
    }

    /** Whether the {@link #groups} take nothing on trust. */
    boolean isExact() {
        return open.size() <= 1 && undecided.size() == 0;
    }

    /** Takes all that goes on out of sight to be joined there. */
    List<int[]> groups() {
        List<int[]> groups = new ArrayList<>(closed);
        int[] rest = IntStream.concat(open.stream().flatMapToInt(IntStream::of), undecided.stream())
                .toArray();
        if (rest.length > 0) {
            groups.add(rest);
        }
        return groups;
    }

    /**
     * As {@link #groups}, with one group of each piece of the network put together. A block that joins these leaves no
     * more pieces than it found, and need not join those that were apart. The groups must be {@linkplain #isExact exact}.
     *
     * @param isStray the cells of a piece that gets no such favour, and so must be joined to another
     */
    List<int[]> groupsWithPiecesJoined(IntPredicate isStray) {
        NetworkFlood throughBlock = new NetworkFlood(grid, buffer, network);
        List<int[]> groups = new ArrayList<>();
        CellList firstOfEach = new CellList();
        for (int[] cells : groups()) {
            if (isStray.test(cells[0]) || throughBlock.hasVisited(cells[0])) {
                groups.add(cells);
            } else {
                throughBlock.fill(cells[0], cell -> known.contains(grid.x(cell), grid.y(cell)));
                IntStream.of(cells).forEach(firstOfEach::add);
            }
        }
        if (firstOfEach.size() > 0) {
            groups.add(firstOfEach.stream().toArray());
        }
        return groups;
    }
}
