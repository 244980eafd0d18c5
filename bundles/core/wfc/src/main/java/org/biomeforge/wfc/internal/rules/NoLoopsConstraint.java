package org.biomeforge.wfc.internal.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Wave;
import org.biomeforge.api.solve.WaveView;
import org.jspecify.annotations.Nullable;

/**
 * Follows the links that are certain, each of which must join two trees. A cell that one tree reaches from two sides
 * loses the variants that would link to both, so that most loops are ruled out before they are drawn.
 */
public final class NoLoopsConstraint implements Constraint {
    private final Grid grid;
    private final Network network;
    private final List<List<VariantSet>> notLinkingBoth;
    private final LinkedTrees trees;

    /** The cells whose links it follows; null for all. */
    private @Nullable BitSet block;

    public NoLoopsConstraint(Biome biome, Grid grid, Network network) {
        this.grid = grid;
        this.network = network;
        notLinkingBoth = notLinkingBoth(biome, network);
        trees = new LinkedTrees(grid);
    }

    /** Lets the links of a block close no loop, neither among themselves nor with the rest of the map. */
    public static Constraint inBlock(Biome biome, Grid grid, Network network, Surroundings surroundings) {
        NoLoopsConstraint constraint = new NoLoopsConstraint(biome, grid, network);
        constraint.block = surroundings.block();
        surroundings.groups().forEach(constraint.trees::joinOutside);
        return new PartialConstraint(constraint, surroundings.cells());
    }

    /** For each two directions, the variants that link in one of them at most. */
    private static List<List<VariantSet>> notLinkingBoth(Biome biome, Network network) {
        List<List<VariantSet>> table = new ArrayList<>();
        for (VariantSet one : network.ports()) {
            List<VariantSet> row = new ArrayList<>();
            for (VariantSet another : network.ports()) {
                row.add(biome.selectIndices(variant -> !one.contains(variant) || !another.contains(variant)));
            }
            table.add(row);
        }
        return table;
    }

    @Override
    public void narrowed(Wave wave, int cell) {
        for (int direction = 0; direction < grid.directions(); direction++) {
            if (!trees.hasPort(cell, direction)
                    && wave.mustBe(cell, network.linking(direction))
                    && follows(cell, direction)) {
                addPort(wave, cell, direction);
            }
        }
        if (wave.mayBe(cell, network.members())) {
            for (int direction = 0; direction < grid.directions(); direction++) {
                keepFromClosing(wave, cell, direction);
            }
        }
    }

    private boolean follows(int cell, int direction) {
        if (block == null || block.get(cell)) {
            return true;
        }
        int other = grid.neighbor(cell, direction);
        return other != Grid.OUTSIDE && block.get(other);
    }

    private void addPort(Wave wave, int cell, int direction) {
        int other = trees.facing(cell, direction);
        if (other != Grid.OUTSIDE && trees.areJoined(cell, other)) {
            wave.fail(cell);
            return;
        }
        int joined = trees.addPort(cell, direction);
        wave.spend(joined);
        guardBeyond(wave, cell, direction);
        for (int index = 0; index < joined; index++) {
            for (int side = 0; side < grid.directions(); side++) {
                guardBeyond(wave, trees.joinedCell(index), side);
            }
        }
    }

    /** Looks at the cell that a port faces, unless that links back already. */
    private void guardBeyond(Wave wave, int cell, int direction) {
        int beyond = trees.hasPort(cell, direction) ? grid.neighbor(cell, direction) : Grid.OUTSIDE;
        if (beyond != Grid.OUTSIDE
                && wave.mayBe(beyond, network.linking(grid.topology().opposite(direction)))) {
            keepFromClosing(wave, beyond, grid.topology().opposite(direction));
        }
    }

    /** Forbids a new link in this direction together with any other link to the same tree. */
    private void keepFromClosing(Wave wave, int cell, int direction) {
        int one = trees.hasPort(cell, direction) ? Grid.OUTSIDE : trees.facing(cell, direction);
        if (one == Grid.OUTSIDE) {
            return;
        }
        for (int side = 0; side < grid.directions(); side++) {
            int another = side == direction ? Grid.OUTSIDE : trees.facing(cell, side);
            if (another != Grid.OUTSIDE && trees.areJoined(one, another)) {
                wave.restrict(cell, notLinkingBoth.get(direction).get(side));
            }
        }
    }

    @Override
    public void widened(WaveView wave, int cell) {
        for (int direction = 0; direction < grid.directions(); direction++) {
            if (trees.hasPort(cell, direction) && !wave.mustBe(cell, network.linking(direction))) {
                trees.removePort(cell, direction);
            }
        }
    }
}
