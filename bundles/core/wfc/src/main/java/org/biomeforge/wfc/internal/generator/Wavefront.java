package org.biomeforge.wfc.internal.generator;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Area;

/**
 * The order of a large map's blocks, from the north-west. A block needs only those to its west and north-east to be done,
 * so those along a slanting line run side by side, and each sees the same cells whatever the number of threads.
 */
final class Wavefront {
    static final int SIDE = 128;

    private final Area map;
    private final int across;

    /** For each turn, its block's number, counted row by row. */
    private final int[] blocks;

    private final int[] cellsBefore;

    Wavefront(Area map) {
        this.map = map;
        across = (map.width() + SIDE - 1) / SIDE;
        blocks = IntStream.range(0, across * ((map.height() + SIDE - 1) / SIDE))
                .boxed()
                .sorted(Comparator.comparingInt(block -> block % across + 2 * (block / across)))
                .mapToInt(block -> block)
                .toArray();
        cellsBefore = new int[blocks.length + 1];
        for (int turn = 0; turn < blocks.length; turn++) {
            Area area = area(turn);
            cellsBefore[turn + 1] = cellsBefore[turn] + area.width() * area.height();
        }
    }

    int turns() {
        return blocks.length;
    }

    /** The number of a turn's block, counted row by row. */
    int block(int turn) {
        return blocks[turn];
    }

    Area area(int turn) {
        int west = blocks[turn] % across * SIDE;
        int north = blocks[turn] / across * SIDE;
        return new Area(west, north, west + SIDE - 1, north + SIDE - 1).within(map);
    }

    /** The fraction of the map that the blocks of earlier turns cover. */
    double fractionBefore(int turn) {
        return (double) cellsBefore[turn] / cellsBefore[blocks.length];
    }

    /** A block also follows the one that is this many turns before it. No more than that can run at once in any case. */
    int lag() {
        return across;
    }

    /** The numbers of the blocks that must be done before a turn. */
    IntStream blocksBefore(int turn) {
        int block = blocks[turn];
        int column = block % across;
        int west = column > 0 ? block - 1 : -1;
        int northEast = block < across ? -1 : block - across + (column < across - 1 ? 1 : 0);
        int earlier = turn >= lag() ? blocks[turn - lag()] : -1;
        return IntStream.of(west, northEast, earlier).filter(other -> other >= 0);
    }
}
