package org.biomeforge.wfc.internal.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.wfc.internal.rules.Network;

/**
 * Finds a short way by which one part of a network may yet reach another. It searches over exits, each a cell and the
 * direction in which it is left, so that the way takes only turns for which there is a tile.
 */
final class WayFinder {
    /** A cell of a way, with the exit by which the way goes on and the variants that would carry it. */
    record Stop(int cell, int exit, VariantSet variants) {}

    private static final int START = -1;

    private final Grid grid;
    private final WaveState wave;
    private final Network network;
    private final SearchRandom random;
    private final Budget budget;
    private final int directions;

    /** By two directions: the variants with a weight that link in both. */
    private final VariantSet[][] linkingBoth;

    private final int[] queue;
    private final int[] exitBefore;
    private final BitSet seen = new BitSet();
    private int size;

    WayFinder(TilingProblem problem, Network network, WaveState wave, SearchRandom random, Budget budget) {
        grid = problem.grid;
        this.wave = wave;
        this.network = network;
        this.random = random;
        this.budget = budget;
        directions = grid.directions();
        linkingBoth = new VariantSet[directions][directions];
        for (int entry = 0; entry < directions; entry++) {
            for (int leaving = 0; leaving < directions; leaving++) {
                VariantSet in = network.ports().get(entry);
                VariantSet out = network.ports().get(leaving);
                linkingBoth[entry][leaving] = VariantSet.of(
                        problem.table.variants,
                        variant -> in.contains(variant) && out.contains(variant) && problem.table.weights[variant] > 0);
            }
        }
        queue = new int[grid.size() * directions];
        exitBefore = new int[queue.length];
    }

    /**
     * The way's cells, from its far end back to the part.
     *
     * @param barred the exits that it may not take
     */
    Optional<List<Stop>> find(BitSet part, BitSet barred) {
        seen.clear();
        seen.or(barred);
        size = 0;
        for (int cell = part.nextSetBit(0); cell >= 0; cell = part.nextSetBit(cell + 1)) {
            offerExits(cell, START);
        }
        for (int head = 0; head < size; head++) {
            // Taking the exits a little out of order makes the way wander.
            int place = head + random.below(size - head) / 2;
            int exit = queue[place];
            queue[place] = queue[head];
            budget.spend(1);
            int cell = cellBeyond(exit);
            if (cell == Grid.OUTSIDE || part.get(cell) || !wave.mayBe(cell, linkingBack(exit))) {
                continue;
            }
            if (wave.mustBe(cell, network.members())) {
                return Optional.of(wayTo(exit));
            }
            offerExits(cell, exit);
        }
        return Optional.empty();
    }

    private void offerExits(int cell, int before) {
        for (int direction = 0; direction < directions; direction++) {
            int exit = cell * directions + direction;
            boolean turnsBack = before != START && direction == directionBack(before);
            if (!turnsBack && !seen.get(exit) && wave.mayBe(cell, carrying(before, exit))) {
                seen.set(exit);
                exitBefore[exit] = before;
                queue[size++] = exit;
            }
        }
    }

    private List<Stop> wayTo(int last) {
        List<Stop> way = new ArrayList<>();
        way.add(new Stop(cellBeyond(last), last, linkingBack(last)));
        for (int exit = last; exit != START; exit = exitBefore[exit]) {
            way.add(new Stop(exit / directions, exit, carrying(exitBefore[exit], exit)));
        }
        return way;
    }

    /** The variants by which a way that has come through one exit can go on through the next. */
    private VariantSet carrying(int before, int exit) {
        int direction = exit % directions;
        return before == START ? network.ports().get(direction) : linkingBoth[directionBack(before)][direction];
    }

    private VariantSet linkingBack(int exit) {
        return network.ports().get(directionBack(exit));
    }

    private int directionBack(int exit) {
        return grid.topology().opposite(exit % directions);
    }

    private int cellBeyond(int exit) {
        return grid.neighbor(exit / directions, exit % directions);
    }
}
