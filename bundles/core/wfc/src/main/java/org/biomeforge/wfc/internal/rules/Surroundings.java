package org.biomeforge.wfc.internal.rules;

import java.util.BitSet;
import java.util.List;

/**
 * What the rest of a map does for a network in one block. Cells are numbered as in the block's search.
 *
 * @param block the cells that are to be drawn
 * @param groups the cells beside the block that may link into it; those of one group are joined outside it
 */
public record Surroundings(BitSet block, List<int[]> groups) {
    /** The cells of the block and of the groups. No others bear on the network. */
    BitSet cells() {
        BitSet cells = (BitSet) block.clone();
        for (int[] group : groups) {
            for (int cell : group) {
                cells.set(cell);
            }
        }
        return cells;
    }
}
