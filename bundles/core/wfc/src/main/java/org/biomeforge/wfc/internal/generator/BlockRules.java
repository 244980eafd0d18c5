package org.biomeforge.wfc.internal.generator;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.wfc.internal.rules.Connectivity;
import org.biomeforge.wfc.internal.rules.CountConstraint;
import org.biomeforge.wfc.internal.rules.Network;
import org.biomeforge.wfc.internal.rules.NoLoopsConstraint;
import org.biomeforge.wfc.internal.rules.Surroundings;
import org.jspecify.annotations.Nullable;

/** One block's part in the rules that speak of the whole map. */
final class BlockRules implements WholeMapRules {
    /** How far round a block its networks are followed. No other thread may be writing there. */
    private static final int SIGHT = 32;

    /** @param before how many of the tiles the block had before it was drawn */
    private record Tally(VariantSet counted, long before) {}

    private final LargeMap map;
    private final Area block;
    private final Area window;
    private final int turn;
    private final @Nullable Stray stray;
    private final Map<CountLedger, Tally> tallies = new HashMap<>();

    /**
     * @param window the part of the map that the block's search covers
     * @param turn the block's in the wavefront, or any later number for a patch
     * @param stray what a patch of the full map is to join or remove; null for a block of the wavefront
     */
    BlockRules(LargeMap map, Area block, Area window, int turn, @Nullable Stray stray) {
        this.stray = stray;
        this.map = map;
        this.block = block;
        this.window = window;
        this.turn = turn;
    }

    @Override
    public Constraint connectivity(Grid grid, Network network, boolean mustExist) {
        map.noteNetwork(network, mustExist);
        OuterLinks links = outerLinks(network);
        if (stray == null) {
            return Connectivity.inBlock(grid, network, surroundings(grid, links.groups()));
        }
        IntPredicate isStray = stray.network().equals(network) ? stray.cells() : cell -> false;
        Surroundings surroundings = surroundings(grid, links.groupsWithPiecesJoined(isStray));
        if (surroundings.groups().isEmpty()) {
            // The network does not come here, so any of it in the block would be cut off.
            VariantSet outsiders = network.members().complement();
            return (wave, cell) -> {
                if (surroundings.block().get(cell)) {
                    wave.restrict(cell, outsiders);
                }
            };
        }
        return Connectivity.inBlock(grid, network, surroundings);
    }

    /** What is trusted to be joined out of sight is not joined again here, so no loop can arise across blocks. */
    @Override
    public Constraint noLoops(Biome biome, Grid grid, Network network) {
        return NoLoopsConstraint.inBlock(
                biome, grid, network, surroundings(grid, outerLinks(network).groups()));
    }

    private OuterLinks outerLinks(Network network) {
        int sight = SIGHT;
        OuterLinks links = new OuterLinks(map.grid, map.buffer, network, block, block.grown(sight));
        while (stray != null && !links.isExact()) {
            sight *= 4;
            links = new OuterLinks(map.grid, map.buffer, network, block, block.grown(sight));
        }
        return links;
    }

    /** @param inMap groups of cells, by their numbers in the map */
    private Surroundings surroundings(Grid grid, List<int[]> inMap) {
        List<int[]> groups = inMap.stream()
                .map(group ->
                        IntStream.of(group).map(cell -> inWindow(grid, cell)).toArray())
                .collect(Collectors.toList());
        return new Surroundings(cellsOfBlock(grid), groups);
    }

    private int inWindow(Grid grid, int cell) {
        return grid.extent()
                .number(map.grid.x(cell) - window.west(), map.grid.y(cell) - window.north(), map.grid.z(cell));
    }

    private BitSet cellsOfBlock(Grid grid) {
        BitSet cells = new BitSet(grid.size());
        for (int z = 0; z < grid.levels(); z++) {
            for (int y = block.north(); y <= block.south(); y++) {
                int first = grid.extent().number(block.west() - window.west(), y - window.north(), z);
                cells.set(first, first + block.width());
            }
        }
        return cells;
    }

    @Override
    public CountConstraint count(Grid grid, VariantSet counted, Range range, double phase) {
        CountLedger ledger = map.ledger(counted, range, phase);
        long before = map.count(counted, block);
        tallies.put(ledger, new Tally(counted, before));
        return new CountConstraint(counted, ledger.quotaFor(turn).plus(before), grid, cellsOfBlock(grid)::get, phase);
    }

    /** To be called once the block's cells are in the map. */
    void enterCounts() {
        tallies.forEach((ledger, tally) -> ledger.add(turn, map.count(tally.counted, block) - tally.before));
    }
}
