package org.biomeforge.wfc.internal.generator;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.wfc.internal.rules.Network;

/**
 * Makes each network of a full map one piece. A block trusts that whatever goes on out of its sight is joined there,
 * which now and then leaves a piece cut off. A patch that joins it to another, or removes it, is then drawn again with
 * the whole map in view. Each patch leaves fewer pieces of its network, and no more of any other.
 */
final class NetworkJoiner {
    /** How far a patch goes beyond the cells that it must take in, at each attempt. */
    private static final int[] MARGINS = {3, 3, 6, 6, 12, 24, 40};

    /** The most places that a patch draws. Pieces that a small one mends go first, as they can be in a large one's way. */
    private static final int[] PATCH_SIZES = {20 * 20, Wavefront.SIDE * Wavefront.SIDE};

    private static final int MOST_PATCH_SIDE = 4 * Wavefront.SIDE;
    private static final int STEPS_A_CELL = 400;

    private record Piece(int firstCell, int size) {}

    private final LargeMap map;
    private final Grid grid;
    private final long seed;
    private long attempts;
    private long patches;

    NetworkJoiner(LargeMap map, long seed) {
        this.map = map;
        this.seed = seed;
        grid = map.grid;
    }

    /** Says whether it succeeded. */
    boolean joinAll() {
        for (int mostPlaces : PATCH_SIZES) {
            long patchesBefore;
            do {
                patchesBefore = patches;
                if (checkAndPatch(mostPlaces)) {
                    return true;
                }
            } while (patches > patchesBefore);
        }
        return false;
    }

    /** Says whether every network was as it should be, so that there was nothing to patch. */
    private boolean checkAndPatch(int mostPlaces) {
        boolean wereAllJoined = true;
        for (Map.Entry<Network, Boolean> entry : map.networks().entrySet()) {
            List<Piece> pieces = piecesOf(entry.getKey());
            wereAllJoined &= pieces.isEmpty() ? !entry.getValue() : pieces.size() == 1;
            for (int smaller = 0; smaller < pieces.size() - 1; smaller++) {
                patchIfUnchanged(entry.getKey(), pieces.get(smaller), mostPlaces);
            }
        }
        return wereAllJoined;
    }

    /** The smallest comes first. */
    private List<Piece> piecesOf(Network network) {
        NetworkFlood flood = new NetworkFlood(grid, map.buffer, network);
        List<Piece> pieces = new ArrayList<>();
        for (int cell = 0; cell < grid.size(); cell++) {
            if (!flood.hasVisited(cell) && flood.isMember(cell)) {
                pieces.add(new Piece(cell, flood.fill(cell, any -> true)));
            }
        }
        pieces.sort(Comparator.comparingInt(Piece::size));
        return pieces;
    }

    /** A piece that an earlier patch has changed waits for the next round. */
    private void patchIfUnchanged(Network network, Piece piece, int mostPlaces) {
        NetworkFlood flood = new NetworkFlood(grid, map.buffer, network);
        CellList cells = new CellList();
        cells.add(piece.firstCell);
        flood.fill(piece.firstCell, cell -> {
            cells.add(cell);
            return cells.size() <= piece.size;
        });
        if (!flood.isMember(piece.firstCell) || cells.size() != piece.size) {
            return;
        }
        Stray stray = new Stray(network, flood::hasVisited);
        for (Block patch : patchesFor(cells, flood, mostPlaces)) {
            if (map.drawPatch(patch, stray, Seeds.at(seed, attempts++), STEPS_A_CELL)) {
                patches++;
                return;
            }
        }
    }

    /** Those that bridge the gap to another piece, and those that take in all of this one. The smallest comes first. */
    private List<Block> patchesFor(CellList piece, NetworkFlood flood, int mostPlaces) {
        Optional<Area> gap = gapToAnother(piece, flood, (int) Math.sqrt(mostPlaces));
        Area bounds = boundsOf(piece);
        boolean mayRemove = piece.size() <= mostPlaces && Math.max(bounds.width(), bounds.height()) <= MOST_PATCH_SIDE;
        List<Block> found = new ArrayList<>();
        for (int margin : MARGINS) {
            gap.ifPresent(area -> found.add(Block.of(area.grown(margin).within(map.buffer.area))));
            if (mayRemove) {
                found.add(Block.around(
                        piece.stream()
                                .mapToObj(cell -> Area.of(grid.x(cell), grid.y(cell)))
                                .collect(Collectors.toList()),
                        bounds.grown(margin).within(map.buffer.area),
                        margin));
            }
        }
        found.removeIf(patch -> patch.placesDrawn() > mostPlaces);
        found.sort(Comparator.comparingInt(Block::placesDrawn));
        return found;
    }

    private Area boundsOf(CellList cells) {
        return new Area(
                cells.stream().map(grid::x).min().orElseThrow(AssertionError::new),
                cells.stream().map(grid::y).min().orElseThrow(AssertionError::new),
                cells.stream().map(grid::x).max().orElseThrow(AssertionError::new),
                cells.stream().map(grid::y).max().orElseThrow(AssertionError::new));
    }

    /** The area between the piece and the nearest cell of another. */
    private Optional<Area> gapToAnother(CellList piece, NetworkFlood flood, int mostSteps) {
        BitSet reached = new BitSet();
        piece.stream().forEach(reached::set);
        CellList ring = piece;
        for (int steps = 0; steps < mostSteps; steps++) {
            CellList nextRing = new CellList();
            for (int index = 0; index < ring.size(); index++) {
                for (int direction = 0; direction < grid.directions(); direction++) {
                    int next = grid.neighbor(ring.get(index), direction);
                    if (next == Grid.OUTSIDE || reached.get(next)) {
                        continue;
                    }
                    if (flood.isMember(next)) {
                        return Optional.of(between(next, piece));
                    }
                    reached.set(next);
                    nextRing.add(next);
                }
            }
            ring = nextRing;
        }
        return Optional.empty();
    }

    private Area between(int cell, CellList piece) {
        int nearest = piece.stream()
                .reduce(
                        piece.get(0),
                        (one, other) -> grid.distance(other, cell) < grid.distance(one, cell) ? other : one);
        return Area.between(grid.x(cell), grid.y(cell), grid.x(nearest), grid.y(nearest));
    }
}
