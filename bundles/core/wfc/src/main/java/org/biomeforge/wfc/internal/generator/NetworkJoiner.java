package org.biomeforge.wfc.internal.generator;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.wfc.internal.rules.Network;

/**
 * Makes each network of a full map one piece. A block trusts that whatever goes on out of its sight is joined there,
 * which now and then leaves a piece cut off. A patch that joins it to another, or removes it, is then drawn again with
 * the whole map in view. No patch parts a network, so each one leaves fewer pieces.
 */
final class NetworkJoiner {
    /** How far a patch goes beyond the cells that it must take in, at each attempt. */
    private static final int[] MARGINS = {3, 3, 6, 6, 12, 24, 40};

    private static final int MOST_PATCH_SIDE = 2 * Wavefront.SIDE;
    private static final int STEPS_A_CELL = 400;

    private record Piece(int firstCell, int size) {}

    private final LargeMap map;
    private final Grid grid;
    private final long seed;
    private final BooleanSupplier cancelled;
    private long patches;

    NetworkJoiner(LargeMap map, long seed, BooleanSupplier cancelled) {
        this.map = map;
        this.seed = seed;
        this.cancelled = cancelled;
        grid = map.grid;
    }

    /** Says whether it succeeded. */
    boolean joinAll() {
        long patchesBefore;
        do {
            patchesBefore = patches;
            for (Map.Entry<Network, Boolean> entry : map.networks().entrySet()) {
                List<Piece> pieces = piecesOf(entry.getKey());
                if (pieces.isEmpty() ? entry.getValue() : !joinToOthers(entry.getKey(), pieces)) {
                    return false;
                }
            }
        } while (patches > patchesBefore);
        return true;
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

    /** Takes each piece but the largest. One that an earlier patch has changed waits for the next round. */
    private boolean joinToOthers(Network network, List<Piece> pieces) {
        for (Piece piece : pieces.subList(0, pieces.size() - 1)) {
            NetworkFlood flood = new NetworkFlood(grid, map.buffer, network);
            CellList cells = new CellList();
            cells.add(piece.firstCell);
            flood.fill(piece.firstCell, cell -> {
                cells.add(cell);
                return cells.size() <= piece.size;
            });
            if (flood.isMember(piece.firstCell) && cells.size() == piece.size && !patch(cells, flood)) {
                return false;
            }
        }
        return true;
    }

    private boolean patch(CellList piece, NetworkFlood flood) {
        List<Area> spots = new ArrayList<>(List.of(boundsOf(piece)));
        gapToAnother(piece, flood).ifPresent(spots::add);
        spots.removeIf(spot -> Math.max(spot.width(), spot.height()) > MOST_PATCH_SIDE);
        List<Area> attempts = new ArrayList<>();
        for (int margin : MARGINS) {
            spots.forEach(spot -> attempts.add(spot.grown(margin)));
        }
        attempts.sort(Comparator.comparingInt(area -> area.width() * area.height()));
        for (Area area : attempts) {
            if (map.draw(area, map.wavefront.turns(), Seeds.at(seed, patches++), STEPS_A_CELL, cancelled)) {
                return true;
            }
        }
        return false;
    }

    private Area boundsOf(CellList cells) {
        return new Area(
                cells.stream().map(grid::x).min().orElseThrow(AssertionError::new),
                cells.stream().map(grid::y).min().orElseThrow(AssertionError::new),
                cells.stream().map(grid::x).max().orElseThrow(AssertionError::new),
                cells.stream().map(grid::y).max().orElseThrow(AssertionError::new));
    }

    /** The area between the piece and the nearest cell of another. */
    private Optional<Area> gapToAnother(CellList piece, NetworkFlood flood) {
        BitSet reached = new BitSet();
        piece.stream().forEach(reached::set);
        CellList ring = piece;
        for (int steps = 0; steps < MOST_PATCH_SIDE; steps++) {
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
